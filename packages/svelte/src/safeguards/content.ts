import { type Allowances, type Project, type SourceFile, withComments } from "@linted/core";
import { Code, Part } from "@linted/core/internal";
import {
  attributeIn,
  type Flow,
  inline,
  isPreformatted,
  type Item,
  languageIn,
  rendered,
  rendererUnder,
} from "@linted/core/markup";
import { childrenOf, commentsIn, type Dialect, type Node, walkerOf } from "@linted/js/content";
import type { AST } from "eslint";
import { parseSyntax } from "../parser/parse.js";
import { tagOf, tagsOf } from "./tags.js";

/** These render nothing where they stand, and a printer may move them. */
const SECTION = /^(?:script|style|svelte:options)$/u;
/** The compiler takes these out before it looks at the white space around them. */
const UNSEEN = /^(?:Svelte(?:ConstTag|DebugTag|DeclarationTag|SnippetBlock)|svelte:(?:body|document|head|window))$/u;
/** The fields that only tell which of two ways to write the same thing was taken. */
const SPELLINGS = ["awaitCatch", "awaitThen", "elseif", "shorthand"];

function isElement({ type }: Node): boolean {
  return /^Svelte(?:Script|Style)?Element$/u.test(type);
}

function innerRangeOf({ startTag, endTag, range }: Node): AST.Range {
  return [(startTag as Node).range[1], (endTag as Node | null)?.range[0] ?? range[1]];
}

/** `{#await a then b}` has no block for the wait, where the long form has an empty one. */
function spellingsOf(node: Node, text: string): string[] {
  if (node.type !== "SvelteAwaitBlock") return SPELLINGS;
  const waiting = childrenOf(node, "pending").flatMap((block) => childrenOf(block, "children"));
  return waiting.some(({ range }) => text.slice(...range).trim() !== "") ? ["kind"] : ["kind", "pending"];
}

/** The script, the module's script, the style and the options, in one order. */
function sectionsIn(body: readonly Node[], text: string): Node[] {
  const kindOf = (node: Node): string => {
    const { name, text: startTag } = tagOf(node, text);
    return /\bmodule\b/u.test(startTag) ? `${name} module` : name;
  };
  return body
    .filter((node) => isElement(node) && SECTION.test(tagOf(node, text).name))
    .sort((one, other) => kindOf(one).localeCompare(kindOf(other)));
}

/** All that printing must leave of a component. */
export function contentOf(file: SourceFile, project: Project, allowances: Allowances): unknown {
  const { text } = file;
  const { ast } = parseSyntax(file, project);
  const body = ast.body as unknown as Node[];
  const comments = commentsIn(ast);
  const sections = sectionsIn(body, text);
  const styles = sections.filter(({ type }) => type === "SvelteStyleElement");
  const renderer = rendererUnder(styles.map((style) => text.slice(...innerRangeOf(style))));
  const keepsAll = sections.some((node) => attributeIn(tagOf(node, text), "preserveWhitespace") !== undefined);

  function itemOf(element: Node): Item {
    const { type, range } = element;
    const tag = tagOf(element, text);
    const tags = tagsOf(element, tag, text, walker);
    // The parser has read the component's own scripts.
    if (type === "SvelteScriptElement") return inline(new Part(range, [tags, walker.walk(element.body)]));

    const [start, end] = innerRangeOf(element);
    const [inner, language] = [text.slice(start, end), languageIn(tag)];
    const item = renderer.element({
      range,
      tag,
      tags,
      inside: language === undefined ? flowOf(childrenOf(element, "children")) : new Code(language, inner, start),
      verbatim: () => (isPreformatted(tag) ? inner : inner.trim()),
      isTrimmed: true,
    });
    return UNSEEN.test(tag.name) ? { ...item, display: "hidden" } : item;
  }

  function flowOf(children: readonly Node[]): Flow {
    return children.flatMap<Item | string>((child) => {
      const { type, range } = child;
      if (isElement(child)) return itemOf(child);
      if (type === "SvelteText") return text.slice(...range);
      if (type !== "SvelteHTMLComment") {
        return { display: UNSEEN.test(type) ? "hidden" : "inline", content: walker.walk(child) };
      }
      comments.push({ range });
      return [];
    });
  }

  const dialect: Dialect = (node, { walkFields }) => {
    if (!/^Svelte(?:\w+Block|Directive)$/u.test(node.type)) return undefined;
    const fields = walkFields(node, ["children", ...spellingsOf(node, text)]);
    return new Part(node.range, [fields, rendered(flowOf(childrenOf(node, "children")), true)]);
  };
  const walker = walkerOf(dialect, allowances);

  const markup = body.filter((node) => !sections.includes(node));
  const verbatim = markup.map(({ range }) => text.slice(...range)).join("");
  const tree = [
    sections.map((node) => itemOf(node).content),
    renderer.root(flowOf(markup), verbatim),
    keepsAll && verbatim,
  ];
  return withComments(tree, comments);
}
