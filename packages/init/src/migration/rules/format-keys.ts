import { isDeepStrictEqual } from "node:util";
import type { FullFormat } from "@linted/core";
import { isRecord } from "@linted/core/internal";
import type { Setting } from "../old-config.js";

type Keys = Partial<FullFormat>;

/** The keys of `format` that a layout rule stands for. */
interface Translation {
  readonly keys: Keys;
  /** Whether the keys say all that the rule did, so that it can go. */
  readonly isWhole: boolean;
}

const spacing = (key: keyof Keys, byDefault: boolean): [unknown, Keys][] => [
  [undefined, { [key]: byDefault }],
  ["always", { [key]: true }],
  ["never", { [key]: false }],
];

const named = (key: keyof Keys, ...values: readonly string[]): [unknown, Keys][] => [
  [undefined, { [key]: values[0] }],
  ...values.map((value): [unknown, Keys] => [value, { [key]: value }]),
];

/** For each rule, its first option and the keys that mean the same. `undefined` is the rule's default. */
const BY_FIRST_OPTION: Readonly<Record<string, readonly [unknown, Keys][]>> = {
  "array-bracket-spacing": spacing("arraySpacing", false),
  "arrow-parens": [
    [undefined, { arrowParens: "always" }],
    ["always", { arrowParens: "always" }],
    ["as-needed", { arrowParens: "avoid" }],
  ],
  "brace-style": named("braceStyle", "1tbs", "stroustrup", "allman"),
  "comma-dangle": [
    [undefined, { trailingComma: "none" }],
    ["never", { trailingComma: "none" }],
    ["always-multiline", { trailingComma: "all" }],
  ],
  "comma-style": named("commaStyle", "last", "first"),
  "dot-location": named("dotLocation", "object", "property"),
  "jsx-quotes": [
    [undefined, { jsxQuotes: "double" }],
    ["prefer-double", { jsxQuotes: "double" }],
    ["prefer-single", { jsxQuotes: "single" }],
  ],
  "object-curly-spacing": spacing("braceSpacing", false),
  "operator-linebreak": named("operatorLinebreak", "after", "before"),
  quotes: named("quotes", "double", "single"),
  semi: spacing("semi", true),
  "space-before-blocks": spacing("spaceBeforeBlocks", true),
  "space-before-function-paren": named("functionSpacing", "always", "never"),
  "space-in-parens": spacing("parenSpacing", false),
};

const WIDEST_INDENT = 16;

function ofIndent([size = 4, details = {}]: readonly unknown[]): Translation | undefined {
  const isWidth = typeof size === "number" && Number.isInteger(size) && size > 0 && size <= WIDEST_INDENT;
  if ((size !== "tab" && !isWidth) || !isRecord(details)) return undefined;
  const { SwitchCase: depth, ...others } = details;
  return {
    keys: { indent: size, ...(depth !== undefined && { indentCase: depth !== 0 }) },
    isWhole: Object.keys(others).length === 0 && [undefined, 0, 1].includes(depth as number),
  };
}

function ofOptions(name: string, options: readonly unknown[]): Translation | undefined {
  if (name === "indent") return ofIndent(options);
  if (name === "arrow-parens" && isDeepStrictEqual(options, ["as-needed", { requireForBlockBody: true }])) {
    return { keys: { arrowParens: "block" }, isWhole: true };
  }
  const [, keys] =
    (Object.hasOwn(BY_FIRST_OPTION, name) ? BY_FIRST_OPTION[name] : [])?.find(([first]) => first === options[0]) ?? [];
  // Our quotes rule makes every exception that a second option can.
  return keys && { keys, isWhole: options.length <= 1 || name === "quotes" };
}

/** Nothing, for a rule that no key stands for. A warning stays a rule, since keys have no severity. */
export function formatKeysOf(ruleId: string, [severity, ...options]: Setting): Translation | undefined {
  const translation =
    ruleId.startsWith("@stylistic/") && severity !== "off"
      ? ofOptions(ruleId.slice("@stylistic/".length), options)
      : undefined;
  return translation && { ...translation, isWhole: translation.isWhole && severity === "error" };
}
