import { type Allowances, type Project, type SourceFile, withComments } from "@linted/core";
import { Code, Part } from "@linted/core/internal";
import { collapsed, extensionOf } from "@linted/core/markup";
import type { Nodes, RootContent } from "mdast";
import { frontMatterOf, readFrontMatter } from "../parser/front-matter.js";
import { tagsIn } from "../parser/tags.js";
import { rangeOf } from "../parser/tree.js";
import { parseMarkdown } from "../upstream/language.js";

/** An admonition or a tab of MkDocs, as far as the indent that makes the next line its content. */
const ADMONITION = /^[ \t]*(?:!!!|\?\?\?\+?|===) \S.*\s*\n {4}/gmu;
/** The front matter of a slide, which CommonMark takes for a rule and a heading. */
const SLIDE_SETTINGS = /(?<=\n)---+[ \t]*\n(?:#.*\n)*[\w-]+:[^]*?\n---/gu;
/** The body of a shortcode, or of a template's block that holds code, is text to its tool. */
const TAG_WITH_BODY =
  /\{\{<\s*(?<shortcode>[\w/-]+)[^]{0,50000}?\{\{<\s*\/\s*\k<shortcode>|\{%-?\s*(?!(?:block|for|if|raw|unless)\b)(?<block>\w+)\b[^]{0,50000}?\{%-?\s*end\k<block>/gu;
/** A line that is prose to CommonMark, and a container's fence, attributes, a definition or code to other readers. */
const MARKER = /^(?<margin>[\t >]*)(?<line>(?::[ :]|[%@^{]|[!+=?]{3}|-+8<|\*\[|(?:ex|im)port [\w*{]).*)$/gmu;
/** Attributes, expressions and formulas, in which a star is no emphasis. */
const FOREIGN_SPAN = /\{[^{}\n]*\}|\\\([^\n]*?\\\)|\\\[[^\n]*?\\\]/gu;

/** What other tools read in the file before a reader of Markdown does. Front matter with a fault must stay as it is. */
function dataIn(text: string): unknown {
  const frontMatter = frontMatterOf(text);
  // Without fences, a printer takes it for a paragraph, and strips its indent.
  const reading = frontMatter && frontMatter.start > 0 ? readFrontMatter(frontMatter) : undefined;
  return {
    frontMatter: reading && "data" in reading ? reading.data : frontMatter?.source,
    tags: tagsIn(text).map((range) => text.slice(...range)),
    bodies: text.match(TAG_WITH_BODY),
    admonitions: text.match(ADMONITION)?.length ?? 0,
    slides: text.slice(frontMatter?.end).match(SLIDE_SETTINGS),
  };
}

/** Each marker, and whether it stands left of its block, in line with it, or right of it. */
function markersIn(node: Nodes, text: string): unknown[] {
  const column = (node.position?.start.column ?? 1) - 1;
  const lines = " ".repeat(column) + text.slice(...rangeOf(node));
  return [...lines.matchAll(MARKER)].map(({ groups: { margin = "", line = "" } = {} }) => [
    Math.sign(margin.length - column),
    line.trimEnd(),
  ]);
}

function fieldsOf(node: Nodes, text: string, { printsSamples }: Allowances): unknown {
  switch (node.type) {
    case "code":
      return [node.lang, node.meta, printsSamples ? new Code(extensionOf(node.lang ?? ""), node.value) : node.value];
    case "heading":
    case "paragraph":
    case "table": {
      const own = node.type === "heading" ? node.depth : node.type === "table" && node.align;
      return [own, markersIn(node, text), text.slice(...rangeOf(node)).match(FOREIGN_SPAN)];
    }
    case "inlineCode":
      return node.value.replaceAll("\n", " ");
    case "list":
      // One loose item puts all in paragraphs.
      return [node.ordered, node.start, [node, ...node.children].some(({ spread }) => spread)];
    case "listItem":
      return node.checked;
    case "text":
      return collapsed(node.value);
    default:
      return Object.entries(node).filter(([key]) => !["children", "data", "position"].includes(key));
  }
}

function treeOf(node: Nodes, text: string, allowances: Allowances): Part {
  const children: readonly Nodes[] = "children" in node ? node.children : [];
  // A printer fills up a short row.
  const isBlank = (child: Nodes): boolean => child.type === "tableCell" && child.children.length === 0;
  const shown = children.slice(0, children.findLastIndex((child) => !isBlank(child)) + 1);
  const content = [node.type, fieldsOf(node, text, allowances), shown.map((child) => treeOf(child, text, allowances))];
  return new Part(rangeOf(node), content);
}

/** A block with the gap before it. A marker may belong to the block that it touches. */
function blockOf(node: RootContent, previous: RootContent | undefined, text: string, allowances: Allowances): Part {
  const [start, end] = rangeOf(node);
  const gapStart = previous ? rangeOf(previous)[1] : 0;
  const touches = text.slice(gapStart, start).split("\n").length === 2;
  const firstLine = text.slice(start, end).split("\n", 1).join("");
  const isAttached = touches && node.type === "paragraph" && firstLine.startsWith("{");
  const followsMarker = touches && text.startsWith("{", text.lastIndexOf("\n", gapStart - 1) + 1);
  return new Part([gapStart, end], [isAttached || followsMarker, treeOf(node, text, allowances)]);
}

/** All that printing must leave of a page. Its comments are in the tree. */
export function contentOf(file: SourceFile, project: Project, allowances: Allowances): unknown {
  const { text } = file;
  const { children } = parseMarkdown(file, project);
  const first = frontMatterOf(text) ? 1 : 0;
  const blocks = children.map((node, index) => index >= first && blockOf(node, children[index - 1], text, allowances));
  return withComments([dataIn(text), blocks], []);
}
