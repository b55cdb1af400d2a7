import path from "node:path";
import { closest, distance } from "fastest-levenshtein";
import type { Project } from "../project/project.js";
import { literally } from "./patterns.js";

const LONGEST_TYPO = 2;
const LARGEST_SHARE_CHANGED = 0.4;

/** The one of some names that was most likely meant, unless all are far from it. */
export function nearestName(wanted: string, names: readonly string[]): string | undefined {
  const others = names.filter((name) => name !== wanted);
  const folded = others.map((name) => name.toLowerCase());
  if (folded.length === 0) return undefined;
  const nearest = closest(wanted.toLowerCase(), folded);
  const allowed = Math.max(Math.min(LONGEST_TYPO, wanted.length - 1), wanted.length * LARGEST_SHARE_CHANGED);
  return distance(wanted.toLowerCase(), nearest) <= allowed ? others[folded.indexOf(nearest)] : undefined;
}

/** The one of some names that differs by a slip of the hand, for where a name further off may be sound. */
export function correctionOf(wanted: string, names: readonly string[]): string | undefined {
  const nearest = nearestName(wanted, names);
  return nearest && distance(wanted.toLowerCase(), nearest.toLowerCase()) <= LONGEST_TYPO ? nearest : undefined;
}

/** The end of a message, with its leading space. */
export function didYouMean(nearest: string | undefined): string {
  return nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
}

function namesakeOf(project: Project, target: string): string | undefined {
  const { base, ext } = path.parse(target);
  if (/^(?:index|readme)\b/iu.test(base)) return undefined;
  const pattern = new RegExp(String.raw`(?:^|/)${literally(base)}${ext ? "" : String.raw`\.\w+`}$`, "iu");
  const namesakes = project.find(pattern).map((file) => path.join(project.root, file));
  return namesakes.length > 0 ? closest(target, namesakes) : undefined;
}

function neighbourOf(project: Project, target: string, except?: string): string | undefined {
  const { dir, name: stem, ext } = path.parse(target);
  const names = project.list(dir, /^[^.]/u).filter((name) => path.join(dir, name) !== except);
  const stemOf = (name: string): string => path.parse(name).name;
  const ofType = names.filter((name) => ext === "" || name.endsWith(ext));
  const nearestStem = nearestName(stem, ofType.map(stemOf));
  const name = names.find((each) => stemOf(each) === stem) ?? ofType.find((each) => stemOf(each) === nearestStem);
  return name && path.join(dir, name);
}

/** What was most likely meant by a path that is not there: a file that has moved, or one with a similar name. */
export function nearestPath(project: Project, target: string, from?: string): string | undefined {
  const namesake = namesakeOf(project, target);
  return namesake === undefined || namesake === from ? neighbourOf(project, target, from) : namesake;
}
