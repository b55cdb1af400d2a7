import { isWithin } from "./folders.js";
import type { Project } from "./project.js";

let underway: { readonly file: string; readonly project: Project } | undefined;

/** A block counts as its file. */
export function noteProject(file: string, project: Project): void {
  if (!underway || underway.file === file || !isWithin(underway.file, file)) underway = { file, project };
}

/**
 * The project of the file that a rule is linting, unless another config has replaced our processor. A plugin cannot
 * hold its project, since ESLint wants one object of a name from all factories.
 */
export function projectOf({ filename }: { readonly filename: string }): Project | undefined {
  return underway && isWithin(underway.file, filename) ? underway.project : undefined;
}
