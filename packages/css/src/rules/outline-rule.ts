import type { CSSRuleDefinition } from "@eslint/css";
import type { Project } from "@linted/core";
import { nearestName } from "@linted/core/references";
import { PROJECT_KEY } from "../layers.js";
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

export function projectOf({ settings }: Pick<RuleContext, "settings">): Project | undefined {
  return (settings[PROJECT_KEY] as (() => Project) | undefined)?.();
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

/** The end of a message, if one of the names is near. */
export function didYouMean(written: string, names: Iterable<string>): string {
  const nearest = nearestName(written, [...names]);
  return nearest === undefined ? "" : ` Did you mean '${nearest}'?`;
}
