// `paths` in a tsconfig, and `imports` and `exports` in a package.json, match in the same way.
import { type Fields, stringsIn } from "./json.js";

export interface Match {
  readonly pattern: string;
  /** What its star stands for. */
  readonly rest: string;
}

/** The exact key, or else the one with the longest text before its star. */
export function matchIn(map: Fields, specifier: string): Match | undefined {
  if (Object.hasOwn(map, specifier)) return { pattern: specifier, rest: "" };
  const matches = Object.keys(map).flatMap((pattern) => {
    const [start = "", end] = pattern.split("*");
    if (end === undefined || !specifier.startsWith(start) || !specifier.slice(start.length).endsWith(end)) return [];
    return { pattern, rest: specifier.slice(start.length, specifier.length - end.length) };
  });
  const rank = ({ pattern }: Match): number => pattern.indexOf("*");
  return matches.sort((one, other) => rank(other) - rank(one) || other.pattern.length - one.pattern.length)[0];
}

/** Nothing says which conditions a tool sets, so this gives the targets of all. */
export function targetsIn(map: Fields, specifier: string): string[] {
  const match = matchIn(map, specifier);
  return match ? stringsIn(map[match.pattern]).map((target) => target.split("*").join(match.rest)) : [];
}
