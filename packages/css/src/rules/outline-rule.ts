import type { CSSRuleDefinition } from "@eslint/css";
import { correctionOf } from "@linted/core/references";
import { holdsSettings } from "../parser/dialects.js";
import { type Outline, outlineFor, type Statement, valueOf } from "../parser/outline.js";
import { isInstruction } from "../parser/preprocessors.js";
import type { Span } from "../parser/tokens.js";

export type Rule<Options extends unknown[] = []> = CSSRuleDefinition<{ RuleOptions: Options; MessageIds: "fault" }>;

type RuleContext<Options extends unknown[] = []> = Parameters<Rule<Options>["create"]>[0];

export interface Fault {
  readonly at: Span;
  readonly message: string;
}

/** A rule that reads the outline, and so sees into statements of which css-tree keeps only the text. */
export function outlineRule<Options extends unknown[] = []>(
  description: string,
  faultsIn: (outline: Outline, context: RuleContext<Options>) => Iterable<Fault>,
  meta?: Rule<Options>["meta"],
): Rule<Options> {
  return {
    meta: { type: "problem", docs: { description }, schema: [], messages: { fault: "{{message}}" }, ...meta },
    create: (context) => ({
      StyleSheet() {
        const { sourceCode } = context;
        for (const { at, message } of faultsIn(outlineFor(sourceCode), context)) {
          const loc = { start: sourceCode.getLocFromIndex(at.start), end: sourceCode.getLocFromIndex(at.end) };
          context.report({ loc, messageId: "fault", data: { message } });
        }
      },
    }),
  };
}

/** The declarations that a browser will get. */
export function declarationsAmong(statements: readonly Statement[]): Statement[] {
  return statements.filter(
    (statement) =>
      statement.kind === "declaration" &&
      valueOf(statement) !== undefined &&
      !/^[$/]/u.test(statement.head.text) &&
      !isInstruction(statement) &&
      !holdsSettings(statement.parent),
  );
}

/** The end of a message, if one of the names is near. It has the quotes of the messages of @eslint/css. */
export function hintAmong(written: string, names: readonly string[]): string {
  const nearest = correctionOf(written, names);
  return nearest === undefined ? "" : ` Did you mean '${nearest}'?`;
}
