import type { Project, SourceFile } from "@linted/core";
import type { AST as Script } from "eslint";
import type { AST } from "svelte-eslint-parser";
import { parseSyntax } from "../parser/parse.js";
import { levelsOf, type Node } from "../parser/tree.js";

const WHITE_SPACE = /[\t\n\r ]+/gu;
const KEEPS_WHITE_SPACE =
  /^<(?:pre|textarea|script|template)[\s>]|whitespace-(?:pre|break)|white-space\W+(?:pre|break)/u;
const KEEPS_ALL_WHITE_SPACE = /<svelte:options\b[^>]*\bpreserveWhitespace\b/u;

export function keepsWhiteSpace({ startTag }: AST.SvelteElement, text: string): boolean {
  return KEEPS_WHITE_SPACE.test(text.slice(...startTag.range));
}

function rendered(node: AST.SvelteText, text: string): string {
  const written = text.slice(...node.range);
  if (node.parent.type !== "SvelteStyleElement") return written.replaceAll(WHITE_SPACE, " ");
  // Indentation has meaning in Sass and Stylus, and blank lines have none.
  return written
    .split("\n")
    .map((line) => line.trimEnd())
    .filter(Boolean)
    .join("\n");
}

/** The markup in which every space counts. It is taken from the text, since the parser trims the content of blocks. */
function verbatimMarkup(nodes: readonly Node[], { body }: AST.SvelteProgram, text: string): string[] {
  const markup = body.filter(({ type }) => type !== "SvelteScriptElement");
  if (KEEPS_ALL_WHITE_SPACE.test(text)) return markup.map(({ range }) => text.slice(...range));
  return nodes.flatMap((node) =>
    node.type === "SvelteElement" && node.endTag && keepsWhiteSpace(node, text)
      ? [text.slice(node.startTag.range[1], node.endTag.range[0])]
      : [],
  );
}

/** Svelte drops the white space at both ends of a component. */
function trimEnds({ body }: AST.SvelteProgram): void {
  const [first, last] = [body[0], body.at(-1)];
  if (first?.type === "SvelteText") first.value = first.value.replace(/^ /u, "");
  if (last?.type === "SvelteText") last.value = last.value.replace(/ $/u, "");
  body.splice(0, body.length, ...body.filter((node) => node.type !== "SvelteText" || node.value !== ""));
}

/** A component's syntax tree, with its markup reduced to what renders. */
export function renderingTree(file: SourceFile, project: Project): Script.Program {
  const { text } = file;
  const parsed = parseSyntax(file, project);
  const nodes = levelsOf(parsed).flat();
  const verbatim = verbatimMarkup(nodes, parsed.ast, text);
  for (const node of nodes) {
    if (node.type === "SvelteText") node.value = rendered(node, text);
    else if (node.type === "SvelteHTMLComment") node.value = node.value.replaceAll(WHITE_SPACE, " ");
    else if (node.type === "SvelteStartTag") node.selfClosing = false;
    else if (node.type === "SvelteElement") node.endTag = null;
  }
  trimEnds(parsed.ast);
  return { ...parsed.ast, verbatim } as unknown as Script.Program;
}
