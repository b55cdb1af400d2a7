import type { PortableProgram } from "@linted/core";
import type { Finding } from "./candidate.js";
import { TYPESCRIPT_PREFIX } from "./rules.js";

const DEPRECATED = `${TYPESCRIPT_PREFIX}no-deprecated`;
const LOOK_AROUND = 400;

/** tsgolint points at the value before a needless `?.`, which may be lines away. */
function atOperator(finding: Finding, text: string): Finding {
  const at = text.indexOf("?.", finding.range[1]);
  return at === -1 ? finding : { ...finding, range: [at, at + "?.".length] };
}

/** typescript-eslint passes over the key in `object[key]`, and a function that is only named and has an overload in good standing. */
function isExcused({ range: [start, end], message }: Finding, text: string, program: PortableProgram): boolean {
  const before = text.slice(Math.max(start - LOOK_AROUND, 0), start);
  const after = text.slice(end, end + LOOK_AROUND);
  const name = text.slice(start, end);
  if (/[\w$)\].!]\[$/u.test(before) && after.startsWith("]") && message.startsWith(`\`${name}\``)) return true;
  const isCalled = /^\s*(?:\?\.)?[(<`]/u.test(after) || before.endsWith("<");
  return !isCalled && /^[\w$]+$/u.test(name) && program.isPartlyDeprecated(name, message.replace(/^.*? is deprecated\.\s*/u, ""));
}

/** Mends the ways in which tsgolint's findings are known to differ from typescript-eslint's. */
export function reconciled(findings: readonly Finding[], text: string, program: PortableProgram): Finding[] {
  return findings
    .filter(finding => finding.ruleId !== DEPRECATED || !isExcused(finding, text, program))
    .map(finding => (finding.messageId === "neverOptionalChain" && !text.startsWith("?.", finding.range[0]) ? atOperator(finding, text) : finding));
}
