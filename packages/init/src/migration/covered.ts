/** The presets of an `.eslintrc` whose work linted does. `all` turns on more than anyone meant us to drop. */
const COVERED_NAMES = [
  /^eslint:recommended$/u,
  /^plugin:(?:@typescript-eslint|@stylistic(?:\/\w+)?|@html-eslint|svelte|jest|jsonc|yml|oxlint)\/(?!all)[\w-]+$/u,
  /^(?:eslint-config-)?prettier(?:\/.+)?$/u,
];

/** The packages whose presets, plugins and parsers linted brings, or has no need of. */
const COVERED_PACKAGES = [
  /^@eslint\/(?:js|json|css)$/u,
  /^(?:typescript-eslint|@typescript-eslint\/(?:eslint-plugin|parser))$/u,
  /^@stylistic\/eslint-plugin(?:-\w+)?$/u,
  /^@html-eslint\/(?:eslint-plugin|parser)$/u,
  /^eslint-plugin-(?:svelte|jest|jsonc|yml|oxlint)$/u,
  /^(?:svelte|jsonc|yaml)-eslint-parser$/u,
];

export function isCoveredName(name: string): boolean {
  return COVERED_NAMES.some((pattern) => pattern.test(name));
}

export function isCoveredPackage(name: string): boolean {
  return COVERED_PACKAGES.some((pattern) => pattern.test(name));
}
