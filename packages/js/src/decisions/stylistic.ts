import { type Decisions, type FullFormat, layout, off, prefixed } from "@linted/core";

const TASTE = off("a matter of taste");
const CHANGES_TREE = off("changes the syntax tree");
const TOO_SLOW_TO_SETTLE = off("mends one line a pass, so a linted-js rule stands in");
const CHANGES_COMMENTS = off("tools read comments as they are written");

const AFTER = { before: false, after: true };

/** type-annotation-spacing lays these out. */
const TYPE_ANNOTATIONS = ["ClassBody", "TSInterfaceBody", "TSTypeLiteral"];

/** The lines that go on with an expression or a declaration, which authors often align by eye. */
const FREE_CONTINUATIONS = {
  CallExpression: { arguments: "off" },
  FunctionDeclaration: { parameters: "off" },
  FunctionExpression: { parameters: "off" },
  MemberExpression: "off",
  outerIIFEBody: "off",
};

const CONTINUED_NODES = ["ConditionalExpression", "VariableDeclaration[declarations.length>1]"];

const ARROW_PARENS = { always: ["always"], avoid: ["as-needed"], block: ["as-needed", { requireForBlockBody: true }] };

const ES5_COMMAS = Object.fromEntries(
  ["arrays", "enums", "exports", "imports", "objects", "tuples"].map((list) => [list, "always-multiline"]),
);

const TRAILING_COMMAS = { all: "always-multiline", es5: { ...ES5_COMMAS, generics: "ignore" }, none: "never" };

const KEYWORDS_BEFORE_PARENS = ["catch", "for", "if", "switch", "while"];

const alwaysIf = (condition: boolean): string => (condition ? "always" : "never");

function indentOptions({ indent, indentCase, unchecked }: FullFormat): unknown[] {
  // linted-js/indent-operands lays out unions and intersections.
  const ignoredNodes = ["TSUnionType", "TSIntersectionType"];
  const freesContinuations = unchecked.includes("continuationIndent");
  if (freesContinuations) ignoredNodes.push(...CONTINUED_NODES);
  if (unchecked.includes("indentCase")) ignoredNodes.push("SwitchStatement");
  const options = {
    SwitchCase: indentCase ? 1 : 0,
    ignoredNodes,
    offsetTernaryExpressions: indent === 2,
    tabLength: indent === "tab" ? 4 : indent,
    ...(freesContinuations && FREE_CONTINUATIONS),
  };
  return [indent, options];
}

function delimiterOptions({ semi }: FullFormat): unknown[] {
  return [{ multiline: { delimiter: semi ? "semi" : "none" }, singleline: { delimiter: "semi" } }];
}

function braceStyleOptions({ braceStyle, unchecked }: FullFormat): unknown[] {
  return unchecked.includes("singleLineBlocks") ? [braceStyle, { allowSingleLine: true }] : [braceStyle];
}

function functionSpacingOptions({ functionSpacing, keywordSpacing }: FullFormat): unknown[] {
  const anonymous = alwaysIf(functionSpacing !== "never");
  const named = alwaysIf(functionSpacing === "always");
  return [{ anonymous, asyncArrow: "always", named, ...(!keywordSpacing && { catch: "ignore" }) }];
}

function keySpacingOptions({ unchecked }: FullFormat): unknown[] {
  const aligned = unchecked.includes("alignment") ? ["ObjectExpression"] : [];
  return [{ ignoredNodes: [...TYPE_ANNOTATIONS, ...aligned] }];
}

function keywordSpacingOptions({ keywordSpacing }: FullFormat): unknown[] {
  const overrides = Object.fromEntries(KEYWORDS_BEFORE_PARENS.map((keyword) => [keyword, { after: false }]));
  return keywordSpacing ? [] : [{ overrides }];
}

/** The rule checks the spaces and the line breaks of a list together, so it leaves both where one is unchecked. */
function listOptions({ arraySpacing, braceSpacing, parenSpacing, unchecked }: FullFormat): unknown[] {
  const spaced = (isSpaced: boolean): object => ({ singleLine: { spacing: alwaysIf(isSpaced) } });
  const overrides: Record<string, object | "off"> = {
    ...(arraySpacing && { "[]": spaced(true) }),
    ...(!braceSpacing && { "{}": spaced(false) }),
    // space-in-parens has the spaces, with the exceptions that this style makes.
    ...(parenSpacing && { "()": "off" }),
    ...(unchecked.includes("arraySpacing") && { "[]": "off" }),
    ...(unchecked.includes("braceSpacing") && { "{}": "off" }),
    ...(unchecked.includes("parenSpacing") && { "()": "off" }),
    ...(unchecked.includes("itemPerLine") && { "[]": "off", "()": "off", "<>": "off" }),
  };
  return Object.keys(overrides).length > 0 ? [{ overrides }] : [];
}

