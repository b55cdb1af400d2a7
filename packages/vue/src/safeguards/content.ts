import { type Allowances, type Project, type SourceFile, withComments } from "@linted/core";
import { Code, Part } from "@linted/core/internal";
import {
  attributeValue,
  collapsed,
  type Flow,
  inline,
  extensionOf,
  isComponent,
  isPreformatted,
  type Item,
  languageIn,
  rendererUnder,
  type Tag,
  unquoted,
} from "@linted/core/markup";
import { commentsIn, type Dialect, walkerOf } from "@linted/js/content";
import type { AST } from "vue-eslint-parser";
import { type Block, isHtmlTemplate, outlineOf } from "../parser/blocks.js";
import { parseComponent } from "../parser/index.js";

const ONLY_SPACE = /^[\t\n\f\r ]*$/u;

type Attribute = AST.VAttribute | AST.VDirective;

/** A handler of one expression may be written as a statement. */
const dialect: Dialect = ({ type, body }, { walk }) => {
  const [only, ...others] = type === "VOnExpression" ? (body as AST.ESLintStatement[]) : [];
  const isPlain =
    only?.type === "ExpressionStatement" && /^(?:Assignment|Call|Update)Expression$/u.test(only.expression.type);
  return isPlain && others.length === 0 ? walk(only.expression) : undefined;
};

type Child = AST.VElement | AST.VExpressionContainer | string;

/**
 * A comment does not part two texts. Vue then drops white space alone at the edges of an element, and between two
 * elements if it has a line break.
 */
function childrenOf({ children }: AST.VElement, text: string): Child[] {
  const joined: Child[] = [];
  for (const child of children) {
    const before = child.type === "VText" && typeof joined.at(-1) === "string" ? (joined.pop() as string) : "";
    joined.push(child.type === "VText" ? before + text.slice(...child.range) : child);
  }
  return joined.filter((child, index) => {
    if (typeof child !== "string" || !ONLY_SPACE.test(child)) return true;
    const neighbours = [joined[index - 1], joined[index + 1]];
    const areElements = neighbours.every((own) => typeof own === "object" && own.type === "VElement");
    return !neighbours.includes(undefined) && !(areElements && child.includes("\n"));
  });
}

function templateOf(template: AST.VElement, text: string, sheets: readonly string[], allowances: Allowances): unknown {
  const renderer = rendererUnder(sheets);
  const { walk } = walkerOf(dialect, allowances);
  const written = ({ range }: AST.HasLocation): string => text.slice(...range);
  const valueOf = ({ value }: Attribute): string => (value ? unquoted(written(value)) : "");

  function attributeOf(attribute: Attribute, tag: Tag): Part {
    const name = written(attribute.key);
    if (!attribute.directive) {
      return new Part(attribute.range, [name, attributeValue(tag, name, valueOf(attribute), allowances)]);
    }
    const takesClasses = [name, name.replace(/^(?:v-bind)?:/u, "")].some(allowances.takesClasses);
    const place = takesClasses ? { mayBeMerged: isComponent(tag) } : undefined;
    return new Part(attribute.range, [name, walk(attribute.value?.expression, place) ?? valueOf(attribute)]);
  }

  function flowOf(parent: AST.VElement): Flow {
    return childrenOf(parent, text).map((child) => {
      if (typeof child === "string") return child;
      if (child.type === "VElement") return itemOf(child);
      return inline(new Part(child.range, walk(child.expression) ?? written(child)));
    });
  }

  function itemOf(element: AST.VElement): Item {
    const { rawName, startTag, endTag, range } = element;
    const attributes = startTag.attributes.map((own) => [written(own.key), valueOf(own)] as const);
    const tag = { name: rawName, text: written(startTag), attributes };
    const flow = flowOf(element);
    const inside = (): string => text.slice(startTag.range[1], endTag?.range[0] ?? range[1]);
    const condensed = (): string => collapsed(flow.map((own) => (typeof own === "string" ? own : "\0")).join(""));
    const inner = (): string =>
      element.children.some(({ type }) => type === "VElement") ? collapsed(inside()) : condensed();
    return renderer.element({
      range,
      tag,
      tags: [rawName, startTag.attributes.map((own) => attributeOf(own, tag))],
      inside: flow,
      verbatim: isPreformatted(tag) ? inside : inner,
      isTrimmed: element === template,
    });
  }

  return itemOf(template).content;
}

function blockOf({ name, attributes, content }: Block, text: string): unknown {
  const { generic = "", ...rest } = attributes;
  const tag = { name, text: "", attributes: Object.entries(rest).map(([key, value = ""]) => [key, value] as const) };
  const extension = languageIn(tag) ?? extensionOf(attributes.lang ?? "txt");
  const code = new Code(extension, text.slice(...content), content[0]);
  return [name, rest, new Code("ts", generic && `type T<${generic}> = 0`), new Part(content, code)];
}

/** All that printing must leave of a component. */
export function contentOf({ path, text }: SourceFile, project: Project, allowances: Allowances): unknown {
  const { blocks, comments } = outlineOf(text);
  const { templateBody } = parseComponent(text, { filePath: path }, project).ast;
  const sheets = blocks.filter(({ name }) => name === "style").map(({ content }) => text.slice(...content));
  const tree = blocks.map((block) =>
    templateBody && isHtmlTemplate(block) ? templateOf(templateBody, text, sheets, allowances) : blockOf(block, text),
  );
  const ofExpressions = commentsIn({ comments: templateBody?.comments.filter(({ type }) => !type.startsWith("HTML")) });
  return withComments(tree, [...comments.map((range) => ({ range })), ...ofExpressions]);
}
