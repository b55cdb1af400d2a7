import type { AST, Rule } from "eslint";
import type { Comment } from "../reading.js";

const RULE_LIST = /^\W*eslint-[a-z-]+\s*(?<list>[^]*?)\s*(?:\s-{2,}\s[^]*|\*\/|-->)?$/du;

/** The characters beside which a comment keeps nothing apart. */
const ENDS_TOKEN = /^[\s{}()[\];,>]?$/u;
const STARTS_TOKEN = /^[\s{})\];,<]?$/u;

function isSpace(character: string | undefined): boolean {
  return character === " " || character === "\t";
}

/** A comment takes its line with it if it stands alone there, and otherwise the space on one side. */
function rangeWithSpace(text: string, [start, end]: AST.Range): AST.Range {
  let from = start;
  let to = end;
  while (isSpace(text[from - 1])) from -= 1;
  while (isSpace(text[to])) to += 1;
  const startsLine = from === 0 || text[from - 1] === "\n";
  const lineBreak = /^(?:\r?\n|$)/u.exec(text.slice(to, to + 2))?.[0];

  if (lineBreak === undefined) {
    if (startsLine) return [start, to];
    if (to > end) return from < start || "([".includes(text.charAt(from - 1)) ? [start, to] : [start, end];
    return ")];,".includes(text.charAt(to)) ? [from, end] : [start, end];
  }
  if (!startsLine) return [from, to];

  // A blank line after it would join one before it, or start the file.
  const next = to + lineBreak.length;
  const blank = /^[\t ]*\r?\n/u.exec(text.slice(next))?.[0] ?? "";
  const followsBlank = from === 0 || /\n\r?\n$/u.test(text.slice(Math.max(from - 3, 0), from));
  if (from > 0 && followsBlank && next === text.length) return [from - (text[from - 2] === "\r" ? 2 : 1), next];
  return [from, followsBlank ? next + blank.length : next];
}

/** Nothing, where the comment keeps two tokens apart, or is all that a block holds. */
function commentRemoval(text: string, { range, holder }: Comment): Rule.Fix | undefined {
  const [start, end] = rangeWithSpace(text, holder ?? range);
  if (holder) return { range: [start, end], text: "" };
  const glues = !ENDS_TOKEN.test(text.charAt(start - 1)) && !STARTS_TOKEN.test(text.charAt(end));
  const empties = text.slice(0, start).trimEnd().endsWith("{") && text.slice(end).trimStart().startsWith("}");
  return glues || empties ? undefined : { range: [start, end], text: "" };
}

/** The fix that takes some rules out of a directive, and the comment with the last of them. */
export function removalOf(text: string, comment: Comment, ruleIds: ReadonlySet<string>): Rule.Fix | undefined {
  const [offset] = comment.range;
  const span = RULE_LIST.exec(text.slice(...comment.range))?.indices?.groups?.list;
  if (!span) return undefined;
  const range: AST.Range = [offset + span[0], offset + span[1]];
  const list = text.slice(...range);
  const names = list.split(/[\s,]*,[\s,]*/u).filter((name) => name !== "");
  const kept = names.filter((name) => !ruleIds.has(name.replaceAll(/["']/gu, "")));
  if (kept.length === 0) return commentRemoval(text, comment);
  return kept.length < names.length ? { range, text: kept.join(/\s*,\s*/u.exec(list)?.[0] ?? ", ") } : undefined;
}
