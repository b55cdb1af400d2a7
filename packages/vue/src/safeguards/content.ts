import { type Allowances, type Project, type SourceFile, withComments } from "@linted/core";
import { Code, Part } from "@linted/core/internal";
import {
  attributeValue,
  collapsed,
  type Flow,
  inline,
  isComponent,
  type Item,
  languageIn,
  rendererUnder,
  type Tag,
} from "@linted/core/markup";
import { commentsIn, type Dialect, walkerOf } from "@linted/js/content";
import type { AST } from "vue-eslint-parser";
import { type Block, isHtmlTemplate, outlineOf } from "../parser/blocks.js";
import { parseComponent } from "../parser/index.js";

const USUAL_LANGUAGES: Readonly<Record<string, string>> = { script: "js", style: "css" };
const ONLY_SPACE = /^[\t\n\f\r ]*$/u;

type Attribute = AST.VAttribute | AST.VDirective;

/** A handler of one expression may be written as a statement. */
const dialect: Dialect = ({ type, body }, { walk }) => {
  const [only, ...others] = type === "VOnExpression" ? (body as AST.ESLintStatement[]) : [];
  const isPlain =
    only?.type === "ExpressionStatement" && /^(?:Assignment|Call|Update)Expression$/u.test(only.expression.type);
  return isPlain && others.length === 0 ? walk(only.expression) : undefined;
};

/** Vue drops white space alone at the edges of an element, and between two elements if it has a line break. */
function isDropped({ children }: AST.VElement, index: number, written: string): boolean {
  const neighbours = [children[index - 1], children[index + 1]];
  if (!ONLY_SPACE.test(written)) return false;
  return (
    neighbours.includes(undefined) || (written.includes("\n") && neighbours.every((own) => own?.type === "VElement"))
  );
}

function templateOf(template: AST.VElement, text: string, sheets: readonly string[], allowances: Allowances): unknown {
  const renderer = rendererUnder(sheets);
  const { walk } = walkerOf(dialect, allowances);
  const written = ({ range }: AST.HasLocation): string => text.slice(...range);
  const unquoted = ({ value }: Attribute): string => (value ? written(value).replace(/^(["'])([^]*)\1$/u, "$2") : "");

  function attributeOf(attribute: Attribute, tag: Tag): Part {
    const name = written(attribute.key);
    if (!attribute.directive) {
      return new Part(attribute.range, [name, attributeValue(tag, name, unquoted(attribute), allowances)]);
    }
    const takesClasses = [name, name.replace(/^(?:v-bind)?:/u, "")].some(allowances.takesClasses);
    const place = takesClasses ? { mayBeMerged: isComponent(tag) } : undefined;
    return new Part(attribute.range, [name, walk(attribute.value?.expression, place) ?? unquoted(attribute)]);
  }

  function flowOf(parent: AST.VElement): Flow {
    return parent.children.map((child, index) => {
      if (child.type === "VElement") return itemOf(child);
      if (child.type === "VText") return isDropped(parent, index, written(child)) ? "" : written(child);
      return inline(new Part(child.range, walk(child.expression) ?? written(child)));
    });
  }

  function itemOf(element: AST.VElement): Item {
    const { rawName, startTag, endTag, range } = element;
    const attributes = startTag.attributes.map((own) => [written(own.key), unquoted(own)] as const);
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
      verbatim: /^(?:pre|textarea)$/u.test(rawName) ? inside : inner,
      isTrimmed: element === template,
    });
  }

  return itemOf(template).content;
}

function blockOf({ name, attributes, content }: Block, text: string): unknown {
  const { generic = "", ...rest } = attributes;
  const tag = { name, text: "", attributes: Object.entries(rest).map(([key, value = ""]) => [key, value] as const) };
  const extension = languageIn(tag, Object.hasOwn(USUAL_LANGUAGES, name) ? (USUAL_LANGUAGES[name] ?? "") : "txt");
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
