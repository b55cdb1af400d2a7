import path from "node:path";
import { relativeTo } from "../project/folders.js";
import type { Project } from "../project/project.js";
import { isInDoubt } from "./doubt.js";
import { nearestPath } from "./nearest.js";
import { exactKindOf, spellingOf } from "./spelling.js";

/** A reference that surely leads nowhere. */
export interface Miss {
  /** The file that holds the reference. */
  readonly from: string;
  /** What was most likely meant. */
  readonly nearest?: string;
  /** Whether `nearest` differs in letter case alone. */
  readonly isOfCase: boolean;
}

/** Nothing, if one of the paths that a reference may mean is there, or may come. The first is the one as written. */
export function missAmong(project: Project, candidates: readonly string[], from: string): Miss | undefined {
  const targets = candidates.map((candidate) => path.resolve(candidate));
  const [written] = targets;
  if (written === undefined || targets.some((target) => exactKindOf(project, target))) return undefined;
  if (targets.some((target) => isInDoubt(project, target))) return undefined;
  const respelt = targets.map((target) => spellingOf(project, target)).find((spelling) => spelling !== undefined);
  return { from, nearest: respelt ?? nearestPath(project, written, from), isOfCase: respelt !== undefined };
}

/** The message of a finding, for a reference as it is written. */
export function describeMiss(reference: string, { from, nearest, isOfCase }: Miss): string {
  if (nearest === undefined) return `"${reference}" leads to no file.`;
  const way = relativeTo(path.dirname(from), nearest).replace(/^(?!\.\.\/)/u, "./");
  return isOfCase
    ? `"${reference}" is "${way}" on the disk. The letter case matters on Linux and on most servers.`
    : `"${reference}" leads to no file. Did you mean "${way}"?`;
}
