import type { Linter } from "eslint";
import type { Context } from "../context.js";
import type { Dated } from "../editions.js";
import { memoize } from "../memoize.js";
import { isUnusedDirective, rulesNamedIn } from "../safeguards/directives/findings.js";
import type { Safeguards, SourceFile } from "../safeguards/types.js";
import { locatorIn } from "../text/positions.js";

type Finding = Linter.LintMessage;

export interface ExemptionContext extends Context {
  /** Those of the file's scope. */
  readonly safeguards: Safeguards;
  /** All of the file's, exempt or not. */
  readonly findings: readonly Finding[];
}

/** A place where some rules are wrong, and have no option to say so. Their findings there are dropped. */
export interface Exemption extends Dated {
  readonly rules: RegExp;
  /** Where it holds, and why the code is sound. `explain` and the rule reference show it. */
  readonly reason?: string;
  /** Whether it is about a disable comment for those rules that only looks needless, and not about their findings. */
  readonly isAboutDirectives?: boolean;
  /** It gets the text that the finding flags, as far as the end of its first line. */
  readonly applies: (flagged: string, file: SourceFile, finding: Finding, context: ExemptionContext) => boolean;
}

function flaggedBy({ line, column, endLine, endColumn = 1 }: Finding, file: SourceFile): string {
  const locate = locatorIn(file);
  const start = locate(line, column);
  if (endLine === line) return file.text.slice(start, locate(line, endColumn));
  return file.text.slice(start, locate(line + 1, 1)).replace(/[\n\r\u2028\u2029]+$/u, "");
}

export function withoutExempt(
  findings: readonly Finding[],
  file: SourceFile,
  exemptions: readonly Exemption[],
  given: Omit<ExemptionContext, "findings">,
): Finding[] {
  const context = { ...given, findings };
  const aboutRule = memoize((ruleId: string) => exemptions.filter(({ rules }) => rules.test(ruleId)));

  function exemptionsFor(finding: Finding): Exemption[] {
    const named = isUnusedDirective(finding) ? rulesNamedIn(finding) : [];
    return [
      ...aboutRule(finding.ruleId ?? "").filter(({ isAboutDirectives }) => !isAboutDirectives),
      ...named.flatMap(aboutRule).filter(({ isAboutDirectives }) => isAboutDirectives),
    ];
  }

  function isExempt(finding: Finding): boolean {
    return exemptionsFor(finding).some(({ applies }) => applies(flaggedBy(finding, file), file, finding, context));
  }
  return findings.filter((finding) => !isExempt(finding));
}

/** A pattern for just these rules. */
export function onlyRules(ruleIds: readonly string[]): RegExp {
  return new RegExp(`^(?:${ruleIds.join("|")})$`, "u");
}
