import { createHash, randomUUID } from "node:crypto";
import path from "node:path";
import { memoize } from "../memoize.js";
import { type Answer, restOn } from "./answers.js";
import { decode, entriesOf, readBytes, readText, statOf } from "./disk.js";

/**
 * The only way to the disk for scopes, rules and exemptions. A verdict rests on each answer that it gets, so the
 * narrower the question, the longer it stays in the cache. A path is absolute, or starts at the root.
 */
export interface Door {
  /** The files in folders that are not ignored, relative to the root with forward slashes. */
  readonly files: readonly string[];
  /** Those of `files` that match. */
  readonly find: (pattern: RegExp) => readonly string[];
  /** The text of each of `files` that matches. */
  readonly readAll: (pattern: RegExp) => ReadonlyMap<string, string>;
  /** The text of any file. */
  readonly read: (file: string) => string | undefined;
  /** What a path leads to. Some systems pass over its letter case. */
  readonly kindOf: (target: string) => "file" | "folder" | undefined;
  /** The names in any folder that match, as the disk spells them. */
  readonly list: (folder: string, pattern: RegExp) => readonly string[];
}

/** A pattern's source and flags. */
type Pattern = readonly [source: string, flags: string];

const ANY_NAME = /(?:)/u;

function spelt(pattern: RegExp): Pattern {
  // A scope in plain JavaScript may give a string.
  const { source, flags } = new RegExp(pattern);
  return [source, flags];
}

function matching(names: readonly string[], pattern: Pattern): string[] {
  const expression = new RegExp(...pattern);
  return names.filter((name) => name.search(expression) !== -1);
}

const QUESTIONS = {
  bytes: readBytes,
  kind(target: string): ReturnType<Door["kindOf"]> {
    const stats = statOf(target);
    return stats && (stats.isDirectory() ? "folder" : "file");
  },
  names: (folder: string, pattern: Pattern) =>
    matching(
      entriesOf(folder).map(({ name }) => name),
      pattern,
    ),
  files: (_root: string, pattern: Pattern, files: readonly string[]) => matching(files, pattern),
  texts: (root: string, pattern: Pattern, files: readonly string[]) =>
    matching(files, pattern).map((file) => [file, readText(path.join(root, file)) ?? ""] as const),
  /** What came over the network goes out of date without a change on the disk, so this answer never holds. */
  download: (_copy: string) => randomUUID(),
};

type Question = keyof typeof QUESTIONS;
type Asked = [target: string, pattern?: Pattern, files?: readonly string[]];

function answerTo(question: Question, asked: Asked): { value: unknown; answer: Answer } {
  const value = (QUESTIONS[question] as (...parts: Asked) => unknown)(...asked);
  const bytes = value instanceof Uint8Array ? value : JSON.stringify(value);
  const digest = value === undefined ? "none" : createHash("sha1").update(bytes).digest("base64url");
  return { value, answer: JSON.stringify([digest, question, ...asked.slice(0, 2)]) };
}

/** The door for core's own rules, which have no project at hand. Paths are absolute. */
export function ask<Name extends Question>(
  question: Name,
  ...asked: Parameters<(typeof QUESTIONS)[Name]> & Asked
): ReturnType<(typeof QUESTIONS)[Name]> {
  const { value, answer } = answerTo(question, asked);
  restOn([answer]);
  return value as ReturnType<(typeof QUESTIONS)[Name]>;
}

export function askForText(file: string): string | undefined {
  const bytes = ask("bytes", file);
  return bytes && decode(bytes);
}

/** Whether the disk would answer the same again. The projects are those of the run. */
export function stillHolds(answer: Answer, projects: readonly (Door & { readonly root: string })[]): boolean {
  const [, question, target, pattern] = JSON.parse(answer) as [unknown, Question, string, Pattern?];
  const isSame = (asked: Asked): boolean => answerTo(question, asked).answer === answer;
  if (question !== "files" && question !== "texts") return isSame(pattern ? [target, pattern] : [target]);
  const atRoot = projects.filter(({ root }) => root === target);
  return atRoot.length > 0 && atRoot.every(({ files }) => isSame([target, pattern, files]));
}

export function doorTo(root: string, files: readonly string[]): Door {
  const found = memoize((pattern: string) => ask("files", root, JSON.parse(pattern) as Pattern, files));
  const find: Door["find"] = (pattern) => found(JSON.stringify(spelt(pattern)));
  return {
    get files() {
      return find(ANY_NAME);
    },
    find,
    readAll: (pattern) => new Map(ask("texts", root, spelt(pattern), files)),
    read: (file) => askForText(path.resolve(root, file)),
    kindOf: (target) => ask("kind", path.resolve(root, target)),
    list: (folder, pattern) => ask("names", path.resolve(root, folder), spelt(pattern)),
  };
}
