import { lazyModule, type Project } from "@linted/core";
import { memoizeWeakly, peerSource } from "@linted/core/internal";
import type { AST, Linter } from "eslint";
import type * as Stock from "vue-eslint-parser";
import type { Parse } from "../parser/expressions.js";

const NAME = "vue-eslint-parser";

/** How the parser hands over the `generic` attribute. */
const GENERIC = "void function<";

export interface ParsedComponent extends Linter.ESLintParseResult {
  readonly ast: AST.Program & Pick<Stock.AST.ESLintProgram, "templateBody">;
}

export const stockParser: (project: Project) => typeof Stock = memoizeWeakly((project: Project) =>
  lazyModule<typeof Stock>(peerSource(import.meta.url, project, NAME) ?? import.meta.url, NAME)(),
);

/**
 * The parser rewrites scopes to undo its own translation, which these have not been through. So it gets them only once
 * the template is attached, when all that is left to do is to mark what the template uses and to declare the macros.
 */
function emptyScript({ scopeManager }: Linter.ESLintParseResult): object {
  const loc = { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } };
  const ast = { type: "Program", sourceType: "module", body: [], tokens: [], comments: [], range: [0, 0], loc };
  return {
    ast,
    get scopeManager() {
      return "templateBody" in ast ? scopeManager : undefined;
    },
  };
}

/** Has vue-eslint-parser read the markup around scripts that are parsed already, and joins the two. */
export function withMarkup(
  scripts: Linter.ESLintParseResult,
  { text, options, parseExpression }: { text: string; options: Linter.ParserOptions; parseExpression: Parse },
  project: Project,
): ParsedComponent {
  const parseScript = (code: string): object =>
    code.startsWith(GENERIC) ? parseExpression(code) : emptyScript(scripts);
  const parser = { "<template>": { parseForESLint: parseExpression }, js: { parseForESLint: parseScript } };
  const markup = stockParser(project).parseForESLint(text, { ...options, parser, eslintScopeManager: true });

  // These are the tags around the scripts.
  const tags = markup.ast.tokens as AST.Token[];
  const tokens = [...tags, ...scripts.ast.tokens].sort((one, other) => one.range[0] - other.range[0]);
  const ast = Object.assign(scripts.ast, { tokens, templateBody: markup.ast.templateBody });
  return { ...scripts, ast, services: { ...(scripts.services as object), ...markup.services } };
}
