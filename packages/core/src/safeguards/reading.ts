import type { AST } from "eslint";
import { indexAt } from "../text/positions.js";
import type { Safeguards, SourceFile } from "./types.js";

const TEXTS_KEPT = 3;
const DIRECTIVE_START = /^(?:\/[*/]|<!--)\s*eslint-(?:disable|enable)\b/u;

export interface Comment {
  /** With its delimiters. */
  readonly range: AST.Range;
  /** What is there only to hold the comment, such as the braces in JSX. */
  readonly holder?: AST.Range;
  /** The code that the comment speaks of by its place, as plain data. */
  readonly target?: unknown;
}

/** What a language makes of a text. */
class Reading {
  readonly meaning: unknown;
  readonly comments: readonly Comment[];

  constructor(meaning: unknown, comments: readonly Comment[]) {
    this.meaning = meaning;
    this.comments = comments;
  }
}

export type { Reading };

export function isReading(value: unknown): value is Reading {
  return value instanceof Reading;
}

/** Nothing, if the text does not parse. */
export type Read = (file: SourceFile) => Reading | undefined;

/** A language's `meaning`, with the comments that no fix may lose. */
export function withComments(meaning: unknown, comments: readonly Comment[]): unknown {
  return new Reading(
    meaning,
    comments.toSorted((one, other) => one.range[0] - other.range[0]),
  );
}

/** The text without its disable comments, for a language in whose `meaning` comments have a place. */
export function withoutDirectives(text: string, comments: readonly Comment[]): string {
  let kept = "";
  let done = 0;
  for (const { range } of comments.filter((comment) => DIRECTIVE_START.test(text.slice(...comment.range)))) {
    kept += text.slice(done, range[0]);
    [, done] = range;
  }
  return kept + text.slice(done);
}

export function commentAt(comments: readonly Comment[], offset: number): Comment | undefined {
  const comment = comments[indexAt(comments, offset, ({ range }) => range[0])];
  return comment && offset < comment.range[1] ? comment : undefined;
}

/** It keeps the last few readings, since the text that one pass of fixes has tried is where the next pass starts. */
export function readerOf(meaning: NonNullable<Safeguards["meaning"]>): Read {
  let recent: { file: SourceFile; reading: Reading | undefined }[] = [];

  function read(file: SourceFile): Reading | undefined {
    try {
      const value = meaning(file);
      return isReading(value) ? value : new Reading(value, []);
    } catch {
      return undefined;
    }
  }

  return (file) => {
    const known = recent.find((entry) => entry.file.path === file.path && entry.file.text === file.text);
    const entry = known ?? { file, reading: read(file) };
    recent = [entry, ...recent.filter((other) => other !== entry && other.file.path === file.path)].slice(
      0,
      TEXTS_KEPT,
    );
    return entry.reading;
  };
}
