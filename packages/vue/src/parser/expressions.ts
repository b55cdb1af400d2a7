import type { Project } from "@linted/core";
import { typedParser } from "@linted/ts";
import type { AST, Linter } from "eslint";
import * as espree from "espree";

/** JavaScript would read `pick<Row>(rows)` as two comparisons. */
const TYPE_ARGUMENTS = /[\w$]<[^]*>/u;

export type Parse = (code: string) => Linter.ESLintParseResult;

const OPTIONS = { comment: true, loc: true, range: true, tokens: true, sourceType: "module" } as const;

function asJavaScript(code: string): Linter.ESLintParseResult {
  return { ast: espree.parse(code, { ...OPTIONS, ecmaVersion: "latest" }) as unknown as AST.Program };
}

/** A template has hundreds of expressions. Nearly all are JavaScript, whose parser is many times quicker to start. */
export function expressionParser(isTypeScript: boolean, project: Project): Parse {
  if (!isTypeScript) return asJavaScript;
  const parser = typedParser(project);
  return (code) => {
    try {
      if (!TYPE_ARGUMENTS.test(code)) return asJavaScript(code);
    } catch {
      // It may be TypeScript.
    }
    return parser.parseForESLint(code, { ...OPTIONS, filePath: "expression.ts" });
  };
}
