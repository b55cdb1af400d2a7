import type { AST } from "eslint";
import type { Finding } from "./candidate.js";

/** Words a hit of oxlint's as ESLint would, or gives nothing where that takes a syntax tree. */
type Wording = (text: string, range: AST.Range) => Omit<Finding, "range" | "ruleId"> | undefined;

const LOOK_AROUND = 200;

const explicitAny: Wording = (text, range) => {
  const before = text.slice(Math.max(range[0] - LOOK_AROUND, 0), range[0]);
  const isSpecial = /(?:\bkeyof|\.\.\.\s*[\w$]+\s*:|\*\/)[\s(]*$/u.test(before) && !text.startsWith("[]", range[1]);
  if (isSpecial) return undefined;
  const suggest = (messageId: string, type: string, why: string): Finding["suggestions"][number] =>
    ({ messageId, fix: { range, text: type }, desc: `Use \`${type}\` instead, this ${why}.` });
  return {
    messageId: "unexpectedAny",
    message: "Unexpected any. Specify a different type.",
    suggestions: [
      suggest("suggestUnknown", "unknown", "will force you to explicitly, and safely assert the type is correct"),
      suggest("suggestNever", "never", "is useful when instantiating generic type parameters that you don't need to know the type of"),
    ],
  };
};

const OPTIONAL_CHAIN = "Consider using the optional chain operator `?.` instead. "
  + "This operator includes runtime checks, so it is safer than the compile-only non-null assertion operator.";

/** Before a call, or a member that is not assigned to, the rule suggests an optional chain. */
const nonNullAssertion: Wording = (text, [start, end]) => {
  const after = text.slice(end, end + LOOK_AROUND);
  const isCalled = after.startsWith("(") && !/\bnew\s*$/u.test(text.slice(Math.max(start - LOOK_AROUND, 0), start));
  const isRead = /^\.[\w$]+[(.]/u.test(after);
  if (!isCalled && !isRead && /^[\s)]*(?:[(./<[]|\?\.)/u.test(after)) return undefined;
  const fix: Finding["fix"] = { range: [end - 1, end], text: isCalled ? "?." : "?" };
  const suggestions = isCalled || isRead ? [{ messageId: "suggestOptionalChain", fix, desc: OPTIONAL_CHAIN }] : [];
  return { messageId: "noNonNull", message: "Forbidden non-null assertion.", suggestions };
};

/** These two report on so many files of an old codebase that parsing each for them would undo the gain. */
const WORDINGS = new Map([
  ["@typescript-eslint/no-explicit-any", explicitAny],
  ["@typescript-eslint/no-non-null-assertion", nonNullAssertion],
]);

/** A rule's findings, if they follow from oxlint's hits alone. */
export function verbatim(ruleId: string, text: string, hits: readonly AST.Range[]): Finding[] | undefined {
  const findings = hits.flatMap((range) => {
    const wording = WORDINGS.get(ruleId)?.(text, range);
    return wording ? [{ ...wording, ruleId, range }] : [];
  });
  return findings.length === hits.length ? findings : undefined;
}
