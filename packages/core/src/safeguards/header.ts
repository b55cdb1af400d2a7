const HEADER_LENGTH = 4000;

const COMMENT = String.raw`(?:\s*//.*)+|(?:\s*#.*)+|/\*[^]*?(?:\*/|$)|<!--[^]*?(?:-->|$)`;

/** What may stand before the first comment: a directive, a doctype, a charset or the start of a YAML document. */
const PROLOGUE = String.raw`["']use \w+["'];?|<[!?]\w[^>]*>|@charset [^;]*;|---`;

const OPENING = new RegExp(String.raw`\s*(?:(?<comment>${COMMENT})|${PROLOGUE})`, "guy");
const DECORATION = /^(?:<!--|[\s!#*/=|~-])+|[\s#*/=>|~-]+$/gu;

/** The comments that a file starts with, in any language. Adjacent line comments count as one. */
export function leadingComments(text: string): string[] {
  return [...text.slice(0, HEADER_LENGTH).matchAll(OPENING)].flatMap(({ groups }) => groups?.comment?.trim() ?? []);
}

/** A comment's lines, without its marks and frames. */
export function linesOf(comment: string): string[] {
  return comment.split("\n").map(line => line.trim().replaceAll(DECORATION, "").trim());
}
