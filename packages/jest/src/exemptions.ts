import type { Linter } from "eslint";
import type { Runner } from "./files.js";

/** What Vitest allows and Jest does not: all that a rule reports, or one of its messages. */
const SOUND_IN_VITEST = [
  "jest/no-alias-methods",
  "jest/no-deprecated-functions",
  "jest/no-done-callback",
  "jest/no-jasmine-globals",
  "jest/no-mocks-import",
  "jest/valid-describe-callback",
  "jest/valid-expect modifierUnknown",
  "jest/valid-expect tooManyArgs",
];

/** Vitest also has Chai's assertions, some of which are properties. */
const CHAI_ASSERTION = /\)\s*(?:\.not)?\.to\./u;

/** These misjudge a file unless they recognise every test and suite in it. */
const NEED_THE_OUTLINE = ["jest/no-identical-title", "jest/no-standalone-expect"];

const UNRECOGNISED_BLOCKS = [
  /\b(?:describe|it|test)(?:\.\w+)*\.(?:extend|fails|for|prop|runIf|sequential|shuffle|skipIf)\b|\bdescribe\.concurrent\b/u,
  /^\s*(?:bench|suite|\w+(?:It|Test))\(\s*["'`]/mu,
  /\bimport\s*\{[^{}]*\b(?:it|test)\b[^{}]*\}\s*from\s*["'](?!vitest["'])/u,
];

function doubtfulIn(text: string): string[] {
  return [
    ...SOUND_IN_VITEST,
    ...CHAI_ASSERTION.test(text) ? ["jest/valid-expect matcherNotCalled"] : [],
    ...UNRECOGNISED_BLOCKS.some(pattern => pattern.test(text)) ? NEED_THE_OUTLINE : [],
  ];
}

/** Leaves out the findings that hold only under Jest. */
export function findingsFor(runner: Runner, text: string, messages: Linter.LintMessage[]): Linter.LintMessage[] {
  if (runner === "jest") return messages;
  if (runner === "other") return messages.filter(({ ruleId }) => !ruleId?.startsWith("jest/"));
  const doubtful = new Set<string | null>(doubtfulIn(text));
  return messages.filter(({ ruleId, messageId = "" }) => !doubtful.has(ruleId) && !doubtful.has(`${ruleId ?? ""} ${messageId}`));
}
