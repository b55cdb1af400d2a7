import type { AST } from "eslint";
import { isBranch, syntaxKeysOf } from "./tree.js";

const NODE_START = Symbol("node");
const JSX_LINE_BREAK = /(?<![ \t])[ \t]*[\r\n][ \t\r\n]*/u;
const LINE_DIRECTIVE = /^[\s*/]*(?:@ts-(?:expect-error|ignore)|[a-z]+-disable-(?:next-)?line|\$Flow[A-Z]|[cv]8 ignore next)/u;

/** Compilers trim each line of JSX text, and join those that are left with one space. */
function renderedText(raw: string): string {
  return raw.split(JSX_LINE_BREAK).filter(line => line !== "").join(" ");
}

/** The tree as one flat list, which is quick to build and to compare. */
function flatten(value: unknown, into: unknown[]): unknown[] {
  if (!isBranch(value)) {
    into.push(value);
  } else if (Array.isArray(value)) {
    for (const item of value) flatten(item, into);
  } else if (value.type === "JSXText") {
    const text = renderedText(String(value.raw));
    if (text !== "") into.push(text);
  } else {
    into.push(NODE_START);
    for (const key of syntaxKeysOf(value)) {
      // A literal's quotes are layout, while a tag can read a template's raw text.
      if (key !== "raw" || value.type !== "Literal") flatten(value[key], into).push(key);
    }
  }
  return into;
}

/** For each comment that speaks of one line, the words on that line. Punctuation comes and goes with the layout. */
function directiveTargets({ comments, tokens }: AST.Program): string[][] {
  const directives = comments.filter(({ value }) => LINE_DIRECTIVE.test(value));
  if (directives.length === 0) return [];
  const wordsByLine = new Map<number, string[]>();
  for (const { type, value, loc } of tokens.filter(token => token.type !== "Punctuator" && token.type !== "JSXText")) {
    const words = wordsByLine.get(loc.start.line) ?? [];
    words.push(type === "Identifier" ? value : type);
    wordsByLine.set(loc.start.line, words);
  }
  return directives.map(({ value, loc }) => wordsByLine.get((loc?.end.line ?? 0) + (value.includes("-disable-line") ? 0 : 1)) ?? []);
}

/** All that a layout fix must leave as it was. */
export function meaningOf(program: AST.Program): unknown {
  return {
    syntax: flatten(program, []),
    comments: program.comments.map(({ value }) => value.replaceAll(/\s/gu, "")),
    directives: directiveTargets(program),
  };
}
