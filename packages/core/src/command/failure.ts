import { closest, distance } from "fastest-levenshtein";

/** A bad call, config or file. Its message names the cause and the cure. */
export class Failure extends Error {
  public override readonly name = "Failure";
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/^linted: /u, "").trimEnd();
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function ruleBehind(error: unknown): string | undefined {
  return (
    (Object(error) as { ruleId?: string }).ruleId ??
    /^Error while loading rule '(?<ruleId>[^']+)'/u.exec(messageOf(error))?.groups?.ruleId
  );
}

/** A longer name has room for more slips. Dashes and a plugin's prefix add nothing to it. */
function longestTypoIn(name: string): number {
  const { length } = name.replace(/^-+|^.*\//u, "");
  if (length < 5) return 1;
  return length < 12 ? 2 : 3;
}

/** The name that was probably meant. A plugin's prefix may have been left out. */
export function nearest(name: string, names: readonly string[], longestTypo = longestTypoIn(name)): string | undefined {
  const prefixed = names.find((known) => known.endsWith(`/${name}`));
  if (prefixed !== undefined || names.length === 0) return prefixed;
  const found = closest(name, names);
  return distance(name, found) <= longestTypo ? found : undefined;
}

/** A sentence to append, which is empty if no name comes near. */
export function didYouMean(name: string, names: readonly string[]): string {
  const found = nearest(name, names);
  return found === undefined ? "" : ` Did you mean "${found}"?`;
}
