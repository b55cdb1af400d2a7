export function lintedConfig(format: boolean | "prettier", keys: object = {}): string {
  return `import linted from "linted";\n\nexport default linted(${JSON.stringify({ edition: 2, format, ...keys })});\n`;
}

/**
 * What the guides of typescript-eslint and eslint-plugin-svelte have people write. It skips the folders that linted
 * skips.
 */
export function stockConfig(hasSvelte: boolean, ignores: readonly string[]): string {
  const parserOptions = { projectService: true, ...(hasSvelte && { extraFileExtensions: [".svelte"] }) };
  const svelte = `...svelte.configs.recommended,
  { files: ["**/*.svelte", "**/*.svelte.{js,ts}"], languageOptions: { parserOptions: { parser: ts.parser } } },`;
  return `import ts from "typescript-eslint";
${hasSvelte ? 'import svelte from "eslint-plugin-svelte";' : ""}

export default [
  { ignores: ${JSON.stringify(ignores)} },
  ...ts.configs.strictTypeChecked,
  { languageOptions: { parserOptions: ${JSON.stringify(parserOptions)} } },
  ${hasSvelte ? svelte : ""}
  { ...ts.configs.disableTypeChecked, files: ["**/*.{js,mjs,cjs,jsx}"] },
];
`;
}

/** A small file of each data language, with the config of its plugin alone. */
export const SINGLE_FILES = [
  {
    name: "data.json",
    text: '{\n  "name": "bench",\n  "sizes": [1, 2, 3]\n}\n',
    config: 'import jsonc from "eslint-plugin-jsonc";\n\nexport default jsonc.configs["recommended-with-json"];\n',
  },
  {
    name: "data.yml",
    text: "name: bench\nsizes:\n  - 1\n  - 2\n",
    config: 'import yml from "eslint-plugin-yml";\n\nexport default yml.configs.standard;\n',
  },
  {
    name: "style.css",
    text: "a {\n  color: red;\n}\n",
    config:
      'import css from "@eslint/css";\n\nexport default [{ ...css.configs.recommended, files: ["**/*.css"], language: "css/css" }];\n',
  },
] as const;
