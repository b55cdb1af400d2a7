import { indexAt, lineStartsOf, positionAt } from "@linted/core/internal";
import type { Linter, Rule } from "eslint";
import type { Page } from "../parser/page.js";
import type { Block, Line } from "../parser/embedded/blocks.js";
import { isInside, literalsIn } from "../parser/embedded/literals.js";

const LEAVES_THE_ELEMENT = /<\/(?:script|style)|<!--/giu;
const CONTEXT = "</script".length;

function lineAt({ lines }: Block, offset: number): Line | undefined {
  return lines[indexAt(lines, offset, ({ start }) => start)];
}

function pageOffset(block: Block, offset: number): number {
  const line = lineAt(block, offset);
  return Math.min(line ? line.pageStart + offset - line.start : 0, block.end);
}

/** The fix's text, with the block's indentation at each line that starts in it or right after it. */
function indented(block: Block, { range: [start, end], text }: Rule.Fix, startsLine: boolean): string {
  const lineStarts = lineStartsOf(text).slice(startsLine ? 0 : 1);
  if (block.indent === "" || lineStarts.length === 0) return text;
  const touched = block.lines.slice(
    indexAt(block.lines, start, (line) => line.start),
    indexAt(block.lines, end, (line) => line.start) + 1,
  );
  const mayHoldLiteral = /[`\\]|\/\*/u.test(text) || touched.some(({ isIndented }) => !isIndented);
  const literals = mayHoldLiteral
    ? literalsIn(block.text.slice(0, start) + text + block.text.slice(end), block.kind.filename)
    : [];

  return lineStarts.reduceRight((result, offset) => {
    const isBlank = /[\r\n]/u.test(text[offset] ?? block.text[end] ?? "\n");
    return isBlank || isInside(literals, start + offset)
      ? result
      : result.slice(0, offset) + block.indent + result.slice(offset);
  }, text);
}

/** The same fix on the page, unless it would write what the HTML parser takes for markup. */
function pageFix(page: Page, block: Block, fix: Rule.Fix): Rule.Fix | undefined {
  const [start, end] = fix.range;
  if (start >= block.text.length) return undefined;
  const line = lineAt(block, start);
  const startsLine = line?.start === start && (start > 0 || block.startsOnOwnLine);
  const lineStart = pageOffset(block, start) - (startsLine ? line.margin : 0);
  // The last line has no break of its own to take with it, so it takes the one before.
  const dropsLastLine = startsLine && end >= block.text.length && fix.text === "";
  const from = dropsLastLine ? lineStart - (page.text.endsWith("\r\n", lineStart) ? 2 : 1) : lineStart;
  const to = pageOffset(block, end);
  // The final line break is not in the page.
  const text = indented(block, end >= block.text.length ? { ...fix, text: fix.text.trimEnd() } : fix, startsLine);

  const countIn = (middle: string): number =>
    (page.text.slice(Math.max(from - CONTEXT, 0), from) + middle + page.text.slice(to, to + CONTEXT)).match(
      LEAVES_THE_ELEMENT,
    )?.length ?? 0;
  return countIn(text) > countIn(page.text.slice(from, to)) ? undefined : { range: [from, to], text };
}

/**
 * A block's message at its place in the page. There is none where every cure would end the element early:
 * in a page, the escape in `"<\/script>"` is not useless.
 */
export function toPage(page: Page, block: Block, message: Linter.LintMessage): Linter.LintMessage[] {
  const { fix: ownFix, suggestions: ownSuggestions = [], ...rest } = message;

  function locate(line = 1, column = 1): { line: number; column: number } {
    const position = positionAt(
      page.lineStarts,
      pageOffset(block, (block.lines[line - 1]?.start ?? Infinity) + Math.max(column - 1, 0)),
    );
    return { line: position.line, column: position.column + 1 };
  }

  const fix = ownFix && pageFix(page, block, ownFix);
  const suggestions = ownSuggestions.flatMap((suggestion) => {
    const moved = pageFix(page, block, suggestion.fix);
    return moved ? { ...suggestion, fix: moved } : [];
  });
  if ((ownFix && !fix) || suggestions.length < ownSuggestions.length) return [];

  const end = message.endLine === undefined ? undefined : locate(message.endLine, message.endColumn);
  return [
    {
      ...rest,
      ...locate(message.line, message.column),
      ...(end && { endLine: end.line, endColumn: end.column }),
      ...(fix && { fix }),
      ...(suggestions.length > 0 && { suggestions }),
    },
  ];
}
