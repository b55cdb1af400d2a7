function numbersIn(version: string): number[] {
  return version.split(".", 3).map((part) => Number.parseInt(part, 10) || 0);
}

/** Sorts versions from old to new. One that is cut short, such as `5.4`, stands for its first release. */
export function compareVersions(one: string, other: string): number {
  const [ours, theirs] = [numbersIn(one), numbersIn(other)];
  return [0, 1, 2].map((index) => (ours[index] ?? 0) - (theirs[index] ?? 0)).find(Boolean) ?? 0;
}
