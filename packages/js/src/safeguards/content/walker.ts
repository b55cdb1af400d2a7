import type { Allowances, ClassPlace } from "@linted/core";
import { Part } from "@linted/core/internal";
import { childrenOf, type Node } from "../../parser/syntax.js";
import { isBranch, syntaxKeysOf } from "../../parser/tree.js";
import { classPlaceIn, keyNameOf, placesAlong } from "./classes.js";

/** What a printer may add to code of any language, or exchange in it. */
const PUNCTUATION = /[\s"'(),;]+|\b0(?=\.\d)/gu;

/** Reduces syntax trees to what printing must leave of them. */
export interface Walker {
  readonly allowances: Allowances;
  /** The place is given where strings are class names. */
  readonly walk: (value: unknown, place?: ClassPlace) => unknown;
  /** For a node of which some fields do not count. */
  readonly walkFields: (node: Node, except: readonly string[]) => unknown;
  /** For a string that is written as fixed texts and expressions. */
  readonly walkPieces: (pieces: readonly (Node | string)[], place?: ClassPlace) => unknown;
}

/** Reduces the nodes that a language adds to ESTree, and gives nothing for the others. */
export type Dialect = (node: Node, walker: Walker) => unknown;

/** The text of the nodes in a field. */
export function writtenIn(text: string, node: Node, field: string): string {
  return childrenOf(node, field)
    .map(({ range }) => text.slice(...range))
    .join("");
}

/** The operands of a chain, however it is put in parentheses. */
function operandsOf(node: Node, { type, operator }: Node): Node[] {
  if (node.type !== type || node.operator !== operator) return [node];
  return ["left", "right", "types"].flatMap((key) => childrenOf(node, key)).flatMap((part) => operandsOf(part, node));
}

function piecesOf(template: Node): (Node | string)[] {
  const expressions = childrenOf(template, "expressions");
  return childrenOf(template, "quasis").flatMap(({ value }, index) => [
    (value as { raw: string }).raw,
    ...expressions.slice(index, index + 1),
  ]);
}

function literalOf({ value, regex }: Node, place: ClassPlace | undefined, { classesIn }: Allowances): unknown {
  if (isBranch(regex)) return { pattern: regex.pattern, flags: String(regex.flags).split("").sort() };
  return place && typeof value === "string" ? classesIn(value, place) : [typeof value, value];
}

function isPlainKey(node: Node, field: string): boolean {
  if (node.type === "TSEnumMember") return field === "id";
  return field === "key" && (node.computed === false || node.type === "ImportAttribute");
}

export function walkerOf(dialect: Dialect, allowances: Allowances): Walker {
  const walker: Walker = { allowances, walk, walkFields, walkPieces };

  function walkPieces(pieces: readonly (Node | string)[], whole?: ClassPlace): unknown {
    const places = whole && placesAlong(pieces, whole);
    return pieces.map((piece, index) => {
      if (typeof piece !== "string") return walk(piece, places?.[index]);
      return places ? allowances.classesIn(piece, places[index]) : piece;
    });
  }

  /** The table of `test.each`, or code that the settings ask to print. Its language is not known, so its words count. */
  function isSample({ type, tag }: Node): boolean {
    if (type !== "TaggedTemplateExpression") return false;
    return allowances.printsSamples || (tag as Node).property?.name === "each";
  }

  function sampleOf(template: Node): unknown {
    return piecesOf(template).map((piece) =>
      typeof piece === "string" ? piece.replaceAll(PUNCTUATION, "").toLowerCase() : walk(piece),
    );
  }

  function fieldOf(node: Node, field: string, place: ClassPlace | undefined): unknown {
    const value = node[field];
    if (!isBranch(value)) return value;
    if (isPlainKey(node, field)) {
      return new Part((value as Node).range, [value.type === "PrivateIdentifier", keyNameOf(value as Node)]);
    }
    const inner = classPlaceIn(node, field, place, allowances);
    return field === "quasi" && !inner && isSample(node) ? sampleOf(value as Node) : walk(value, inner);
  }

  function walkFields(node: Node, except: readonly string[], place?: ClassPlace): unknown {
    const fields: Record<string, unknown> = {};
    for (const field of syntaxKeysOf(node).filter((key) => !except.includes(key))) {
      const content = fieldOf(node, field, place);
      // Parsers differ in how they leave a field out.
      if (content !== null && content !== undefined) fields[field] = content;
    }
    return fields;
  }

  function contentOf(node: Node, place: ClassPlace | undefined): unknown {
    const { type, operator } = node;
    if (type === "Literal") return literalOf(node, place, allowances);
    if (type === "TemplateLiteral") return [type, walkPieces(piecesOf(node), place)];
    if (/^(?:LogicalExpression|TS(?:Intersection|Union)Type)$/u.test(type)) {
      const operands = operandsOf(node, node).map((operand, index, { length }) =>
        walk(operand, classPlaceIn(node, index === length - 1 ? "right" : "left", place, allowances)),
      );
      // A type may start with its operator.
      return operands.length === 1 ? (operands[0] as Part).content : [operator ?? type, operands];
    }
    return walkFields(node, [], place);
  }

  function walk(value: unknown, place?: ClassPlace): unknown {
    if (Array.isArray(value)) {
      return value.filter((item) => (item as Node | null)?.type !== "EmptyStatement").map((item) => walk(item, place));
    }
    if (!isBranch(value) || !("range" in value)) return value;
    const node = value as Node;
    return dialect(node, walker) ?? new Part(node.range, contentOf(node, place));
  }

  return walker;
}
