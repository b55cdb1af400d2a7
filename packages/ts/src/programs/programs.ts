import path from "node:path";
import type { Project } from "@linted/core";
import { recordInto } from "@linted/core/disk";
import { warnOnce } from "@linted/core/internal";
import type TypeScript from "typescript";
import { type Compilation, createCompilation } from "./compilation.js";
import { changeBefore, withSlashes } from "./disk.js";
import { keyOf, programPlacementOf } from "./javascript.js";
import { forgetTsconfigs, type Placement } from "./tsconfig.js";

// ESLint goes folder by folder, so a few are enough however many packages a workspace has.
const MOST_COMPILATIONS = 4;

/** Least recently used first. */
const compilations = new Map<string, Compilation>();

export function catchUpWithDisk(file: string): void {
  const change = changeBefore(file);
  if (change === "structure") {
    forgetTsconfigs();
    compilations.clear();
  } else if (change === "edit") {
    for (const compilation of compilations.values()) compilation.noteEdit();
  }
}

function compilationOf(placement: Placement, project: Project): Compilation {
  const key = keyOf(placement);
  const compilation = compilations.get(key) ?? createCompilation(placement, project);
  compilations.delete(key);
  compilations.set(key, compilation);
  for (const oldest of [...compilations.keys()].slice(0, -MOST_COMPILATIONS)) compilations.delete(oldest);
  return compilation;
}

/** What to tell the user of a tsconfig that cannot be read in full. */
export function noticeOn({ tsconfig }: Placement): string | undefined {
  if (tsconfig?.problem === undefined) return undefined;
  const cure = tsconfig.problem.includes(".svelte-kit")
    ? "Run `svelte-kit sync` to generate it."
    : "Mend it, or install or generate what it extends.";
  return `${tsconfig.path} cannot be read in full, so defaults fill the gaps: ${tsconfig.problem} ${cure}`;
}

/** A program in which the file holds the given code, and every other file what is saved. */
export function programFor(
  filePath: string,
  code: string,
  project: Project,
): { program: TypeScript.Program; placement: Placement } {
  const file = withSlashes(path.resolve(project.root, filePath));
  catchUpWithDisk(file);
  const placement = programPlacementOf(file, project);
  const notice = noticeOn(placement);
  if (notice !== undefined) warnOnce(placement.tsconfig?.problem ?? "", notice);
  // The survey tells what a file's types rest on, and far more narrowly than all that goes into a program.
  const program = recordInto(new Set(), () => compilationOf(placement, project).programWith({ file, code }));
  return { program, placement };
}
