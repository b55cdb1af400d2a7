import path from "node:path";
import { inFolder, type Layer, off, type Project } from "@linted/core";
import { holds, relativeTo, warnOnce } from "@linted/core/internal";
import { versionAtHand } from "../parser/installation.js";

const OTHER_VERSION = off("the Svelte at hand is not of the major version that the package declares");

/** These ask the compiler, or read Svelte's own types, or want what only one major version has. */
const DEPENDING_ON_VERSION = [
  "@typescript-eslint/no-deprecated",
  "svelte/no-raw-special-elements",
  "svelte/no-unnecessary-state-wrap",
  "svelte/no-unused-props",
  "svelte/no-unused-svelte-ignore",
  "svelte/no-useless-children-snippet",
  "svelte/prefer-svelte-reactivity",
  "svelte/prefer-writable-derived",
];

const ONE_MAJOR = /^\s*(?:npm:svelte@)?[=^~v]*(?<major>\d+)\S*\s*$/u;

/** A package that declares Svelte. */
interface Declaration {
  readonly folder: string;
  readonly range: string;
}

/** A range such as `*`, `>=4` or `catalog:` rules out nothing that can be told here. */
function rulesOut(range: string, version: string): boolean {
  const majors = range.split("||").map((part) => ONE_MAJOR.exec(part)?.groups?.major);
  return majors.every((major) => major !== undefined && major !== version.split(".")[0]);
}

/** Outer packages come first. */
function declarationsIn({ manifests }: Project): Declaration[] {
  return manifests.flatMap(({ folder, dependencies: { svelte } }) =>
    typeof svelte === "string" ? { folder, range: svelte } : [],
  );
}

function isMisjudged({ range }: Declaration, project: Project): boolean {
  const version = versionAtHand(project);
  return version !== undefined && rulesOut(range, version);
}

/** Leaves out what depends on the version, in each package that declares another Svelte than the one at hand. */
export function versionLayers(project: Project): Layer[] {
  const declarations = declarationsIn(project);
  return declarations.flatMap((declaration, index) => {
    if (!isMisjudged(declaration, project)) return [];
    const { folder } = declaration;
    const inner = declarations.slice(index + 1).filter((other) => holds(folder, other.folder));
    return {
      purpose: folder === "" ? "other-version" : `other-version-${folder}`,
      files: [inFolder(folder)],
      ignores: inner.map((other) => inFolder(other.folder)),
      rules: Object.fromEntries(DEPENDING_ON_VERSION.map((ruleId) => [ruleId, OTHER_VERSION])),
    };
  });
}

export function warnOfOtherVersion(file: string, project: Project): void {
  const relative = relativeTo(project.root, file);
  const nearest = declarationsIn(project).findLast(({ folder }) => holds(folder, relative));
  if (!nearest || !isMisjudged(nearest, project)) return;
  const manifest = path.posix.join(nearest.folder, "package.json");
  warnOnce(
    "svelte-version",
    `${manifest} declares Svelte ${nearest.range}, and the one at hand is ` +
      `${versionAtHand(project) ?? ""}, so the rules that depend on the version are left out there. ` +
      "Install the declared version, or lint that package by itself.",
  );
}
