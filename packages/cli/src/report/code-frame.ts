import { printable } from "@linted/core/command";
import type { Linter } from "eslint";
import { widthOf } from "./lines.js";
import { placeOf } from "./report.js";

const WIDEST = 120;

interface Look {
  /** The columns of the terminal. */
  readonly width: number;
  readonly gutter: (text: string) => string;
  readonly marker: (text: string) => string;
}

function visible(code: string): string {
  return printable(code.replaceAll("\t", "  "));
}

/** How much of the code fits some columns, from its start or from its end. */
function fitting(code: string, room: number, direction: -1 | 1): number {
  const part = (length: number): string => (direction === 1 ? code.slice(0, length) : code.slice(-length));
  let length = Math.min(code.length, room);
  while (length > 1 && widthOf(visible(part(length))) > room) length -= 1;
  return length;
}

/** The line of a message, marked, between its neighbours. A long line is cut to the part around the mark. */
export function codeFrame(
  lines: readonly string[],
  message: Linter.LintMessage,
  { gutter, marker, width }: Look,
): string[] {
  const place = placeOf(message);
  const code = place && lines[place.line - 1];
  if (!place || code === undefined) return [];

  const digits = String(place.line + 1).length;
  const room = Math.min(WIDEST, width - `  ${"0".repeat(digits)} │ ……`.length);
  const start = place.column - 1;
  const lead = Math.floor(room / 3);
  const from =
    widthOf(visible(code.slice(0, start))) < room - lead ? 0 : start - fitting(code.slice(0, start), lead, -1);
  const ellipsis = from > 0 ? "…" : "";
  const endOf = (text: string): number => from + fitting(text.slice(from), room, 1);

  function row(line: number): string[] {
    const text = lines[line - 1];
    if (text === undefined || (line !== place?.line && text.slice(from).trim() === "")) return [];
    const number = gutter(`  ${String(line).padStart(digits)} │`);
    return [`${number} ${ellipsis}${visible(text.slice(from, endOf(text)))}${text.length > endOf(text) ? "…" : ""}`];
  }

  const end = Math.min(place.endLine === place.line ? place.endColumn - 1 : code.length, endOf(code));
  const indent = " ".repeat(widthOf(ellipsis + visible(code.slice(from, start))));
  const mark = marker("^".repeat(Math.max(widthOf(visible(code.slice(start, end))), 1)));
  return [
    ...row(place.line - 1),
    ...row(place.line),
    `${gutter(`  ${" ".repeat(digits)} │`)} ${indent}${mark}`,
    ...row(place.line + 1),
  ];
}
