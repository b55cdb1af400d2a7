export type Locate = (line: number, column: number) => number;

/** Turns a message's line and column into an offset. The lines are found at the first call. */
export function locatorOf(text: string): Locate {
  let lineStarts: number[] | undefined;
  return (line, column) => {
    lineStarts ??= [0, ...[...text.matchAll(/\r\n|[\n\r\u2028\u2029]/gu)].map(match => match.index + match[0].length)];
    return (lineStarts[line - 1] ?? text.length) + column - 1;
  };
}
