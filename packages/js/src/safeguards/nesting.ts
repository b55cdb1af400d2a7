import type { SourceFile } from "@linted/core";
import { mayBeDeeperThan } from "./depth-estimate.js";
import { isBranch, type Parse, syntaxKeysOf } from "./tree.js";

/** Parsers, rules and the type checker all recurse, and some overflow the stack not far beyond this. */
const MAX_DEPTH = 500;

const STACK_OVERFLOW = /call stack size|stack space/u;

function isDeeperThan(limit: number, value: unknown): boolean {
  if (!isBranch(value)) return false;
  if (Array.isArray(value)) return value.some(item => isDeeperThan(limit, item));
  return limit === 0 || syntaxKeysOf(value).some(key => isDeeperThan(limit - 1, value[key]));
}

function isTooDeep(file: SourceFile, parse: Parse): boolean {
  try {
    return mayBeDeeperThan(MAX_DEPTH, file) && isDeeperThan(MAX_DEPTH, parse(file));
  } catch (error) {
    return STACK_OVERFLOW.test(String(error));
  }
}

export function nestingRefusal(file: SourceFile, parse: Parse): string | undefined {
  if (!isTooDeep(file, parse)) return undefined;
  return `This file is nested too deeply to lint: the limit is ${MAX_DEPTH} levels, and each link of a chain such as "a + b + c" or "else if" is one. `
    + `Break up the deepest code, or add the file to "ignores".`;
}
