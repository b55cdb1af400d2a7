import {
  correctness,
  type Decisions,
  layout,
  off,
  prefixed,
  replacing,
  safeFix,
  since,
  suggestOnly,
} from "@linted/core";

const BAD_NUMBER = off("valid-json-number reports it");
const UNQUOTED_KEY = off("quote-props reports it");
const BAD_CHARACTER = off("linted-json/valid-characters reports it");
const IN_JSON5 = off("JSON5 allows it");
const SAME_DATA = "the data is compared before and after";
const REWRITES_NUMBER = "it rewrites the number";

/**
 * The parser reads every dialect, so that these rules can name each fault and mend most. Together they accept what
 * `JSON.parse` does.
 */
export const jsonDecisions: Decisions = {
  ...prefixed("jsonc", {
    "comma-dangle": safeFix(SAME_DATA, correctness("never")),
    "no-bigint-literals": correctness(),
    "no-binary-expression": suggestOnly(REWRITES_NUMBER, correctness()),
    "no-dupe-keys": correctness(),
    "no-parenthesized": safeFix(SAME_DATA, correctness()),
    "no-regexp-literals": correctness(),
    "no-sparse-arrays": correctness(),
    "no-template-literals": safeFix(SAME_DATA, correctness()),
    "no-undefined-value": correctness(),
    "no-unicode-codepoint-escapes": safeFix(SAME_DATA, correctness()),
    "quote-props": safeFix(SAME_DATA, correctness("always")),
    quotes: safeFix(SAME_DATA, correctness("double", { allowTemplateLiterals: true })),
    "valid-json-number": suggestOnly(REWRITES_NUMBER, correctness()),

    "array-bracket-newline": layout(["consistent"], "itemPerLine"),
    "array-bracket-spacing": layout(({ arraySpacing }) => [arraySpacing ? "always" : "never"], "arraySpacing"),
    "comma-style": layout(({ commaStyle }) => [commaStyle], "commaStyle"),
    indent: layout(({ indent }) => [indent], "indent"),
    "key-spacing": layout([], "alignment"),
    "object-curly-newline": layout([{ multiline: true, consistent: true }], "itemPerLine"),
    "object-property-newline": layout([{ allowAllPropertiesOnSameLine: true }], "itemPerLine"),

    "no-binary-numeric-literals": BAD_NUMBER,
    "no-floating-decimal": BAD_NUMBER,
    "no-hexadecimal-numeric-literals": BAD_NUMBER,
    "no-infinity": BAD_NUMBER,
    "no-nan": BAD_NUMBER,
    "no-numeric-separators": BAD_NUMBER,
    "no-octal": BAD_NUMBER,
    "no-octal-numeric-literals": BAD_NUMBER,
    "no-plus-sign": BAD_NUMBER,
    "space-unary-ops": BAD_NUMBER,
    "no-escape-sequence-in-identifier": UNQUOTED_KEY,
    "no-number-props": UNQUOTED_KEY,
    "no-irregular-whitespace": BAD_CHARACTER,
    "no-multi-str": BAD_CHARACTER,
    "no-octal-escape": BAD_CHARACTER,
    "no-comments": off("linted-json/no-comments also names the cure"),
    "no-useless-escape": off(String.raw`flags the valid \/`),
    "array-element-newline": off("rows of numbers and flags with their values read better together"),
    auto: off("borrows the rules for scripts, and loads them"),
    "key-name-casing": off("the file's reader chooses the keys"),
    "object-curly-spacing": off("takes quadratic time on long arrays; linted-json/brace-spacing does its work"),
    "sort-array-values": off("order is data"),
    "sort-keys": off("order can matter, as in a package's exports"),
    "vue-custom-block/no-parsing-error": off("is for Vue files"),
  }),
  ...prefixed("linted-json", {
    "brace-spacing": replacing(
      "jsonc/object-curly-spacing",
      layout(({ braceSpacing }) => [braceSpacing ? "always" : "never"], "braceSpacing"),
    ),
    "no-comments": replacing("jsonc/no-comments", correctness()),
    "no-missing-entries": since(2, correctness()),
    "no-missing-scripts": since(2, correctness()),
    schema: correctness(),
    "valid-characters": correctness(),
    "valid-exports": since(2, correctness()),
    "valid-ranges": since(2, correctness()),
    whitespace: layout(),
  }),
};

export const jsoncDecisions: Decisions = {
  "jsonc/comma-dangle": off("JSONC allows trailing commas"),
  "linted-json/no-comments": off("JSONC allows comments"),
};

export const json5Decisions: Decisions = {
  ...prefixed("jsonc", {
    "quote-props": IN_JSON5,
    quotes: IN_JSON5,
    "valid-json-number": IN_JSON5,

    "no-binary-numeric-literals": suggestOnly(REWRITES_NUMBER, correctness()),
    "no-number-props": safeFix(SAME_DATA, correctness()),
    "no-numeric-separators": suggestOnly(REWRITES_NUMBER, correctness()),
    "no-octal": correctness(),
    "no-octal-escape": correctness(),
    "no-octal-numeric-literals": suggestOnly(REWRITES_NUMBER, correctness()),
    "space-unary-ops": safeFix(SAME_DATA, correctness()),
  }),
  "linted-json/valid-characters": IN_JSON5,
};
