import { Part } from "@linted/core/internal";
import { attributeValue, isComponent, type Tag } from "@linted/core/markup";
import { childrenOf, type Node, type Walker, writtenIn } from "@linted/js/content";

/** These have a name and a value, which may be a shorthand, fixed text, expressions or both. */
const NAME_AND_VALUE = /^Svelte(?:Attribute|ShorthandAttribute|StyleDirective)$/u;

function attributesOf(element: Node): Node[] {
  return childrenOf(element.startTag as Node, "attributes");
}

export function tagOf(element: Node, text: string): Tag {
  return {
    name: writtenIn(text, element, "name"),
    text: writtenIn(text, element, "startTag"),
    attributes: attributesOf(element).map((own) => [writtenIn(text, own, "key"), writtenIn(text, own, "value")]),
  };
}

function piecesOf(attribute: Node, text: string): (Node | string)[] {
  if (attribute.shorthand) return childrenOf(attribute.key as Node, "name");
  return childrenOf(attribute, "value").map((piece) =>
    piece.type === "SvelteLiteral" ? text.slice(...piece.range) : (piece.expression ?? piece),
  );
}

/** What must stay of an element's name and attributes. */
export function tagsOf(element: Node, tag: Tag, text: string, { allowances, walk, walkPieces }: Walker): unknown {
  const attributes = attributesOf(element).map((attribute) => {
    if (!NAME_AND_VALUE.test(attribute.type)) return walk(attribute);
    const name = writtenIn(text, attribute, "key");
    const pieces = piecesOf(attribute, text);
    const [first] = pieces;
    const place = allowances.takesClasses(name) ? { mayBeMerged: isComponent(tag) } : undefined;
    const isFixed = pieces.length === 1 && typeof first === "string";
    const value = isFixed ? attributeValue(tag, name, first, allowances) : walkPieces(pieces, place);
    return new Part(attribute.range, [name, attribute.boolean === true, value]);
  });
  return [tag.name, attributes];
}
