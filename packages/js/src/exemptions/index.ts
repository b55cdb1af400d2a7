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
  rules:
    /(?:^|\/)(?:eqeqeq|no-constant-condition|no-empty-pattern|no-explicit-any|no-undef|no-unused-vars|no-useless-escape)$/u,
  reason: "The rule is looser here than in most configs, so a disable comment for it is not called needless",
  isAboutDirectives: true,
  applies: (_, __, finding) => rulesNamedIn(finding).length === 1,
};

const spareBreak: Exemption = {
  since: 2,
  rules: /^no-unreachable$/u,
  reason: "A `break` may end every case, also after a `return`",
  applies: (flagged) => /^break;?$/u.test(flagged),
};

const rejectedWithData: Exemption = {
  since: 2,
  rules: /(?:^|\/)prefer-promise-reject-errors$/u,
  reason: "A rejection may pass on an event or a reply, or carry a status, unless the `strictest` preset is on",
  applies: (flagged, _, __, { settings }) =>
    /reject\((?:\{|[a-z][\w.]*\))/u.test(flagged) && !settings.presets.has("strictest"),
};

export const exemptions: readonly Exemption[] = [
  ...variableExemptions,
  ...globalExemptions,
  ...pageScriptExemptions,
  looserRule,
  spareBreak,
  rejectedWithData,
  commentBeforeElse,
  testData,
];
