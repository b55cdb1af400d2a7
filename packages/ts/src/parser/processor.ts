import type { Safeguards, SourceFile } from "@linted/core";
import { type Doubts, withoutDoubtful } from "../exemptions/type-gaps.js";

/** The file that ESLint is linting, and what its parser has learnt. ESLint lints one at a time. */
export const underway: { file?: SourceFile; doubts?: Doubts } = {};

export const typesProcessor: NonNullable<Safeguards["processor"]> = {
  preprocess(text, path) {
    Object.assign(underway, { file: { path, text }, doubts: undefined });
    return [text];
  },
  postprocess(lists, path) {
    const { doubts } = underway;
    Object.assign(underway, { file: undefined, doubts: undefined });
    return doubts ? withoutDoubtful(lists.flat(), doubts, path) : lists.flat();
  },
};
