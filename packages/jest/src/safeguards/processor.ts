import type { Project, SourceFile } from "@linted/core";
import type { Processor } from "@linted/js/internal";
import { runnerOf } from "../files.js";

// ESLint lints one file at a time, from `preprocess` to `postprocess`.
let underway: { readonly file: SourceFile; readonly project: Project } | undefined;

export const pluginSettings = {
  // Without a version, no-deprecated-functions looks for Jest and throws where it is not installed.
  version: 30,

  // The plugin follows imports from one package only, and no glob can tell which one a file uses.
  get globalPackage(): string {
    return underway && runnerOf(underway.file, underway.project) === "vitest" ? "vitest" : "@jest/globals";
  },
};

/** Fits the plugin's settings to each file's runner. */
export function runnerProcessor(inherited: Processor, project: Project): Processor {
  return {
    preprocess(text, path) {
      underway = { file: { path, text }, project };
      return inherited.preprocess(text, path);
    },
    postprocess(lists, path) {
      underway = undefined;
      return inherited.postprocess(lists, path);
    },
  };
}
