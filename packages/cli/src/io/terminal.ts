import { codeOf } from "../failure.js";

/** A reader such as `head` may leave early, which is no fault of the run. */
export function ignoreClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: Error) => {
      if (codeOf(error) === "EPIPE") return;
      if (stream === process.stdout) complain(`Cannot write the report: ${error.message}`);
      process.exit(2);
    });
  }
}

/** Each ESLint of a run repeats the same warnings. That about `.eslintignore` gives way to our own, with its cure. */
export function sayWarningsOnce(): void {
  if (process.listenerCount("warning") === 0) return;
  const said = new Set<string>();
  process.removeAllListeners("warning").on("warning", ({ name, message }) => {
    if (!said.has(message) && name !== "ESLintIgnoreWarning") complain(message);
    said.add(message);
  });
}

export function print(text: string): void {
  if (text !== "") process.stdout.write(`${text}\n`);
}

/** Speaks of the run itself, apart from the report, which a machine may be reading. */
export function complain(text: string): void {
  process.stderr.write(
    `linted: ${text
      .split("\n")
      .map((line) => printable(line.replaceAll("\t", "  ")))
      .join("\n")}\n`,
  );
}

export function wantsColor(): boolean {
  const { NO_COLOR = "", FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR !== "") return false;
  if (FORCE_COLOR !== undefined) return !["0", "false"].includes(FORCE_COLOR);
  // On a pipe `isTTY` is undefined, which would leave the choice to picocolors, and that colours wherever CI is set.
  const stdout: { isTTY?: boolean } = process.stdout;
  return stdout.isTTY === true && TERM !== "dumb";
}

/** Spells out the characters that would steer a terminal, break a line or reorder one. */
export function printable(text: string): string {
  return text.replaceAll(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (character) => {
    return character === "\n" ? String.raw`\n` : String.raw`\u` + character.charCodeAt(0).toString(16).padStart(4, "0");
  });
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Indented lines with their cells in columns. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, index) => Math.max(...rows.map((row) => row[index]?.length ?? 0)));
  return rows.map((row) => `  ${row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join("  ")}`.trimEnd());
}
