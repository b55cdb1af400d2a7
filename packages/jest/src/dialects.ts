import type { Linter } from "eslint";
import type { Runner } from "./runner.js";

/** What Vitest allows and Jest does not: all that a rule reports, or one of its messages. */
const SOUND_IN_VITEST = new Set([
  "jest/no-alias-methods",
  "jest/no-deprecated-functions",
  "jest/no-done-callback",
  "jest/no-jasmine-globals",
  "jest/no-mocks-import",
  "jest/valid-describe-callback",
  "jest/valid-expect modifierUnknown",
  "jest/valid-expect tooManyArgs",
]);

/** These misjudge a file unless they recognise every test and suite in it. */
const NEED_THE_OUTLINE = new Set(["jest/no-identical-title", "jest/no-standalone-expect"]);

const UNRECOGNISED_BLOCKS = [
  /\b(?:describe|it|test)(?:\.\w+)*\.(?:extend|fails|for|prop|runIf|sequential|shuffle|skipIf)\b|\bdescribe\.concurrent\b/u,
  /^\s*(?:bench|suite|\w+(?:It|Test))\(\s*["'`]/mu,
  /\bimport\s*\{[^{}]*\b(?:it|test)\b[^{}]*\}\s*from\s*["'](?!vitest["'])/u,
];

/** Leaves out the findings that hold only under Jest. */
export function findingsFor(runner: Runner, text: string, messages: Linter.LintMessage[]): Linter.LintMessage[] {
  if (runner === "jest") return messages;
  if (runner === "other") return messages.filter(({ ruleId }) => !ruleId?.startsWith("jest/"));
  const isOutlineKnown = !UNRECOGNISED_BLOCKS.some(pattern => pattern.test(text));
  return messages.filter(({ ruleId, messageId = "" }) => {
    const rule = ruleId ?? "";
    return !SOUND_IN_VITEST.has(rule) && !SOUND_IN_VITEST.has(`${rule} ${messageId}`) && (isOutlineKnown || !NEED_THE_OUTLINE.has(rule));
  });
}
