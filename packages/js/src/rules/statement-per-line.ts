import type { Rule } from "eslint";
import { indentAt, startsLine } from "./lines.js";

// The selector takes these too. list-style lays out the signatures of an interface.
const NOT_STATEMENTS = new Set(["EmptyStatement", "TSCallSignatureDeclaration", "TSConstructSignatureDeclaration"]);

/** Whether the node is an item of a list that takes a line for each. `case 1: return a;` may stay as it is. */
function needsOwnLine(node: Rule.Node): boolean {
  const { body, cases, consequent } = node.parent as Partial<Record<"body" | "cases" | "consequent", unknown>>;
  if (Array.isArray(consequent)) {
    return consequent.length > 1 && (consequent[0] !== node || node.type !== "BlockStatement");
  }
  const items = body ?? cases;
  return Array.isArray(items) && items[0] !== node;
}

export const statementPerLine: Rule.RuleModule = {
  meta: {
    type: "layout",
    docs: { description: "Start each statement, case and class member on a line of its own" },
    fixable: "whitespace",
    schema: [],
    messages: { crowded: "Start this on a line of its own." },
  },

  create(context) {
    const { sourceCode } = context;
    return {
      ":statement, SwitchCase, ClassBody > *"(node: Rule.Node) {
        if (NOT_STATEMENTS.has(node.type) || !needsOwnLine(node)) return;
        const previous = sourceCode.getTokenBefore(node);
        if (!previous || previous.loc.end.line !== node.loc?.start.line) return;
        // Code without semicolons has one in front of a line that starts with a bracket.
        if (previous.value === ";" && startsLine(sourceCode, previous)) return;
        const gapEnd = sourceCode.getTokenAfter(previous, { includeComments: true })?.range?.[0] ?? previous.range[1];
        const lineBreak = `\n${indentAt(sourceCode, previous)}`;
        context.report({
          loc: node.loc.start,
          messageId: "crowded",
          fix: (fixer) => fixer.replaceTextRange([previous.range[1], gapEnd], lineBreak),
        });
      },
    };
  },
};
