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

/** The name that was probably meant. A plugin's prefix may have been left out. */
export function nearest(name: string, names: readonly string[], longestTypo = Math.max(2, name.length / 2)): string | undefined {
  const prefixed = names.find(known => known.endsWith(`/${name}`));
  if (prefixed !== undefined || names.length === 0) return prefixed;
  const found = closest(name, names);
  return distance(name, found) <= longestTypo ? found : undefined;
}

/** A sentence to append, which is empty if no name comes near. */
export function didYouMean(name: string, names: readonly string[]): string {
  const found = nearest(name, names);
  return found === undefined ? "" : ` Did you mean "${found}"?`;
}
