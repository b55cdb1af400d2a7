import type { AST, Rule, SourceCode } from "eslint";
import { indentAt, startsLine } from "./lines.js";

type Chain = Rule.Node & { readonly left: Rule.Node; readonly right: Rule.Node; readonly types?: readonly Rule.Node[] };

const CHAINS = ["BinaryExpression", "LogicalExpression", "TSIntersectionType", "TSUnionType"];
const BEFORE_A_TYPE = new Set(["=", ":", "=>", "(", "<", "["]);

/** Parentheses start a chain of their own. */
function isLink(sourceCode: SourceCode, node: Rule.Node): boolean {
  const isParenthesized =
    sourceCode.getTokenBefore(node)?.value === "(" && sourceCode.getTokenAfter(node)?.value === ")";
  return CHAINS.includes(node.type) && CHAINS.includes(node.parent?.type ?? "") && !isParenthesized;
}

/** Each operator of the chain, and the token after it. */
function jointsOf(sourceCode: SourceCode, chain: Chain): AST.Token[] {
  const operands = chain.types ?? [chain.left, chain.right];
  const operators = operands
    .slice(0, -1)
    .flatMap((operand) => sourceCode.getTokenAfter(operand, ({ value }) => value !== ")") ?? []);
  return [
    ...operators.flatMap((operator) => [operator, sourceCode.getTokenAfter(operator) ?? operator]),
    ...operands.flatMap((operand) => (isLink(sourceCode, operand) ? jointsOf(sourceCode, operand as Chain) : [])),
  ];
}

/**
 * Measures every line from the chain's first, and not from the line above, so that one pass mends a chain of any
 * length.
 */
export const indentOperands: Rule.RuleModule = {
  meta: {
    type: "layout",
    docs: { description: "Indent the lines that continue a chain of operators, a union or an intersection" },
    fixable: "whitespace",
    schema: [{ oneOf: [{ type: "integer", minimum: 0 }, { enum: ["tab"] }] }],
    messages: { misaligned: "Expected an indent of {{width}} for this operand." },
  },

  create(context) {
    const { sourceCode } = context;
    const [indent = 2] = context.options as [(number | "tab")?];
    const step = indent === "tab" ? "\t" : " ".repeat(indent);

    function align(token: AST.Token, wanted: string): void {
      if (!startsLine(sourceCode, token) || indentAt(sourceCode, token) === wanted) return;
      const range: AST.Range = [token.range[0] - token.loc.start.column, token.range[0]];
      context.report({
        loc: token.loc,
        messageId: "misaligned",
        data: { width: String(wanted.length) },
        fix: (fixer) => fixer.replaceTextRange(range, wanted),
      });
    }

    function check(chain: Chain): void {
      const first = sourceCode.getFirstToken(chain);
      if (!first || (!chain.types && chain.loc?.start.line === chain.loc?.end.line) || isLink(sourceCode, chain)) {
        return;
      }
      let wanted = indentAt(sourceCode, first) + (startsLine(sourceCode, first) ? "" : step);

      // The indent rule leaves even the first line of a type alone.
      const before = sourceCode.getTokenBefore(first);
      if (chain.types && before && BEFORE_A_TYPE.has(before.value) && startsLine(sourceCode, first)) {
        wanted = indentAt(sourceCode, before) + step;
        align(first, wanted);
      }
      for (const token of jointsOf(sourceCode, chain)) align(token, wanted);
    }

    return { [CHAINS.join(", ")]: (node: Rule.Node) => check(node as Chain) };
  },
};
