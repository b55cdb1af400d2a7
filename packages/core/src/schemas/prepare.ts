import { type Schema, schemaArrayKeyword, schemaKeyword, schemaMapKeyword } from "@cfworker/json-schema";
import { isRecord } from "../options/checks.js";

const TYPES: readonly unknown[] = ["array", "boolean", "integer", "null", "number", "object", "string"];
const BOUNDS = [
  ["minimum", "exclusiveMinimum"],
  ["maximum", "exclusiveMaximum"],
] as const;

type Keywords = Record<string, unknown>;

/** What the values of keywords have to be, for validation to make sense. */
const SHAPES: readonly {
  readonly keywords: RegExp;
  readonly expected: string;
  readonly fits: (value: unknown) => boolean;
}[] = [
  {
    keywords: /^type$/u,
    expected: `among ${TYPES.join(", ")}`,
    fits: (value) => [value].flat().every((type) => TYPES.includes(type)),
  },
  { keywords: /^(?:allOf|anyOf|oneOf|enum|required|prefixItems)$/u, expected: "an array", fits: Array.isArray },
  { keywords: /^(?:properties|patternProperties|definitions|\$defs)$/u, expected: "an object", fits: isRecord },
  { keywords: /^(?:\$ref|pattern)$/u, expected: "a string", fits: (value) => typeof value === "string" },
  {
    keywords: /^(?:min|max)(?:imum|Length|Items|Properties)$/u,
    expected: "a number",
    fits: (value) => typeof value === "number",
  },
];

/**
 * The validator reads patterns in Unicode mode, which refuses needless escapes and lone braces that other readers
 * allow.
 */
function inUnicodeMode(pattern: string): string {
  try {
    return new RegExp(pattern, "u").source;
  } catch {
    const asCode = (character: string): string => String.raw`\u{${character.codePointAt(0)?.toString(16) ?? ""}}`;
    const tokens = /\\[pPu]\{[^}]*\}|\\[a-z\d]|\{\d+(?:,\d*)?\}|\\(?<escaped>.)|(?<lone>[{}]|(?<=\\[wds])-)/gisu;
    const mended = pattern.replaceAll(tokens, (token, escaped?: string, lone?: string) => {
      const character = escaped ?? lone;
      return character === undefined ? token : asCode(character);
    });
    return new RegExp(mended, "u").source;
  }
}

/** Rewrites what older drafts say in another way. */
function modernize(schema: Keywords): void {
  if (typeof schema.required === "boolean") delete schema.required;
  for (const [inclusive, exclusive] of BOUNDS) {
    if (typeof schema[exclusive] === "boolean") schema[exclusive] = schema[exclusive] ? schema[inclusive] : undefined;
  }
}

function subschemasOf(keyword: string, value: unknown): [pointer: string, subschema: unknown][] {
  const isList = Array.isArray(value) ? schemaArrayKeyword[keyword] === true : schemaMapKeyword[keyword] === true;
  if (isList) return Object.entries(value as object).map(([key, subschema]) => [`${keyword}/${key}`, subschema]);
  return schemaKeyword[keyword] === true ? [[keyword, value]] : [];
}

/** Readies a schema for the validator, in place, and throws at the first part that is malformed. */
export function prepare(schema: unknown, pointer = "#"): asserts schema is Schema | boolean {
  if (typeof schema === "boolean") return;
  if (!isRecord(schema)) throw new Error(`${pointer === "#" ? "it" : pointer} must be an object`);
  const keywords = schema as Keywords;
  modernize(keywords);
  for (const [keyword, value] of Object.entries(keywords)) {
    const shape = SHAPES.find((candidate) => candidate.keywords.test(keyword));
    if (shape && !shape.fits(value)) throw new Error(`${pointer}/${keyword} must be ${shape.expected}`);
    for (const [step, subschema] of subschemasOf(keyword, value)) prepare(subschema, `${pointer}/${step}`);
  }
  const { pattern, patternProperties } = keywords;
  if (typeof pattern === "string") keywords.pattern = inUnicodeMode(pattern);
  if (isRecord(patternProperties)) {
    keywords.patternProperties = Object.fromEntries(
      Object.entries(patternProperties).map(([key, value]) => [inUnicodeMode(key), value]),
    );
  }
}
