import type { Exemption } from "@linted/core";
import { pageScriptExemptions } from "./page-scripts.js";
import { testData } from "./test-data.js";
import { variableExemptions } from "./variables.js";

const commentBeforeElse: Exemption = {
  rules: /^@stylistic\/brace-style$/u,
  reason: "A comment may stand between `}` and `else`",
  // The rule has no fix there.
  applies: (flagged, _, { fix }) => flagged === "}" && fix === undefined,
};

export const exemptions: readonly Exemption[] = [
  ...variableExemptions,
  ...pageScriptExemptions,
  commentBeforeElse,
  testData,
];
