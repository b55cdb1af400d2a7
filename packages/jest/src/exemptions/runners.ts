import type { Exemption, SourceFile } from "@linted/core";
import { memoizeWeakly, onlyRules } from "@linted/core/internal";
import { runnerOf } from "../files.js";

const CHAI_ASSERTION = /\)\s*(?:\.not)?\.to\./u;

const UNRECOGNISED_BLOCKS = [
  /\b(?:describe|it|test)(?:\.\w+)*\.(?:extend|fails|for|prop|runIf|sequential|shuffle|skipIf)\b|\bdescribe\.concurrent\b/u,
  /^[^\S\n]*(?:bench|suite|\w+(?:It|Test))\(\s*["'`]/mu,
  /\bimport\s*\{[^{}]*\b(?:it|test)\b[^{}]*\}\s*from\s*["'](?!vitest["'])/u,
];

const hasChaiAssertions = memoizeWeakly(({ text }: SourceFile) => CHAI_ASSERTION.test(text));
const hasUnrecognisedBlocks = memoizeWeakly(({ text }: SourceFile) =>
  UNRECOGNISED_BLOCKS.some((block) => block.test(text)),
);

function underVitest(
  names: readonly string[],
  reason: string,
  holds: (file: SourceFile, messageId?: string) => boolean = () => true,
): Exemption {
  return {
    rules: onlyRules(names.map((name) => `jest/${name}`)),
    reason,
    applies: (_, file, { messageId }, { project }) => runnerOf(file, project) === "vitest" && holds(file, messageId),
  };
}

export const runnerExemptions: readonly Exemption[] = [
  {
    rules: /^jest\//u,
    reason: "The suite is for a runner other than Jest and Vitest",
    applies: (_, file, __, { project }) => runnerOf(file, project) === "other",
  },
  underVitest(
    [
      "no-alias-methods",
      "no-deprecated-functions",
      "no-done-callback",
      "no-jasmine-globals",
      "no-mocks-import",
      "valid-describe-callback",
    ],
    "Vitest allows it",
  ),
  underVitest(
    ["valid-expect"],
    "Vitest's `expect` takes a message, and has more modifiers",
    (_, messageId) => messageId === "modifierUnknown" || messageId === "tooManyArgs",
  ),
  underVitest(
    ["valid-expect"],
    "Vitest has Chai's assertions, some of which are properties",
    (file, messageId) => messageId === "matcherNotCalled" && hasChaiAssertions(file),
  ),
  underVitest(
    ["no-identical-title", "no-standalone-expect"],
    "The file has kinds of test that only Vitest has, and that the rule does not recognise",
    hasUnrecognisedBlocks,
  ),
];
