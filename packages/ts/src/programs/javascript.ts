// JavaScript that no tsconfig includes has programs of its own, so it changes no type in a TypeScript file.
import path from "node:path";
import { matchesGlobs, type Project, type SourceFile } from "@linted/core";
import { groupBy, memoizeWeakly } from "@linted/core/internal";
import { jsScope } from "@linted/js";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { DECLARATIONS, JAVASCRIPT } from "../files.js";
import { withSlashes } from "./disk.js";
import { type Placement, placementOf, type Tsconfig } from "./tsconfig.js";

const ts = loadCompiler();

export const JAVASCRIPT_OPTIONS: TypeScript.CompilerOptions = {
  allowJs: true,
  esModuleInterop: true,
  allowSyntheticDefaultImports: true,
  jsx: ts.JsxEmit.Preserve,
  // A jsconfig would have the compiler read the code of installed packages, which takes many times longer.
  maxNodeModuleJsDepth: 0,
  // Scripts of different pages then share no names, and CommonJS keeps its exports.
  moduleDetection: ts.ModuleDetectionKind.Force,
};

const SELF_ASSIGNMENT = /(?<![\w$.])(?<name>[\w$]+) *= *\k<name>(?![\w$])/gu;
const MOST_SELF_ASSIGNMENTS = 30;

/**
 * The compiler works out a variable without a type anew at each `text = text.replace(…)`, from all before it. With a
 * hundred of those it does not come to an end, so such JavaScript gets no types.
 */
export function stallsCompiler({ path: file, text }: SourceFile): boolean {
  const assignments = JAVASCRIPT.test(file) ? [...text.matchAll(SELF_ASSIGNMENT)] : [];
  const byName = groupBy(assignments, ({ groups }) => groups?.name);
  return [...byName.values()].some(({ length }) => length > MOST_SELF_ASSIGNMENTS);
}

/** Of a tsconfig, only the options and the declarations count. The rest comes in by imports. */
const optionsOnly = memoizeWeakly((tsconfig: Tsconfig): Tsconfig => {
  const fileNames = tsconfig.parsed.fileNames.filter((file) => DECLARATIONS.test(file));
  return { ...tsconfig, problem: undefined, parsed: { ...tsconfig.parsed, fileNames, projectReferences: undefined } };
});

/** The program that a file is checked in. */
export function programPlacementOf(file: string, project: Project): Placement {
  const placement = placementOf(file, withSlashes(project.root));
  const { reason, folder, tsconfig } = placement;
  const isIncluded = reason === "included" && path.basename(tsconfig.path) !== "jsconfig.json";
  if (isIncluded || !JAVASCRIPT.test(file)) return placement;
  return { reason: "javascript", folder, tsconfig: tsconfig && optionsOnly(tsconfig) };
}

export function keyOf({ reason, tsconfig, folder }: Placement): string {
  return `${reason} ${tsconfig?.path ?? folder}`;
}

/** The project's JavaScript, without bundles. */
export const scriptsIn = memoizeWeakly(({ find, root }: Project) =>
  find(JAVASCRIPT)
    .map((file) => withSlashes(path.join(root, file)))
    .filter((file) => !matchesGlobs(file, jsScope.generated ?? [], root)),
);
