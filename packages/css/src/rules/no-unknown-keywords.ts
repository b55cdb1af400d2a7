import type { CSSRuleDefinition } from "@eslint/css";
import { definitionSyntax, type DSNode, type Lexer } from "@eslint/css-tree";
import { outlineFor } from "../parser/outline.js";
import { isVendorSpecific } from "../parser/grammar-gaps.js";
import { readsOpenVariable } from "../parser/variables.js";

const ANY_NAME = /^(?:custom-ident|ident|ident-token|declaration-value|any-value)$/u;

const keywordsByProperty = new Map<string, ReadonlySet<string> | undefined>();

/** The keywords that a property takes outside functions, unless it also takes names that authors choose. */
function collectKeywords(property: string, lexer: Lexer): ReadonlySet<string> | undefined {
  const keywords = new Set(lexer.cssWideKeywords);
  const grammars = new Set<DSNode | null | undefined>([lexer.getProperty(property)?.syntax]);
  const types: string[] = [];
  for (const grammar of grammars) {
    if (!grammar) continue;
    definitionSyntax.walk(grammar, (node) => {
      if (node.type === "Keyword") keywords.add(node.name.toLowerCase());
      if (node.type === "Property") grammars.add(lexer.getProperty(node.name)?.syntax);
      if (node.type !== "Type" || node.name.endsWith("()")) return;
      types.push(node.name);
      grammars.add(lexer.getType(node.name)?.syntax);
    });
  }
  return lexer.getProperty(property) && !types.some((type) => ANY_NAME.test(type)) ? keywords : undefined;
}

function keywordsOf(property: string, lexer: Lexer): ReadonlySet<string> | undefined {
  if (!keywordsByProperty.has(property)) keywordsByProperty.set(property, collectKeywords(property, lexer));
  return keywordsByProperty.get(property);
}

export const rule: CSSRuleDefinition<{ MessageIds: "unknown" }> = {
  meta: {
    type: "problem",
    docs: {
      description:
        "Disallow keywords that a property never takes, in values that `var()` keeps from being checked as a whole",
    },
    schema: [],
    messages: { unknown: "Unknown keyword '{{keyword}}' for property '{{property}}'." },
  },
  create(context) {
    const outline = outlineFor(context.sourceCode);
    const unchecked = new Set(
      outline.statements
        .filter((statement) => statement.kind === "declaration" && readsOpenVariable(statement, outline))
        .map(({ start }) => start),
    );
    return {
      Declaration({ property, value, loc }) {
        if (value.type !== "Value" || !unchecked.has(loc?.start.offset ?? -1) || isVendorSpecific(property)) return;
        for (const node of value.children) {
          if (node.type !== "Identifier" || node.name.startsWith("-")) continue;
          if (keywordsOf(property, context.sourceCode.lexer)?.has(node.name.toLowerCase()) !== false) continue;
          context.report({ node, messageId: "unknown", data: { keyword: node.name, property } });
        }
      },
    };
  },
};
