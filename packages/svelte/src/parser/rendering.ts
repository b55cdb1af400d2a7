import type { Project, SourceFile } from "@linted/core";
import type { AST as Script } from "eslint";
import type { AST } from "svelte-eslint-parser";
import { parseComponent } from "./parse.js";
import { type Node, nodesOf } from "./tree.js";

const WHITE_SPACE = /[\t\n\r ]+/gu;
const KEEPS_WHITE_SPACE = /^<(?:pre|textarea|script|template)[\s>]|whitespace-(?:pre|break)|white-space\W+(?:pre|break)/u;
const KEEPS_ALL_WHITE_SPACE = /<svelte:options\b[^>]*\bpreserveWhitespace\b/u;

function isVerbatim(node: Node | null | undefined, text: string): boolean {
  if (!node) return false;
  return (node.type === "SvelteElement" && KEEPS_WHITE_SPACE.test(text.slice(...node.startTag.range))) || isVerbatim(node.parent, text);
}

function rendered(node: AST.SvelteText, text: string): string {
  const written = text.slice(...node.range);
  // Indentation has meaning in Sass and Stylus, and blank lines have none.
  if (node.parent.type === "SvelteStyleElement") return written.split("\n").map(line => line.trimEnd()).filter(Boolean).join("\n").trimEnd();
  return isVerbatim(node.parent, text) ? written : written.replaceAll(WHITE_SPACE, " ");
}

/** Svelte drops the white space at both ends of a component. */
function trimEnds({ body }: AST.SvelteProgram): void {
  const [first, last] = [body[0], body.at(-1)];
  if (first?.type === "SvelteText") first.value = first.value.replace(/^ /u, "");
  if (last?.type === "SvelteText") last.value = last.value.replace(/ $/u, "");
  body.splice(0, body.length, ...body.filter(node => node.type !== "SvelteText" || node.value !== ""));
}

/** A component's syntax tree, with its markup reduced to what renders. */
export function renderingTree({ path, text }: SourceFile, project: Project): Script.Program {
  const parsed = parseComponent(text, { filePath: path }, project);
  const keepsAll = KEEPS_ALL_WHITE_SPACE.test(text);
  for (const { node } of nodesOf(parsed)) {
    if (node.type === "SvelteText" && !keepsAll) node.value = rendered(node, text);
    else if (node.type === "SvelteHTMLComment") node.value = node.value.replaceAll(WHITE_SPACE, " ");
    else if (node.type === "SvelteStartTag") node.selfClosing = false;
    else if (node.type === "SvelteElement") node.endTag = null;
  }
  trimEnds(parsed.ast);
  return parsed.ast as unknown as Script.Program;
}
