import { isDeepStrictEqual } from "node:util";
import { isSpace, type Outline, outlineOf, type Span, type Statement, textOf, type Token, tokensOf, valueOf } from "../syntax/outline.js";
import { runMalva, type Style } from "./malva.js";
import { headMeaning, isVerbatim, tokenMeaning } from "./meaning.js";

export interface Edit extends Span {
  readonly text: string;
}

/** A head or a brace. Between two pieces there is only white space and semicolons. */
interface Piece extends Span {
  readonly statement?: Statement;
}

const LINE_BREAK = /\r\n?|\n/gu;
const OPEN_FORMULA = /^nth-[\w-]+\([^)]*$/iu;

function piecesOf(statements: readonly Statement[]): Piece[] {
  return statements.flatMap((statement) => {
    const { head: { start, end }, block } = statement;
    const head = { start, end, statement };
    if (!block) return head;
    return [head, { start: block.start, end: block.start + 1 }, ...piecesOf(block.children), { start: block.end - 1, end: block.end }];
  });
}

/** The sheet with plain CSS in the place of some heads, so that Malva lays out what is around them. */
function withStandIns({ text, statements }: Outline, isHidden: (statement: Statement) => boolean): string {
  let result = "";
  let done = 0;
  for (const { head, block, parent } of statements.filter(statement => statement.kind !== "comment" && isHidden(statement))) {
    const blockless = parent ? "x: x" : "@layer x";
    result += text.slice(done, head.start) + (block ? "x" : blockless);
    done = head.end;
  }
  return result + text.slice(done);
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
    if (last && OPEN_FORMULA.test(last.text)) joined[joined.length - 1] = { ...last, end: token.end, text: last.text + token.text };
    else joined.push(token);
  }
  return joined;
}

/** Takes Malva's white space and quotes, and none of its other changes, such as to the case of names or the digits of numbers. */
function reconciledHead(statement: Statement, formatted: Statement): string {
  const { text, tokens } = statement.head;
  if (formatted.head.text === text) return text;
  const originals = withWholeFormulas(tokens).filter(token => !isSpace(token)).values();
  const merged = textOf(withWholeFormulas(formatted.head.tokens).map((token) => {
    if (isSpace(token)) return token;
    const original = originals.next().value;
    return original && tokenMeaning(original) !== tokenMeaning(token) ? original : token;
  }));
  return isDeepStrictEqual(headMeaning(statement, tokensOf(merged)), headMeaning(statement, tokens)) ? merged : keptHead(statement);
}

function editsToward(outline: Outline, style: Style, isHidden: (statement: Statement) => boolean): Edit[] | undefined {
  const formatted = runMalva(withStandIns(outline, isHidden), style);
  if (formatted === undefined) return undefined;
  const pieces = piecesOf(outline.children);
  const targets = piecesOf(outlineOf(formatted).children);
  if (targets.length !== pieces.length) return undefined;

  const edits: Edit[] = [];
  for (let index = 0; index <= pieces.length; index += 1) {
    const [piece, target] = [pieces[index], targets[index]];
    const gap = formatted.slice(targets[index - 1]?.end ?? 0, target?.start);
    edits.push({ start: pieces[index - 1]?.end ?? 0, end: piece?.start ?? outline.text.length, text: gap });
    if (!piece?.statement || !target?.statement) continue;
    const text = isHidden(piece.statement) ? keptHead(piece.statement) : reconciledHead(piece.statement, target.statement);
    edits.push({ start: piece.start, end: piece.end, text });
  }
  return edits;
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
export function layoutEdits(text: string, style: Style): Edit[] {
  const outline = outlineOf(text);
  if (outline.statements.length === 0) return [];
  const edits = editsToward(outline, style, statement => isVerbatim(statement, outline)) ?? editsToward(outline, style, () => true) ?? [];
  const [lineBreak = "\n"] = text.match(LINE_BREAK) ?? [];
  return edits.flatMap(edit => narrowed(text, { ...edit, text: edit.text.replaceAll(/(?<!\r)\n/gu, lineBreak) }));
}
