import type { Spot } from "./types.js";

const MOST_ALTERNATIVES = 12;

/** A keyword that a value breaks. */
export interface Violation extends Spot {
  readonly keyword: string;
  /** The keyword's value in the schema, where it can be traced. */
  readonly expected: unknown;
  /** The validator's own words. */
  readonly text: string;
}

/** What each keyword demands, with `%` for its value. */
const DEMANDS: Readonly<Record<string, string>> = {
  false: "is not allowed here",
  not: "has a form that the schema forbids",
  ambiguous: "fits several of the schema's alternatives, and must fit only one",
  anyOf: "fits none of the schema's alternatives",
  oneOf: "fits none of the schema's alternatives",
  minimum: "must be at least %",
  maximum: "must be at most %",
  exclusiveMinimum: "must be greater than %",
  exclusiveMaximum: "must be less than %",
  multipleOf: "must be a multiple of %",
  minLength: "must have a length of at least %",
  maxLength: "must have a length of at most %",
  minItems: "must have a length of at least %",
  maxItems: "must have a length of at most %",
  minProperties: "has too few properties: the least is %",
  maxProperties: "has too many properties: the most is %",
  uniqueItems: "must not hold the same item twice",
  contains: "lacks an item that the schema requires",
  pattern: "must match the pattern /%/",
  format: "must be a valid %",
};

/** What the value may be instead, where it is the wrong thing altogether. */
export function alternativesIn({ keyword, expected }: Violation): string[] {
  if (expected === undefined) return [];
  if (keyword === "alternatives") return expected as string[];
  if (keyword === "type") {
    return ([expected].flat() as string[]).map((type) =>
      type === "null" ? type : `${/^[aio]/u.test(type) ? "an" : "a"} ${type}`,
    );
  }
  if (keyword === "const") return [JSON.stringify(expected)];
  return keyword === "enum" ? (expected as unknown[]).map((value) => JSON.stringify(value)) : [];
}

function demandOf(violation: Violation): string {
  const { keyword, expected, text } = violation;
  const alternatives = alternativesIn(violation);
  if (alternatives.length > MOST_ALTERNATIVES + 1) {
    alternatives.splice(MOST_ALTERNATIVES, Infinity, `one of ${alternatives.length - MOST_ALTERNATIVES} others`);
  }
  if (alternatives.length > 0) {
    return `must be ${[alternatives.slice(0, -1).join(", "), alternatives.at(-1)].filter(Boolean).join(" or ")}`;
  }

  const demand = expected === undefined ? undefined : DEMANDS[keyword];
  if (demand !== undefined) {
    return demand.replace("%", () => (typeof expected === "string" ? expected : JSON.stringify(expected)));
  }
  const sentence = text.replace(/\.$/u, "").replace("does not have required", "lacks the required");
  return /^Instance (?:has|lacks) /u.test(sentence)
    ? sentence.slice("Instance ".length)
    : `does not fit the schema: ${sentence}`;
}

export function inWords(violation: Violation): string {
  const { path, inKey, keyword } = violation;
  if (path.length === 0) return `The document ${demandOf(violation)}.`;
  const lead = inKey && keyword !== "false" ? "The name of " : "";
  return `${lead}${JSON.stringify(path.join("."))} ${demandOf(violation)}.`;
}
