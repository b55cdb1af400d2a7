import type { Exemption } from "@linted/core";
import { idiomExemptions } from "./idioms.js";
import { assertionWithoutAwait } from "./playwright.js";
import { runnerExemptions } from "./runners.js";

const TYPE_CHECK = /@ts-expect-error|\b(?:Assert|Expect|expectType\w*)</u;

const checksTypes: Exemption = {
  rules: /^jest\/expect-expect$/u,
  reason: "In a file that checks types, the compiler asserts",
  applies: (_, { text }) => TYPE_CHECK.test(text),
};

const titleWithKeyword: Exemption = {
  rules: /^jest\/valid-title$/u,
  reason: 'A title may start with the name of its function, as in `test("test mode is off", …)`',
  applies: (_, __, { messageId }) => messageId === "duplicatePrefix",
};

export const exemptions: readonly Exemption[] = [
  ...runnerExemptions,
  checksTypes,
  titleWithKeyword,
  ...idiomExemptions,
  assertionWithoutAwait,
];
