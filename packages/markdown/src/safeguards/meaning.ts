import { type Comment, type Project, type SourceFile, withComments } from "@linted/core";
import type { Nodes } from "mdast";
import { levelsOf, rangeOf } from "../parser/tree.js";
import { parseMarkdown } from "../upstream/language.js";

const COMMENT = /<!--[^]*?-->/gu;

function commentsIn(node: Nodes, text: string): Comment[] {
  if (node.type !== "html") return [];
  const [start, end] = rangeOf(node);
  const matches = [...text.slice(start, end).matchAll(COMMENT)];
  return matches.map(({ 0: comment, index }) => ({ range: [start + index, start + index + comment.length] }));
}

/** What a node renders, as one list. Text counts by its words, since a comment may part it. */
function contentOf(node: Nodes): unknown[] {
  if (node.type === "text") return node.value.match(/\S+/gu) ?? [];
  if (node.type === "html") return node.value.replaceAll(COMMENT, "").match(/\S+/gu) ?? [];
  const fields = Object.entries(node).filter(([key]) => key !== "position" && key !== "children");
  return [[fields, "children" in node ? node.children.flatMap(contentOf) : []]];
}

export function meaningOf(file: SourceFile, project: Project): unknown {
  const root = parseMarkdown(file, project);
  const comments = levelsOf(root)
    .flat()
    .flatMap((node) => commentsIn(node, file.text));
  return withComments(contentOf(root), comments);
}
