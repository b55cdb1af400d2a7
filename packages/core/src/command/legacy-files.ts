import path from "node:path";
import type { Project } from "../project/project.js";

export const OXLINT_NAMES: readonly string[] = [".oxlintrc.json", ".oxlintrc.jsonc"];

const LEGACY_NAME = /(?:^|\/)\.(?:eslintrc(?:\.(?:c?js|json|ya?ml))?|eslintignore|oxlintrc\.jsonc?)$/u;

/** The configs in a project that ESLint no longer reads, or never did. */
export function legacyConfigsIn({ root, files, manifests }: Project): string[] {
  const own = files.filter((file) => LEGACY_NAME.test(file));
  // The manifests above the root have its folder too, and come before its own.
  const innermost = new Map(manifests.map(({ folder, fields }) => [path.posix.join(folder, "package.json"), fields]));
  const inManifests = [...innermost]
    .filter(([file, fields]) => ("eslintConfig" in fields || "eslintIgnore" in fields) && files.includes(file))
    .map(([file]) => file);
  return [...own, ...inManifests].map((file) => path.join(root, file));
}
