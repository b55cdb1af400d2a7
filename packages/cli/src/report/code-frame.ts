import { printable } from "@linted/core/command";
import type { Linter } from "eslint";
import { placeOf } from "./report.js";

const WIDEST = 120;
const LEAD = 40;
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uFF01-\uFF60]/gu;

interface Paints {
  readonly gutter: (text: string) => string;
  readonly marker: (text: string) => string;
}

function visible(code: string): string {
  return printable(code.replaceAll("\t", "  "));
}

function widthOf(code: string): number {
  return visible(code)
    .replaceAll(WIDE, "ww")
    .replaceAll(/\p{Mark}/gu, "")
    .replaceAll(/./gsu, "w").length;
}

/** The line of a message, marked, between its neighbours. A long line is cut to the part around the mark. */
export function codeFrame(lines: readonly string[], message: Linter.LintMessage, { gutter, marker }: Paints): string[] {
  const place = placeOf(message);
  const code = place && lines[place.line - 1];
  if (!place || code === undefined) return [];

  const start = place.column - 1;
  const from = start < WIDEST - LEAD ? 0 : start - LEAD;
  const to = from + WIDEST;
  const ellipsis = from > 0 ? "…" : "";
  const digits = String(place.line + 1).length;

  function row(line: number): string[] {
    const text = lines[line - 1];
    if (text === undefined || (line !== place?.line && text.slice(from).trim() === "")) return [];
    const number = gutter(`  ${String(line).padStart(digits)} │`);
    return [`${number} ${ellipsis}${visible(text.slice(from, to))}${text.length > to ? "…" : ""}`];
  }

  const end = Math.min(place.endLine === place.line ? place.endColumn - 1 : code.length, to);
  const indent = " ".repeat(widthOf(ellipsis + code.slice(from, start)));
  const mark = marker("^".repeat(Math.max(widthOf(code.slice(start, end)), 1)));
  return [
    ...row(place.line - 1),
    ...row(place.line),
    `${gutter(`  ${" ".repeat(digits)} │`)} ${indent}${mark}`,
    ...row(place.line + 1),
  ];
}
