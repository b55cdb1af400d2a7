import type { Exemption } from "@linted/core";
import { onlyRules, withoutExempt } from "@linted/core/internal";
import type { Linter } from "eslint";
import type { Statement } from "../parser/outline.js";
import { ofGrammar } from "./grammar.js";
import { outlineIn, statementAt } from "./on-statement.js";
import { ofPreprocessors } from "./preprocessors.js";
import { stylelintComments } from "./stylelint.js";

const BY_GRAMMAR = /^css\/no-invalid-(?:at-rules|properties)$/u;

const faulted = new WeakMap<readonly Linter.LintMessage[], ReadonlySet<Statement | undefined>>();

const echoes: Exemption = {
  since: 2,
  rules: onlyRules(
    ["invalid-calculations", "invalid-media-queries", "missing-var", "unknown-units"].map(
      (name) => `linted-css/no-${name}`,
    ),
  ),
  reason: "The grammar of CSS has found the statement invalid, and one finding is enough",
  applies(_, file, finding, context) {
    const { findings } = context;
    const outline = outlineIn(file, context);
    const statements =
      faulted.get(findings) ??
      new Set(
        withoutExempt(
          findings.filter(({ ruleId }) => BY_GRAMMAR.test(ruleId ?? "")),
          file,
          [...ofGrammar, ...ofPreprocessors],
          context,
        ).map((other) => statementAt(other, file, outline)),
      );
    faulted.set(findings, statements);
    return statements.has(statementAt(finding, file, outline));
  },
};

export const exemptions: readonly Exemption[] = [...ofGrammar, ...ofPreprocessors, echoes, stylelintComments];
