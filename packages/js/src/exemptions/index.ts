import type { Exemption } from "@linted/core";
import { rulesNamedIn } from "@linted/core/internal";
import { globalExemptions } from "./globals.js";
import { pageScriptExemptions } from "./page-scripts.js";
import { testData } from "./test-data.js";
import { variableExemptions } from "./variables.js";

const commentBeforeElse: Exemption = {
  rules: /^@stylistic\/brace-style$/u,
  reason: "A comment may stand between `}` and `else`",
  // The rule has no fix there.
  applies: (flagged, _, { fix }) => flagged === "}" && fix === undefined,
};

const looserRule: Exemption = {
  since: 2,
  rules: /(?:^|\/)(?:eqeqeq|no-explicit-any|no-unused-vars|no-useless-escape)$/u,
  reason: "The rule's options are looser than most configs', so a disable comment for it is not called needless",
  isAboutDirectives: true,
  applies: (_, __, finding) => rulesNamedIn(finding).length === 1,
};

export const exemptions: readonly Exemption[] = [
  ...variableExemptions,
  ...globalExemptions,
  ...pageScriptExemptions,
  looserRule,
  commentBeforeElse,
  testData,
];
