import { lazyModule, type SourceFile } from "@linted/core";
import type tokenize from "js-tokens";

const loadTokenizer = lazyModule<typeof tokenize>(import.meta.url, "js-tokens");

const WITHOUT_JSX = /\.[cm]?ts$/u;
const TRIVIA = new Set(["LineTerminatorSequence", "MultiLineComment", "SingleLineComment", "WhiteSpace", "JSXText"]);
const DECLARATIONS = new Set(["const", "export", "let", "var"]);
const OPENERS = new Set(["(", "[", "{", "TemplateHead"]);
const CLOSERS = new Set([")", "]", "}", "TemplateTail"]);

/** In levels, besides the two tokens. Objects and templates count for this much. */
const BRACKETS_WEIGHT = 3;

/** What lies between one pair of brackets. */
interface Level {
  /** The tokens of the current statement or list item. */
  run: number;
  /** Where the run restarts after a comma, which may be inside type arguments. */
  floor: number;
  /** The depth of the deepest brackets in the run. */
  inner: number;
  deepest: number;
}

function newLevel(): Level {
  return { run: 0, floor: 0, inner: 0, deepest: 0 };
}

/** An element comes as a pair of brackets, and its attributes and children as the items of a list. */
function* tokensOf({ path, text }: SourceFile): Generator<string> {
  const tokens = WITHOUT_JSX.test(path) ? loadTokenizer()(text) : loadTokenizer()(text, { jsx: true });
  let previous = "";
  let isEnding = false;
  for (const { type, value } of tokens) {
    if (TRIVIA.has(type)) continue;
    const mark = type === "JSXPunctuator" ? value : "";
    const isChild = mark === "<" && (previous === ">" || previous === "}");
    if (isChild || mark === "{" || (type === "JSXIdentifier" && previous !== ".")) yield ",";
    if (mark === "<") yield "(";
    else if ((mark === "/" && previous === "<") || (mark === ">" && isEnding)) yield ")";
    else yield type.startsWith("Template") ? type : value;
    isEnding = mark === "/" || (isEnding && mark !== ">");
    previous = mark;
  }
}

/**
 * Whether a file's syntax tree could be deeper than the limit, told without a parse. A tree gains at
 * most about one level for each token of a statement, on top of the deepest brackets in that statement.
 */
function exceeds(limit: number, file: SourceFile): boolean {
  const outer: Level[] = [];
  let level = newLevel();
  let previous = "";
  for (const token of tokensOf(file)) {
    const startsStatement =
      previous === ";" ? token !== "else" : DECLARATIONS.has(token) && previous !== "." && previous !== "as";
    if (startsStatement) Object.assign(level, { run: 0, floor: 0, inner: 0 });
    else if (token === ",") Object.assign(level, { run: level.floor, inner: 0 });
    else if (token === "<") level.floor = level.run;
    previous = token;

    if (CLOSERS.has(token)) {
      const closed = level;
      level = outer.pop() ?? newLevel();
      level.inner = Math.max(level.inner, closed.deepest + BRACKETS_WEIGHT);
    }
    level.run += 1;
    level.deepest = Math.max(level.deepest, level.run + level.inner);
    if (level.deepest + BRACKETS_WEIGHT * outer.length > limit) return true;
    if (OPENERS.has(token)) {
      outer.push(level);
      level = newLevel();
    }
  }
  return false;
}

/** By path, the last text that was found to be within a limit. Admission and the survey ask about the same one. */
const shallow = new Map<string, { readonly text: string; readonly limit: number }>();

export function mayBeDeeperThan(limit: number, file: SourceFile): boolean {
  const known = shallow.get(file.path);
  if (known?.text === file.text && known.limit <= limit) return false;
  if (exceeds(limit, file)) return true;
  shallow.set(file.path, { text: file.text, limit });
  return false;
}

/** Not far beyond this, oxc's parser overflows its stack, which ends the process. */
const SAFE_DEPTH = 2000;

export function mayOverflow(file: SourceFile): boolean {
  return file.text.length > SAFE_DEPTH && mayBeDeeperThan(SAFE_DEPTH, file);
}