function operatorOptions({ operatorLinebreak }: FullFormat): unknown[] {
  // A union's bars lead their lines in either style.
  const free = operatorLinebreak === "after" ? [":", "=", "?", "|"] : [":", "=", "?"];
  return [operatorLinebreak, { overrides: Object.fromEntries(free.map((operator) => [operator, "ignore"])) }];
}

function innerSpacingOptions({ parenSpacing }: FullFormat): unknown[] {
  return parenSpacing ? ["always"] : [];
}

export const stylisticDecisions: Decisions = prefixed("@stylistic", {
  "arrow-parens": layout(({ arrowParens }) => ARROW_PARENS[arrowParens], "arrowParens"),
  "arrow-spacing": layout(),
  "block-spacing": layout([], "singleLineBlocks"),
  "brace-style": layout(braceStyleOptions, "braceStyle"),
  "comma-dangle": layout(({ trailingComma }) => [TRAILING_COMMAS[trailingComma]], "trailingComma"),
  "comma-spacing": layout(),
  "comma-style": layout(({ commaStyle }) => (commaStyle === "first" ? ["first"] : []), "commaStyle"),
  "computed-property-spacing": layout(innerSpacingOptions, "parenSpacing"),
  "curly-newline": off("brace-style covers it"),
  "dot-location": layout(({ dotLocation }) => [dotLocation], "dotLocation"),
  "eol-last": layout([], "finalNewline"),
  "exp-jsx-props-style": off("experimental"),
  "function-call-spacing": layout(),
  "generator-star-spacing": layout([{ ...AFTER, method: { before: true, after: false } }]),
  "implicit-arrow-linebreak": off("a long body reads better on its own line"),
  indent: layout(indentOptions, "indent"),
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
  "jsx-quotes": layout(({ jsxQuotes }) => (jsxQuotes === "single" ? ["prefer-single"] : []), "jsxQuotes"),
  "jsx-self-closing-comp": CHANGES_TREE,
  "jsx-shorthand-boolean": CHANGES_TREE,
  "jsx-shorthand-fragment": CHANGES_TREE,
  "jsx-tag-spacing": layout([{ beforeClosing: "never" }]),
  "jsx-wrap-multilines": layout([
    {
      arrow: "parens-new-line",
      assignment: "parens-new-line",
      declaration: "parens-new-line",
      return: "parens-new-line",
    },
  ]),
  "key-spacing": layout(keySpacingOptions),
  "keyword-spacing": layout(keywordSpacingOptions, "keywordSpacing"),
  "line-comment-position": TASTE,
  "linebreak-style": off("a file keeps its line endings"),
  "lines-around-comment": TASTE,
  "lines-between-class-members": layout(["always", { exceptAfterSingleLine: true }], "classMemberLines"),
  "list-style": layout(listOptions),
  "max-len": off("no fix can wrap a line"),
  "max-statements-per-line": TOO_SLOW_TO_SETTLE,
  "member-delimiter-style": layout(delimiterOptions, "semi"),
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
  "no-multi-spaces": layout([{ ignoreEOLComments: true }], "alignment"),
  "no-multiple-empty-lines": layout([{ max: 1, maxBOF: 0, maxEOF: 0 }], "emptyLines"),
  "no-tabs": off("indent covers it, and a tab in a string is content"),
  "no-trailing-spaces": layout(),
  "no-whitespace-before-property": layout(),
  "nonblock-statement-body-position": TASTE,
  "one-var-declaration-per-line": TASTE,
  "operator-linebreak": layout(operatorOptions, "operatorLinebreak"),
  "padded-blocks": layout(["never"], "paddedBlocks"),
  "padding-line-between-statements": TASTE,
  "quote-props": CHANGES_TREE,
  quotes: layout(({ quotes }) => [quotes, { allowTemplateLiterals: "always", avoidEscape: true }], "quotes"),
  "rest-spread-spacing": layout(),
  semi: layout(({ semi }) => [alwaysIf(semi)], "semi"),
  "semi-spacing": layout(),
  "semi-style": layout(({ semi }) => [semi ? "last" : "first"], "semi"),
  "space-before-blocks": layout(({ spaceBeforeBlocks }) => (spaceBeforeBlocks ? [] : ["never"]), "spaceBeforeBlocks"),
  "space-before-function-paren": layout(functionSpacingOptions, "functionSpacing"),
  "space-in-parens": layout(innerSpacingOptions, "parenSpacing"),
  "space-infix-ops": layout(),
  "space-unary-ops": layout(),
  "spaced-comment": CHANGES_COMMENTS,
  "switch-colon-spacing": layout(),
  "template-curly-spacing": layout(innerSpacingOptions, "parenSpacing"),
  "template-tag-spacing": layout(),
  "type-annotation-spacing": layout(),
  "type-generic-spacing": layout(),
  "type-named-tuple-spacing": layout(),
  "wrap-iife": TASTE,
  "wrap-regex": TASTE,
  "yield-star-spacing": layout([AFTER]),
});
