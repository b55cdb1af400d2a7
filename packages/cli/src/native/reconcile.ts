import type { PortableProgram } from "@linted/core";
import type { Candidate, Finding } from "./candidate.js";
import { TYPESCRIPT_PREFIX } from "./rules.js";

const DEPRECATED = `${TYPESCRIPT_PREFIX}no-deprecated`;
const LOOK_AROUND = 400;

/** tsgolint starts at the value before a needless `?.`, which may be lines away. Its suggestion replaces the operator. */
function atOperator(finding: Finding): Finding {
  return { ...finding, range: finding.suggestions[0]?.fix.range ?? finding.range };
}

/** typescript-eslint passes over the key in `object[key]`, and a function that is only named and has an overload in good standing. */
function isExcused({ range: [start, end], message }: Finding, { path, body: text }: Candidate, program: PortableProgram): boolean {
  const before = text.slice(Math.max(start - LOOK_AROUND, 0), start);
  const after = text.slice(end, end + LOOK_AROUND);
  const name = text.slice(start, end);
  if (/[\w$)\].!]\[$/u.test(before) && after.startsWith("]") && message.startsWith(`\`${name}\``)) return true;
  const isCalled = /^\s*(?:\?\.)?[(<`]/u.test(after) || before.endsWith("<");
  return !isCalled && /^[\w$]+$/u.test(name) && program.isPartlyDeprecated(path, name, message.replace(/^.*? is deprecated\.\s*/u, ""));
}

/** Mends the ways in which tsgolint's findings are known to differ from typescript-eslint's. */
export function reconciled(findings: readonly Finding[], candidate: Candidate, program: PortableProgram): Finding[] {
  return findings
    .filter(finding => finding.ruleId !== DEPRECATED || !isExcused(finding, candidate, program))
    .map(finding => (finding.messageId === "neverOptionalChain" ? atOperator(finding) : finding));
}
