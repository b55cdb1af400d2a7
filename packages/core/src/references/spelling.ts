import path from "node:path";
import { memoizeWeakly } from "../memoize.js";
import { isWithin } from "../project/folders.js";
import type { Project } from "../project/project.js";
import { literally } from "./patterns.js";

/** Whether the disk answers to a path in the wrong letter case, as those of macOS and Windows do. */
const passesOverCase = memoizeWeakly(({ root, kindOf }: Project) =>
  [root.toUpperCase(), root.toLowerCase()].every((spelling) => kindOf(spelling) !== undefined),
);

/** A path inside the project as the disk spells it, if it is there in any letter case. */
export function spellingOf(project: Project, target: string): string | undefined {
  if (target === project.root || !isWithin(project.root, target)) return project.kindOf(target) && target;
  const folder = spellingOf(project, path.dirname(target));
  if (folder === undefined) return undefined;
  const wanted = path.basename(target);
  const names = project.list(folder, new RegExp(`^${literally(wanted)}$`, "iu"));
  const name = names.includes(wanted) ? wanted : names[0];
  return name && path.join(folder, name);
}

/** What a path leads to on a disk that minds letter case, whichever kind this one is. */
export function exactKindOf(project: Project, target: string): ReturnType<Project["kindOf"]> {
  const kind = project.kindOf(target);
  if (kind === undefined || !passesOverCase(project)) return kind;
  const whole = path.resolve(target);
  return (spellingOf(project, whole) ?? whole) === whole ? kind : undefined;
}
