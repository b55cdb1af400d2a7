import { lazyModule } from "@linted/core";
import type { ESLint, Rule } from "eslint";
import type * as Checks from "./playwright/checks.js";

const loadChecks = lazyModule<typeof Checks>(import.meta.url, "./playwright/checks.js");

const noFocusedTests: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow focused tests in Playwright's suites" },
    hasSuggestions: true,
    schema: [],
    messages: {
      focused: "`.only` makes Playwright skip every other test. Remove it before you commit.",
      remove: "Remove `.only`.",
    },
  },
  create: (context) => (/\.only\b/u.test(context.sourceCode.text) ? loadChecks().onFocusedTests(context) : {}),
};

const noMissingAwait: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Require `await` before Playwright's assertions that wait, and before its steps" },
    hasSuggestions: true,
    schema: [],
    messages: {
      missing: "`{{name}}` needs `await`. Without it the test goes on, and may pass or end before this is done.",
      add: "Add `await`.",
    },
  },
  create: (context) =>
    /\bexpect\b|\.step\b/u.test(context.sourceCode.text) ? loadChecks().onMissingAwaits(context) : {},
};

export const plugin: ESLint.Plugin = {
  meta: { name: "linted-playwright" },
  rules: { "no-focused-tests": noFocusedTests, "no-missing-await": noMissingAwait },
};
