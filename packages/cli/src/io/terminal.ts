import { codeOf, printable } from "@linted/core/command";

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

/** Set for a run whose report the watching process shows. It holds the width of that one's terminal. */
export const WATCHED = "LINTED_WATCH_COLUMNS";

/** A report that goes to a pipe or a file is not wrapped. */
export function terminalWidth({ outputFile }: { readonly outputFile?: string }): number {
  const width = Number(process.env[WATCHED] ?? process.stdout.columns);
  return outputFile === undefined && width > 0 ? width : Infinity;
}
