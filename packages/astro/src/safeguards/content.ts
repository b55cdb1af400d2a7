import { type Allowances, type Comment, type Project, type SourceFile, withComments } from "@linted/core";
import { Code } from "@linted/core/internal";
import {
  attributeValue,
  collapsed,
  type Flow,
  inline,
  isPreformatted,
  type Item,
  languageIn,
  rendererUnder,
} from "@linted/core/markup";
import {
  childrenOf,
  commentsIn,
  type Dialect,
  isJsxParent,
  jsxSpaceOf,
  jsxTagOf,
  jsxTagsOf,
  jsxTextOf,
  type Node,
  walkerOf,
} from "@linted/js/content";
import { parseFile } from "../parser/index.js";
import { compressionOf } from "./compression.js";

const STYLE_ELEMENT = /(?<=<style\b[^>]*>)[^]*?(?=<\/style)/gu;

/** All that printing must leave of a component. */
export function contentOf({ path, text }: SourceFile, project: Project, allowances: Allowances): unknown {
  const { ast } = parseFile(text, { filePath: path }, project);
  const comments: Comment[] = commentsIn(ast);
  const renderer = rendererUnder(text.match(STYLE_ELEMENT) ?? []);
  const isLikeJsx = compressionOf(path, project) === "jsx";
  const written = ({ range }: Node): string => text.slice(...range);

  function textOf(child: Node): string | undefined {
    if (isLikeJsx) return jsxTextOf(child, text);
    return child.type === "JSXText" ? written(child) : jsxSpaceOf(child);
  }

  function flowOf(parent: Node): Flow {
    return childrenOf(parent, "children").flatMap<Item | string>((child) => {
      if (isJsxParent(child)) return itemOf(child);
      if (child.type === "AstroDoctype") return { display: "block", content: collapsed(written(child)).toLowerCase() };
      if (child.type === "AstroRawText") return inline(written(child));
      if (child.type !== "AstroHTMLComment") return textOf(child) ?? inline(walker.walk(child));
      comments.push({ range: child.range });
      return [];
    });
  }

  function itemOf(element: Node): Item {
    const tag = jsxTagOf(element, text);
    const children = childrenOf(element, "children");
    const inside = children.map(written).join("");
    const language = languageIn(tag, "ts");
    return renderer.element({
      range: element.range,
      tag,
      tags: jsxTagsOf(element, tag, walker, (name, value) => attributeValue(tag, name, value, allowances)),
      inside: language === undefined ? flowOf(element) : new Code(language, inside, children[0]?.range[0]),
      verbatim: () =>
        isLikeJsx && !isPreformatted(tag) ? children.map((child) => textOf(child) ?? written(child)).join("") : inside,
    });
  }

  const dialect: Dialect = (node) => {
    if (node.type === "AstroFragment") return renderer.root(flowOf(node), written(node));
    return isJsxParent(node) ? itemOf(node).content : undefined;
  };
  const walker = walkerOf(dialect, allowances);
  return withComments(walker.walk(ast.body), comments);
}
