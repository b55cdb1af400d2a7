import type { AST as Script } from "eslint";
import type { AST } from "svelte-eslint-parser";

const STYLE_COMMENT = /\/\*[^]*?\*\//gu;

/** A component, an element or a block. */
interface Parent {
  readonly type: string;
  readonly [field: string]: unknown;
}

type Child = AST.SvelteHTMLComment | AST.SvelteText | (Parent & { readonly type: "other" });

function joinTexts(children: readonly Child[]): Child[] {
  const joined: Child[] = [];
  for (const child of children) {
    const last = joined.at(-1);
    if (child.type !== "SvelteText" || last?.type !== "SvelteText") joined.push(child);
    else last.value += last.value.endsWith(" ") ? child.value.replace(/^ /u, "") : child.value;
  }
  return joined;
}

/** The ends of a component are trimmed, and blank ends of a block dropped. A comment there has kept them. */
function withoutComments(parent: Parent, children: readonly Child[]): Child[] {
  const kept = joinTexts(children.filter(({ type }) => type !== "SvelteHTMLComment"));
  const [first, last] = parent.type === "SvelteElement" ? [] : [kept[0], kept.at(-1)];
  const [leading, trailing] = parent.type === "Program" ? [/^ /u, / $/u] : [/^ $/u, /^ $/u];
  if (first?.type === "SvelteText") first.value = first.value.replace(leading, "");
  if (last?.type === "SvelteText") last.value = last.value.replace(trailing, "");
  return kept.filter((child) => child.type !== "SvelteText" || child.value !== "");
}

function takeComments(parent: Parent, text: string): Script.Range[] {
  const key = parent.type === "Program" ? "body" : "children";
  const children = (parent[key] ?? []) as Child[];
  if (parent.type === "SvelteStyleElement") {
    const [start] = parent.range as Script.Range;
    const matches = [...text.slice(...(parent.range as Script.Range)).matchAll(STYLE_COMMENT)];
    return matches.map(({ index, 0: { length } }) => [start + index, start + index + length]);
  }
  const own = children.flatMap((child) => (child.type === "SvelteHTMLComment" ? [child.range] : []));
  if (own.length > 0) Object.assign(parent, { [key]: withoutComments(parent, children) });
  const branches = ["else", "pending", "then", "catch"].flatMap((name) => parent[name] ?? []);
  return [...own, ...[...children, ...branches].flatMap((child) => takeComments(child as Parent, text))];
}

/** Moves the comments of markup and styles to the tree's list of comments, so that the tree holds only what renders. */
export function withCommentsApart(program: Script.Program, text: string): Script.Program {
  const ranges = takeComments(program as unknown as Parent, text);
  const comments = ranges.map((range) => ({ type: "Block" as const, value: "", range }));
  return { ...program, comments: [...program.comments, ...comments] };
}
