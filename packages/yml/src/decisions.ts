import {
  correctness,
  type Decisions,
  type Format,
  layout,
  off,
  prefixed,
  replacing,
  since,
  suspicious,
} from "@linted/core";

const NARROWEST_INDENT = 2;

/** YAML has no tabs. An entry starts two columns after its hyphen, whatever the indent. */
function indentOptions({ indent }: Format): unknown[] {
  return [indent === "tab" ? NARROWEST_INDENT : Math.max(indent, NARROWEST_INDENT), { indicatorValueIndent: 2 }];
}

export const decisions: Decisions = {
  ...prefixed("yml", {
    "no-empty-key": suspicious(),
    "no-empty-sequence-entry": suspicious(),

    "flow-mapping-curly-newline": layout([{ consistent: true }]),
    "flow-sequence-bracket-newline": layout(["consistent"], "itemPerLine"),
    "flow-sequence-bracket-spacing": layout(({ arraySpacing }) => [arraySpacing ? "always" : "never"], "arraySpacing"),
    indent: layout(indentOptions, "indent"),
    "key-spacing": layout([], "alignment"),
    "no-multiple-empty-lines": layout([{ max: 1, maxBOF: 0, maxEOF: 0 }], "emptyLines"),
    "no-trailing-spaces": layout(),
    quotes: layout(({ quotes }) => [{ prefer: quotes, avoidEscape: true }], "quotes"),

    "block-mapping": off("the flow style is as sound as the block style"),
    "block-mapping-colon-indicator-newline": off("a long value reads better on a line of its own"),
    "block-mapping-question-indicator-newline": off("flags a comment after the question mark, with no fix"),
    "block-sequence": off("the flow style is as sound as the block style"),
    "block-sequence-hyphen-indicator-newline": off("flags a comment after the hyphen, with no fix"),
    "file-extension": off("tools insist on one extension or the other"),
    "flow-mapping-curly-spacing": off("takes quadratic time on long lists; linted-yml/brace-spacing does its work"),
    "key-name-casing": off("the file's reader chooses the keys"),
    "max-len": off("URLs and commands cannot be broken"),
    "no-boolean-key": off("true and false are sound keys for a table of cases"),
    "no-empty-document": off("a file of comments, or a closing ---, is sound"),
    "no-empty-mapping-value": off("workflows and Compose files use empty values"),
    "no-irregular-whitespace": off("flags sound prose; linted-yml/no-false-space finds the harmful cases"),
    "no-tab-indent": off("flags tabs in block scalars; the parser refuses real tab indents"),
    "no-trailing-zeros": off("1.10 may be a version"),
    "plain-scalar": off('unquotes "no" and "on", which YAML 1.1 reads as booleans'),
    "require-string-key": off("status codes and ports are sound keys"),
    "sort-keys": off("order can matter"),
    "sort-sequence-values": off("order is data"),
    "spaced-comment": off("breaks #cloud-config and other comments that tools read"),
    "vue-custom-block/no-parsing-error": off("is for Vue files"),
  }),
  ...prefixed("linted-yml", {
    "brace-spacing": replacing(
      "yml/flow-mapping-curly-spacing",
      layout(({ braceSpacing }) => [braceSpacing ? "always" : "never"], "braceSpacing"),
    ),
    indent: layout(indentOptions, "indent"),
    "no-false-space": suspicious(),
    "no-missing-actions": since(2, correctness()),
    "no-missing-scripts": since(2, correctness()),
    "no-undefined-alias": correctness(),
    "no-undefined-names": since(2, correctness()),
    schema: correctness(),
    "valid-workflow": since(2, correctness()),
    whitespace: layout(),
  }),
};
