import { isRecord } from "@linted/core/internal";

/** Code of our own making, which is printed as it is. Nothing that a config holds can be one. */
export class Code {
  public constructor(public readonly text: string) {}
}

/** A value with a comment of the old config's above it. */
export class Commented {
  public constructor(
    public readonly value: unknown,
    public readonly comment: string | undefined,
  ) {}
}

const DEEPEST_DATA = 32;
const PLAIN_KEY = /^[a-z_$][\w$]*$/iu;
const LINE_SEPARATORS = /[\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Whether `toSource` can print the value. Functions, instances of classes and circles are no data. */
export function isData(value: unknown, ancestors: readonly unknown[] = []): boolean {
  if (typeof value !== "object" || value === null) return !["function", "symbol", "bigint"].includes(typeof value);
  if (value instanceof RegExp) return true;
  if (ancestors.includes(value) || ancestors.length > DEEPEST_DATA) return false;
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as object);
  return isPlain && Object.values(value).every((item) => isData(item, [...ancestors, value]));
}

function stringSource(text: string): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replaceAll(LINE_SEPARATORS, escaped);
}

function keySource(key: string): string {
  // Written plainly, this key would set the object's prototype.
  if (key === "__proto__") return `[${stringSource(key)}]`;
  return PLAIN_KEY.test(key) ? key : stringSource(key);
}

function indented(text: string, indent = "  "): string {
  return text.replaceAll(/^(?=.)/gmu, indent);
}

function listSource(open: string, items: readonly string[], close: string, width: number): string {
  const padding = open === "{" && items.length > 0 ? " " : "";
  const line = open + padding + items.join(", ") + padding + close;
  if (items.length === 0 || (line.length <= width && !line.includes("\n"))) return line;
  return [open, ...items.map((item) => indented(`${item},`)), close].join("\n");
}

function itemSource(item: unknown, width: number, key?: string): string {
  const { value, comment } = item instanceof Commented ? item : { value: item, comment: undefined };
  const source = toSource(value, width - 2);
  const isShorthand = value instanceof Code && source === key;
  const line = key === undefined || isShorthand ? source : `${keySource(key)}: ${source}`;
  return comment === undefined ? line : `${comment}\n${line}`;
}

/** A value as a JavaScript literal. A list that is longer than the width gets a line for each item. */
export function toSource(value: unknown, width = Infinity): string {
  if (value instanceof Code) return value.text;
  if (value instanceof RegExp) return `new RegExp(${stringSource(value.source)}, ${stringSource(value.flags)})`;
  if (typeof value === "string") return stringSource(value);
  if (Array.isArray(value)) {
    return listSource(
      "[",
      value.map((item) => itemSource(item, width)),
      "]",
      width,
    );
  }
  if (!isRecord(value)) return String(value);
  const properties = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => itemSource(item, width, key));
  return listSource("{", properties, "}", width);
}
