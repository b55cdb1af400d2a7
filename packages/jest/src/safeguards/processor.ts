import type { Context, Safeguards } from "@linted/core";
import { tsScope } from "@linted/ts";
import { findingsFor } from "../exemptions.js";
import { type Runner, runnerOf } from "../files.js";

// ESLint lints one file at a time, from `preprocess` to `postprocess`.
let underway: { readonly runner: Runner; readonly text: string } | undefined;

export const pluginSettings = {
  // Without a version, no-deprecated-functions looks for Jest and throws where it is not installed.
  version: 30,

  // The plugin follows imports from one package only, and no glob can tell which one a file uses.
  get globalPackage(): string {
    return underway?.runner === "vitest" ? "vitest" : "@jest/globals";
  },
};

/** Fits the Jest rules to each file's runner. It takes the place of the ts scope's processor, and so calls it. */
export function runnerProcessor(context: Context): NonNullable<Safeguards["processor"]> {
  const inner = tsScope.safeguards?.(context).processor;
  return {
    preprocess(text, path) {
      underway = { text, runner: runnerOf({ path, text }, context.project) };
      return inner?.preprocess(text, path) ?? [text];
    },

    postprocess(lists, path) {
      const { runner = "jest", text = "" } = underway ?? {};
      underway = undefined;
      return findingsFor(runner, text, inner?.postprocess(lists, path) ?? lists.flat());
    },
  };
}
