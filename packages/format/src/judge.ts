import type { Difference, PrintGuard, SourceFile } from "@linted/core";
import { lineStartsOf, positionAt } from "@linted/core/internal";
import type { AST } from "eslint";
import { differencesOf } from "./differences.js";
import { withoutHarmToDirectives } from "./directives.js";
import type { Draft } from "./draft.js";
import { applyEdits, editsBetween, lineBreakOf, withLineFeeds } from "./edits.js";
import { type Mend, mender } from "./guard/index.js";
import type { Settings } from "./settings/index.js";

const LINE_BREAKS: Readonly<Record<string, string>> = { lf: "\n", crlf: "\r\n", cr: "\r" };
const HARM = "printing would change its meaning";

interface Layout {
  readonly differences: Difference[];
  readonly omissions: string[];
}

function lineBreakNotices({ text }: SourceFile, { endOfLine }: Settings): string[] {
  const wanted = LINE_BREAKS[endOfLine ?? ""];
  if (wanted === undefined || wanted === lineBreakOf(text) || !/[\n\r]/u.test(text)) return [];
  return [
    `The setting endOfLine: "${String(endOfLine)}" is not honoured: a fix keeps the line endings that a file has.`,
  ];
}

function leftWhole(reason: string): Layout {
  return { differences: [], omissions: [`The printer leaves the file: ${reason}.`] };
}

function leftInPart(text: string, ranges: readonly AST.Range[], reason: string): string[] {
  const lineStarts = lineStartsOf(text);
  const places = ranges.map(([start, end]) => {
    const code = text.slice(start, end);
    const first = positionAt(lineStarts, end - code.trimStart().length).line;
    const last = positionAt(lineStarts, start + code.trimEnd().length).line;
    return first === last ? `on line ${first}` : `on lines ${first} to ${last}`;
  });
  return [...new Set(places)].map((place) => `The printer leaves a part ${place}: ${reason}.`);
}

function safeLayout({ text }: SourceFile, printed: string, mend: Mend): Layout {
  const plain = withLineFeeds(text);
  if (printed === plain) return { differences: [], omissions: [] };
  const mended = mend(printed);
  if (!mended) return leftWhole(`${HARM}, or lose a comment`);
  const omissions = leftInPart(plain, mended.left, HARM);

  const edits = editsBetween(text, mended.text);
  const kept = withoutHarmToDirectives(text, mended.text, edits);
  if (kept.length === edits.length) return { differences: differencesOf(text, edits), omissions };

  const reason = "wrapping would take code out of a directive's reach";
  if (mend(withLineFeeds(applyEdits(text, kept)))?.left.length !== 0) return leftWhole(reason);
  const applied = new Set(kept);
  const dropped = edits.filter((edit) => !applied.has(edit)).map(({ range }) => range);
  return { differences: differencesOf(text, kept), omissions: [...omissions, ...leftInPart(text, dropped, reason)] };
}

/** The findings that come of a draft. Where no scope stands behind the file, there is no meaning to hold it to. */
export function judge(file: SourceFile, draft: Draft, guard?: PrintGuard): Layout & { notices: string[] } {
  const { settings, text, obstacle = "", notice = [] } = draft;
  if (!settings) return { ...leftWhole("its settings, an ignore list or a pragma say so"), notices: [] };

  const plain = { ...file, text: withLineFeeds(file.text) };
  const mend: Mend = guard ? mender(plain, settings, guard) : (printed) => ({ text: printed, left: [] });
  const { differences, omissions } = text === undefined ? leftWhole(obstacle) : safeLayout(file, text, mend);
  return {
    differences: settings.hasUnreadConfig ? differences.map(({ range, message }) => ({ range, message })) : differences,
    omissions,
    notices: [settings.notices, notice, lineBreakNotices(file, settings)].flat(),
  };
}
