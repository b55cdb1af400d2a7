import { type Allowances, type Comment, type Project, type SourceFile, withComments } from "@linted/core";
import { Code, Part } from "@linted/core/internal";
import {
  attributeValue,
  type Flow,
  inline,
  isComponent,
  type Item,
  languageIn,
  rendered,
  rendererUnder,
  type Tag,
} from "@linted/core/markup";
import { childrenOf, commentsIn, type Dialect, type Node, walkerOf } from "@linted/js/content";
import { parseSyntax } from "../parser/parse.js";

/** These render nothing where they stand, and a printer may move them. */
const HOISTED = /^(?:script|style|svelte:options)$/u;
/** The compiler takes these out before it looks at the white space around them. */
const UNSEEN = /^(?:Svelte(?:ConstTag|DebugTag|DeclarationTag|SnippetBlock)|svelte:(?:body|document|head|window))$/u;
/** Ways to write one and the same thing. */
const SPELLINGS = { shorthand: undefined, elseif: undefined, awaitThen: undefined, awaitCatch: undefined };

function isElement({ type }: Node): boolean {
  return /^Svelte(?:Script|Style)?Element$/u.test(type);
}

/** All that printing must leave of a component. */
export function contentOf(file: SourceFile, project: Project, allowances: Allowances): unknown {
  const { text } = file;
  const { ast } = parseSyntax(file, project);
  const body = ast.body as unknown as Node[];
  const comments: Comment[] = commentsIn(ast);
  const written = (node: Node | undefined): string => (node ? text.slice(...node.range) : "");
  const nameOf = (element: Node): string => written(childrenOf(element, "name")[0]);
  const renderer = rendererUnder(body.filter(({ type }) => type === "SvelteStyleElement").map(insideOf));
  const keepsAll = body.some(
    (node) => isElement(node) && nameOf(node) === "svelte:options" && written(node).includes("preserveWhitespace"),
  );

  function startOf(element: Node): number {
    return (element.startTag as Node).range[1];
  }

  function insideOf(element: Node): string {
    return text.slice(startOf(element), (element.endTag as Node | null)?.range[0] ?? element.range[1]);
  }

  function piecesOf(attribute: Node): (Node | string)[] {
    return childrenOf(attribute, "value").map((piece) =>
      piece.type === "SvelteLiteral" ? written(piece) : (piece.expression ?? piece),
    );
  }

  function attributeOf(attribute: Node, tag: Tag): unknown {
    if (!/^Svelte(?:Attribute|ShorthandAttribute|StyleDirective)$/u.test(attribute.type)) return walker.walk(attribute);
    const key = attribute.key as Node;
    const name = written(key);
    const pieces = attribute.shorthand ? childrenOf(key, "name") : piecesOf(attribute);
    const place = allowances.takesClasses(name) ? { mayBeMerged: isComponent(tag) } : undefined;
    const [first] = pieces;
    const isFixed = pieces.length === 1 && typeof first === "string";
    const value = isFixed ? attributeValue(tag, name, first, allowances) : walker.walkPieces(pieces, place);
    return new Part(attribute.range, [name, attribute.boolean === true, value]);
  }

  function itemOf(element: Node): Item {
    const startTag = element.startTag as Node;
    const attributes = childrenOf(startTag, "attributes");
    const tag: Tag = {
      name: nameOf(element),
      text: written(startTag),
      attributes: attributes.map((own) => [
        written(childrenOf(own, "key")[0]),
        childrenOf(own, "value").map(written).join(""),
      ]),
    };
    const tags = [tag.name, attributes.map((own) => attributeOf(own, tag)), walker.walk(element.body)];
    const usual = { script: "js", style: "css" }[tag.name];
    // The parser has read the component's own scripts.
    const isCode = typeof usual === "string" && element.type !== "SvelteScriptElement";
    const keepsEdges = keepsAll || /^(?:pre|textarea)$/u.test(tag.name);
    const item = renderer.element({
      range: element.range,
      tag,
      tags,
      inside: isCode
        ? new Code(languageIn(tag, usual), insideOf(element), startOf(element))
        : flowOf(childrenOf(element, "children")),
      verbatim: () => (element.body ? "" : keepsEdges ? insideOf(element) : insideOf(element).trim()),
      isTrimmed: true,
    });
    return UNSEEN.test(tag.name) ? { ...item, display: "hidden" } : item;
  }

  function flowOf(children: readonly Node[]): Flow {
    return children.flatMap<Item | string>((child) => {
      if (child.type === "SvelteText") return keepsAll ? inline(written(child)) : written(child);
      if (isElement(child)) return itemOf(child);
      if (child.type !== "SvelteHTMLComment") {
        return { display: UNSEEN.test(child.type) ? "hidden" : "inline", content: walker.walk(child) };
      }
      comments.push({ range: child.range });
      return [];
    });
  }

  const dialect: Dialect = (node, { walk }) => {
    if (!/^Svelte(?:\w+Block|Directive)$/u.test(node.type)) return undefined;
    const { type, range: _, children, ...rest } = { ...node, ...SPELLINGS } as Node;
    // `{#await a then b}` has no block for the wait, where the long form has an empty one.
    const isAwait = type === "SvelteAwaitBlock";
    const hasPending = childrenOf(node, "pending").some((block) =>
      childrenOf(block, "children").some((child) => written(child).trim() !== ""),
    );
    const fields = { ...rest, ...(isAwait && { kind: undefined }), ...(!hasPending && { pending: undefined }) };
    return new Part(node.range, [
      walk({ ...fields, type: type.slice("Svelte".length), range: node.range }),
      rendered(flowOf((children ?? []) as Node[]), true),
    ]);
  };
  const walker = walkerOf(dialect, allowances);

  const isHoisted = (node: Node): boolean => isElement(node) && HOISTED.test(nameOf(node));
  const kindOf = (node: Node): string => nameOf(node) + String(/\bmodule\b/u.test(written(node.startTag as Node)));
  const hoisted = body.filter(isHoisted).sort((one, other) => kindOf(one).localeCompare(kindOf(other)));
  const markup = body.filter((node) => !isHoisted(node));
  const tree = [
    hoisted.map((node) => itemOf(node).content),
    renderer.root(flowOf(markup), markup.map(written).join("")),
  ];
  return withComments(tree, comments);
}
