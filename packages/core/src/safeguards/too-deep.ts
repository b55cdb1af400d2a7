/** The refusal of a data file that nests beyond its language's limit. */
export function tooDeep(mostLevels: number): string {
  return `This file is nested too deeply to lint: the limit is ${mostLevels} levels. Flatten it, or add it to "ignores".`;
}
