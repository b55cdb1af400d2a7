import { type Decisions, type Format, layout, off, prefixed } from "@linted/core";

const TASTE = off("a matter of taste");
const CHANGES_TREE = off("changes the syntax tree");
const TOO_SLOW_TO_SETTLE = off("mends one line a pass, so a linted-js rule stands in");
const CHANGES_COMMENTS = off("tools read comments as they are written");

const AFTER = { before: false, after: true };

/** type-annotation-spacing lays these out. */
const TYPE_ANNOTATIONS = ["ClassBody", "TSInterfaceBody", "TSTypeLiteral"];

function indentOptions({ indent }: Format): unknown[] {
  // linted-js/indent-operands lays out unions and intersections.
  const ignoredNodes = ["TSUnionType", "TSIntersectionType"];
  return [indent, { SwitchCase: 1, ignoredNodes, offsetTernaryExpressions: indent === 2, tabLength: indent === "tab" ? 4 : indent }];
}

function delimiterOptions({ semi }: Format): unknown[] {
  return [{ multiline: { delimiter: semi ? "semi" : "none" }, singleline: { delimiter: "semi" } }];
}

export const stylisticDecisions: Decisions = prefixed("@stylistic", {
  "arrow-parens": layout(["as-needed", { requireForBlockBody: true }]),
  "arrow-spacing": layout(),
  "block-spacing": layout(),
  "brace-style": layout(["1tbs"]),
  "comma-dangle": layout(["always-multiline"]),
  "comma-spacing": layout(),
  "comma-style": layout(),
  "computed-property-spacing": layout(),
  "curly-newline": off("brace-style covers it"),
  "dot-location": layout(["property"]),
  "eol-last": layout(),
  "exp-jsx-props-style": off("experimental"),
  "function-call-spacing": layout(),
  "generator-star-spacing": layout([{ ...AFTER, method: { before: true, after: false } }]),
  "implicit-arrow-linebreak": off("a long body reads better on its own line"),
  "indent": layout(indentOptions),
  "indent-binary-ops": TOO_SLOW_TO_SETTLE,
  "jsx-child-element-spacing": off("only the author knows whether a space is meant"),
  "jsx-closing-bracket-location": off("fights with indent inside ternaries"),
  "jsx-closing-tag-location": off("moves white space that renders"),
  "jsx-curly-brace-presence": CHANGES_TREE,
  "jsx-curly-newline": TASTE,
  "jsx-curly-spacing": layout([{ when: "never", children: true }]),
  "jsx-equals-spacing": layout(),
  "jsx-first-prop-new-line": layout(),
  "jsx-function-call-newline": TASTE,
  "jsx-indent-props": off("indent covers it"),
  "jsx-max-props-per-line": layout([{ maximum: 1, when: "multiline" }]),
  "jsx-newline": TASTE,
  "jsx-one-expression-per-line": CHANGES_TREE,
  "jsx-pascal-case": off("libraries choose their own names"),
  "jsx-quotes": layout(),
  "jsx-self-closing-comp": CHANGES_TREE,
  "jsx-shorthand-boolean": CHANGES_TREE,
  "jsx-shorthand-fragment": CHANGES_TREE,
  "jsx-tag-spacing": layout([{ beforeClosing: "never" }]),
  "jsx-wrap-multilines": layout([{ arrow: "parens-new-line", assignment: "parens-new-line", declaration: "parens-new-line", return: "parens-new-line" }]),
  "key-spacing": layout([{ ignoredNodes: TYPE_ANNOTATIONS }]),
  "keyword-spacing": layout(),
  "line-comment-position": TASTE,
  "linebreak-style": off("a file keeps its line endings"),
  "lines-around-comment": TASTE,
  "lines-between-class-members": layout(["always", { exceptAfterSingleLine: true }]),
  "list-style": layout(),
  "max-len": off("no fix can wrap a line"),
  "max-statements-per-line": TOO_SLOW_TO_SETTLE,
  "member-delimiter-style": layout(delimiterOptions),
  "multiline-comment-style": CHANGES_COMMENTS,
  "multiline-ternary": TASTE,
  "new-parens": layout(),
  "newline-per-chained-call": TASTE,
  "no-confusing-arrow": TASTE,
  "no-extra-parens": off("parentheses guide the reader, and carry JSDoc casts"),
  "no-extra-semi": CHANGES_TREE,
  "no-floating-decimal": layout(),
  "no-mixed-operators": off("has no fix, and flags everyday arithmetic"),
  "no-mixed-spaces-and-tabs": off("indent covers it"),
  "no-multi-spaces": layout([{ ignoreEOLComments: true }]),
  "no-multiple-empty-lines": layout([{ max: 1, maxBOF: 0, maxEOF: 0 }]),
  "no-tabs": off("indent covers it, and a tab in a string is content"),
  "no-trailing-spaces": layout(),
  "no-whitespace-before-property": layout(),
  "nonblock-statement-body-position": TASTE,
  "one-var-declaration-per-line": TASTE,
  "operator-linebreak": layout(["before", { overrides: { ":": "ignore", "=": "ignore", "?": "ignore" } }]),
  "padded-blocks": layout(["never"]),
  "padding-line-between-statements": TASTE,
  "quote-props": CHANGES_TREE,
  "quotes": layout(({ quotes }) => [quotes, { allowTemplateLiterals: "always", avoidEscape: true }]),
  "rest-spread-spacing": layout(),
  "semi": layout(({ semi }) => [semi ? "always" : "never"]),
  "semi-spacing": layout(),
  "semi-style": layout(({ semi }) => [semi ? "last" : "first"]),
  "space-before-blocks": layout(),
  "space-before-function-paren": layout([{ anonymous: "always", asyncArrow: "always", named: "never" }]),
  "space-in-parens": layout(),
  "space-infix-ops": layout(),
  "space-unary-ops": layout(),
  "spaced-comment": CHANGES_COMMENTS,
  "switch-colon-spacing": layout(),
  "template-curly-spacing": layout(),
  "template-tag-spacing": layout(),
  "type-annotation-spacing": layout(),
  "type-generic-spacing": layout(),
  "type-named-tuple-spacing": layout(),
  "wrap-iife": TASTE,
  "wrap-regex": TASTE,
  "yield-star-spacing": layout([AFTER]),
});
