import type { SourceFile } from "@linted/core";
import type { Processor } from "@linted/js/internal";

/** The file that ESLint is linting. It lints one at a time. */
export const underway: { file?: SourceFile } = {};

export const notingProcessor: Processor = {
  preprocess(text, path) {
    underway.file = { path, text };
    return [text];
  },
  postprocess(lists) {
    underway.file = undefined;
    return lists.flat();
  },
};
