import { isDeepStrictEqual } from "node:util";
import { ancestorsOf, outlineOf, type Statement, valueOf } from "../../parser/outline.js";
import { type Span, textOf, type Token, tokensOf } from "../../parser/tokens.js";
import { type Excerpt, excerptsOf, piecesOf } from "./excerpts.js";
import { runMalva, type Style } from "./malva.js";
import { headMeaning, isVerbatim, tokenMeaning } from "../../safeguards/meaning.js";
import { withWraps, wordsOf } from "./wraps.js";

export interface Edit extends Span {
  readonly text: string;
}

/** An excerpt as a sheet of its own. */
interface Sheet {
  readonly text: string;
  /** How many pieces it has on each side of the excerpt's. */
  readonly before: number;
  readonly after: number;
}

type IsHidden = (statement: Statement) => boolean;

/** Malva's time grows with the square of its input, so it gets a long sheet in parts. */
const EXCERPT_LENGTH = 8000;
/** A head cannot be cut, so a longer one is kept as written. */
const MOST_TOKENS_IN_A_HEAD = 50_000;

const LINE_BREAK = /\r\n?|\n/gu;
const OPEN_FORMULA = /^nth-[\w-]+\([^)]*$/iu;

/** Plain CSS takes the place of a hidden head, so that Malva lays out what is around it. */
function shownHead(statement: Statement, isHidden: IsHidden): string {
  const { kind, head, block, parent } = statement;
  if (kind === "comment" || !isHidden(statement)) return head.text;
  if (block) return "x";
  return parent ? "x: x" : "@layer x";
}

function asSheet(source: string, { pieces, start, next }: Excerpt, isHidden: IsHidden): Sheet {
  const ancestors = ancestorsOf(pieces[0]?.statement);
  let text = ancestors.map((ancestor) => `${shownHead(ancestor, isHidden)}{\n`).join("");
  let done = start;
  for (const { statement, ...span } of pieces) {
    text += statement ? source.slice(done, span.start) + shownHead(statement, isHidden) : source.slice(done, span.end);
    done = span.end;
  }
  text += source.slice(done, next?.start);
  const before = 2 * ancestors.length;
  if (!next) return { text, before, after: 0 };

  const { length: depth } = ancestorsOf(next);
  const terminator = next.kind === "comment" ? "" : ";";
  text += shownHead(next, isHidden) + (next.block ? "{}" : terminator) + "}".repeat(depth);
  return { text, before, after: 1 + (next.block ? 2 : 0) + depth };
}

function keptHead(statement: Statement): string {
  const { kind, head } = statement;
  const value = kind === "declaration" ? textOf(valueOf(statement)) : "";
  if (value === "") return head.text;
  return head.text.slice(0, -value.length).replace(/^([^\s/]+?)[ \t]*:[ \t]*$/u, "$1: ") + value;
}

/** Makes one token of each `An+B`, which is cut into other tokens when it is spaced otherwise. */
function withWholeFormulas(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    if (last && OPEN_FORMULA.test(last.text)) {
      joined[joined.length - 1] = { ...last, end: token.end, text: last.text + token.text };
    } else joined.push(token);
  }
  return joined;
}

/**
 * Takes Malva's white space and quotes, and none of its other changes, such as to the case of names or the digits of
 * numbers.
 */
function reconciledHead(statement: Statement, formatted: Statement, style: Style): string {
  const { text, tokens } = statement.head;
  if (formatted.head.text === text) return text;
  const written = wordsOf(withWholeFormulas(tokens));
  const words = withWraps(statement, written, wordsOf(withWholeFormulas(formatted.head.tokens)), style);
  const merged = words
    .map(({ gap, token }, index) => {
      const original = written[index]?.token ?? token;
      const isRequoted = style.quotes !== "preserve" && tokenMeaning(original) === tokenMeaning(token);
      return gap + (isRequoted ? token : original).text;
    })
    .join("");
  return isDeepStrictEqual(headMeaning(statement, tokensOf(merged)), headMeaning(statement, tokens))
    ? merged
    : keptHead(statement);
}

function excerptEdits(source: string, excerpt: Excerpt, style: Style, isHidden: IsHidden): Edit[] | undefined {
  const { pieces, start, next } = excerpt;
  const { text: sheet, before, after } = asSheet(source, excerpt, isHidden);
  const formatted = runMalva(sheet, style);
  if (formatted === undefined) return undefined;
  const targets = piecesOf(outlineOf(formatted).children).slice(before);
  if (targets.length !== pieces.length + after) return undefined;

  const edits: Edit[] = [];
  if (start === 0) edits.push({ start, end: pieces[0]?.start ?? 0, text: formatted.slice(0, targets[0]?.start) });
  for (const [index, { statement, ...span }] of pieces.entries()) {
    const target = targets[index];
    if (statement && target?.statement) {
      const text = isHidden(statement) ? keptHead(statement) : reconciledHead(statement, target.statement, style);
      edits.push({ ...span, text });
    }
    const end = (pieces[index + 1] ?? next)?.start ?? source.length;
    edits.push({ start: span.end, end, text: formatted.slice(target?.end, targets[index + 1]?.start) });
  }
  return edits;
}

function editsToward(source: string, excerpts: Excerpt[], style: Style, isHidden: IsHidden): Edit[] | undefined {
  const parts: Edit[][] = [];
  for (const excerpt of excerpts) {
    const edits = excerptEdits(source, excerpt, style, isHidden);
    if (!edits) return undefined;
    parts.push(edits);
  }
  return parts.flat();
}

/** The edit without what it leaves alone at either end. A line break of any kind counts as the same. */
function narrowed(source: string, { start, end, text }: Edit): Edit[] {
  const before = source.slice(start, end);
  if (before === text || before.replaceAll(LINE_BREAK, "\n") === text.replaceAll(LINE_BREAK, "\n")) return [];
  const shortest = Math.min(before.length, text.length);
  let lead = 0;
  while (lead < shortest && before[lead] === text[lead]) lead += 1;
  let trail = 0;
  while (trail < shortest - lead && before.at(-trail - 1) === text.at(-trail - 1)) trail += 1;
  return [{ start: start + lead, end: end - trail, text: text.slice(lead, text.length - trail) }];
}

/** The edits that format a style sheet, in order. */
export function layoutEdits(text: string, style: Style, excerptLength: number = EXCERPT_LENGTH): Edit[] {
  const outline = outlineOf(text);
  if (outline.statements.length === 0) return [];
  const excerpts = excerptsOf(outline, excerptLength);
  const isKept: IsHidden = (statement) =>
    statement.head.tokens.length > MOST_TOKENS_IN_A_HEAD || isVerbatim(statement, outline);
  const edits = editsToward(text, excerpts, style, isKept) ?? editsToward(text, excerpts, style, () => true) ?? [];
  const [lineBreak = "\n"] = text.match(LINE_BREAK) ?? [];
  return edits.flatMap((edit) => narrowed(text, { ...edit, text: edit.text.replaceAll(/(?<!\r)\n/gu, lineBreak) }));
}
