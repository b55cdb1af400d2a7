import type { Project, SourceFile } from "@linted/core";
import Slugger from "github-slugger";
import type { Nodes } from "mdast";
import { levelsOf, rangeOf } from "../parser/tree.js";
import { parseMarkdown } from "../upstream/language.js";

const known = new Map<string, { readonly text: string; readonly slugs: readonly string[] }>();

function shownText(node: Nodes): string {
  if ("children" in node) return node.children.map(shownText).join("");
  return "value" in node && node.type !== "html" ? node.value : "";
}

/** The anchors that GitHub gives to a file's headings. */
export function slugsOf({ path, text }: SourceFile, project: Project): readonly string[] {
  const latest = known.get(path);
  if (latest?.text === text) return latest.slugs;
  const slugger = new Slugger();
  const slugs = levelsOf(parseMarkdown({ text }, project))
    .flat()
    .filter(({ type }) => type === "heading")
    .sort((one, other) => rangeOf(one)[0] - rangeOf(other)[0])
    .map((heading) => slugger.slug(shownText(heading)));
  known.set(path, { text, slugs });
  return slugs;
}
