import type { Allowances, ClassPlace } from "@linted/core";
import type { Node } from "../../parser/syntax.js";

/** In a table of variants, these hold the names of variants. */
const NAMES_OF_VARIANTS = /^(?:compoundSlots|compoundVariants|defaultVariants)$/u;
const KEEPS_CLASSES = /^(?:filter|join|trim)$/u;

const MERGED: ClassPlace = { mayBeMerged: true };

/** The `tw` of `tw.div` and of `tw(Button)`. */
function rootNameOf(node: Node | undefined): string {
  return node ? (node.name ?? rootNameOf((node.object ?? node.callee) as Node | undefined)) : "";
}

/** The name of a property, however it is quoted. */
export function keyNameOf(key: Node): string {
  return key.name ?? String(key.value);
}

/** Whether the value of a field is the value of its node, or a part of that value. */
function passesOn(node: Node, field: string): boolean {
  switch (node.type) {
    case "ArrayExpression":
    case "ObjectExpression":
    case "SpreadElement":
      return true;
    case "CallExpression":
      return field === "callee" && KEEPS_CLASSES.test(node.callee?.property?.name ?? "");
    case "ConditionalExpression":
      return field !== "test";
    case "LogicalExpression":
      return field === "right" || node.operator !== "&&";
    case "MemberExpression":
      return field === "object";
    case "Property":
      return field === "value" && !NAMES_OF_VARIANTS.test(keyNameOf(node.key as Node));
    default:
      return field === "expression";
  }
}

function takesClassesIn(node: Node, field: string, { takesClasses }: Allowances): boolean {
  if (field === "arguments") return takesClasses(rootNameOf(node.callee));
  if (field === "quasi") return takesClasses(rootNameOf(node.tag as Node));
  return field === "value" && node.type === "Property" && /^class(?:Name)?$/u.test(keyNameOf(node.key as Node));
}

/** Where the strings in a node's field stand, if they are class names. One that is compared, or is a key, is not. */
export function classPlaceIn(
  node: Node,
  field: string,
  place: ClassPlace | undefined,
  allowances: Allowances,
): ClassPlace | undefined {
  if (takesClassesIn(node, field, allowances)) return MERGED;
  if (!place) return undefined;
  if (node.operator === "+") return { ...place, [field === "left" ? "joinsAfter" : "joinsBefore"]: true };
  return passesOn(node, field) ? place : undefined;
}

/** The place of each piece of a string that is written as fixed texts and expressions, in any order. */
export function placesAlong(pieces: readonly (Node | string)[], whole: ClassPlace): ClassPlace[] {
  const joins = (piece: Node | string | undefined, edge: RegExp, atEnd = false): boolean =>
    piece === undefined ? atEnd : typeof piece !== "string" || !edge.test(piece);
  return pieces.map((_, index) => ({
    ...whole,
    joinsBefore: joins(pieces.slice(0, index).findLast(Boolean), /\s$/u, whole.joinsBefore),
    joinsAfter: joins(pieces.slice(index + 1).find(Boolean), /^\s/u, whole.joinsAfter),
  }));
}
