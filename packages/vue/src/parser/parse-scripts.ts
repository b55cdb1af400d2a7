import type { Project } from "@linted/core";
import { bareParser, typedParser } from "@linted/ts";
import type { AST, Linter, Scope } from "eslint";
import { isTypeScript, languageOf, scriptCodeOf } from "./scripts.js";
import { codeOf } from "./translation.js";

interface Ranged {
  readonly range?: AST.Range;
}

type IsWritten = (node: Ranged) => boolean;

/** What the translation declares stays in scope, as a name without a declaration. */
function forgetAdded({ scopes }: Scope.ScopeManager, isWritten: IsWritten): void {
  const isOwn = ({ identifier }: Scope.Reference): boolean => isWritten(identifier);
  const isOwnScope = ({ block }: Scope.Scope): boolean => block.type === "Program" || isWritten(block);
  scopes.splice(0, scopes.length, ...scopes.filter(isOwnScope));
  for (const scope of scopes.filter(({ block }) => block.type === "Program")) {
    scope.childScopes = scope.childScopes.filter(isOwnScope);
    scope.references = scope.references.filter(isOwn);
    scope.through = scope.through.filter(isOwn);
    for (const variable of scope.variables) {
      variable.defs = variable.defs.filter(({ name }) => isWritten(name));
      variable.identifiers = variable.identifiers.filter(isWritten);
      variable.references = variable.references.filter(isOwn);
    }
  }
}

function removeAdded({ ast, scopeManager }: Linter.ESLintParseResult, end: number): void {
  const isWritten: IsWritten = ({ range = [0, 0] }) => range[0] < end;
  ast.body = ast.body.filter(isWritten);
  ast.tokens = ast.tokens.filter(isWritten);
  ast.comments = ast.comments.filter(isWritten);
  const first = ast.tokens[0];
  const last = ast.tokens.at(-1);
  const origin = { line: 1, column: 0 };
  ast.range = [first?.range[0] ?? 0, last?.range[1] ?? 0];
  ast.loc = { start: first?.loc.start ?? origin, end: last?.loc.end ?? origin };
  if (scopeManager) forgetAdded(scopeManager, isWritten);
}

/** Parses the very code that stands for the component in programs, so that all components share one. */
export function parseScripts(text: string, options: Linter.ParserOptions, project: Project): Linter.ESLintParseResult {
  const parser = isTypeScript(text) ? typedParser(project) : bareParser(project);
  const own = { ...options, sourceType: "module", ecmaFeatures: { jsx: languageOf(text) !== "ts" } } as const;
  const written = scriptCodeOf(text);
  const parseWritten = (): Linter.ESLintParseResult => parser.parseForESLint(written, own);
  let parsed: Linter.ESLintParseResult;
  try {
    parsed = parser.parseForESLint(codeOf(text), own);
  } catch {
    // The error is to point at the script, and not at what follows it.
    return parseWritten();
  }
  // An unfinished statement, such as `if (ready)`, takes in what follows it.
  const runsOn = parsed.ast.body.some(({ range = [0, 0] }) => range[0] < written.length && range[1] > written.length);
  if (runsOn) return parseWritten();
  removeAdded(parsed, written.length);
  return parsed;
}
