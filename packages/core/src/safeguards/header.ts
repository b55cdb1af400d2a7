import type { SourceFile } from "./types.js";

const HEADER_LENGTH = 4000;

const COMMENT = String.raw`(?:\s*//.*)+|(?:\s*#.*)+|/\*[^]*?(?:\*/|$)|<!--[^]*?(?:-->|$)`;

/** What may stand before the first comment: a directive, a doctype, a charset or the start of a YAML document. */
const PROLOGUE = String.raw`["']use \w+["'];?|<[!?]\w[^>]*>|@charset [^;]*;|---`;

/** Where `#` starts a title, and no comment. */
const HAS_HEADINGS = /\.(?:md|markdown)$/u;

const OPENING = new RegExp(String.raw`\s*(?:(?<comment>${COMMENT})|${PROLOGUE})`, "guy");
const DECORATION = /^(?:<!--|[\s!#*/=|~-])+|[\s#*/=>|~-]+$/gu;

/** The comments that a file starts with, in any language. Adjacent line comments count as one. */
export function leadingComments({ path, text }: SourceFile): string[] {
  const start = text.slice(0, HEADER_LENGTH);
  const header = HAS_HEADINGS.test(path) ? start.replaceAll(/^#.*/gmu, "") : start;
  return [...header.matchAll(OPENING)].flatMap(({ groups }) => groups?.comment?.trim() ?? []);
}

/** A comment's lines, without its marks and frames. */
export function linesOf(comment: string): string[] {
  return comment.split("\n").map((line) => line.trim().replaceAll(DECORATION, "").trim());
}
