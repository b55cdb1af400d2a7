import type { SourceFile } from "@linted/core";
import { mayBeDeeperThan } from "./depth-estimate.js";
import { isBranch, type Parse, syntaxKeysOf } from "../parser/tree.js";

/** Parsers, rules and the type checker all recurse, and some overflow the stack not far beyond this. */
const MAX_DEPTH = 400;

/**
 * People write long sums, which are cheap. Nested objects and templates take typed rules minutes long before the stack
 * ends.
 */
const MAX_DEPTH_OF: Readonly<Record<string, number>> = {
  BinaryExpression: 800,
  ObjectExpression: 130,
  TemplateLiteral: 100,
};

const STACK_OVERFLOW = /call stack size|stack space/u;

/** Each node on the way down uses up its share of the room, which starts at 1. */
function outgrows(room: number, value: unknown): boolean {
  if (!isBranch(value)) return false;
  if (Array.isArray(value)) return value.some((item) => outgrows(room, item));
  const left = room - 1 / (MAX_DEPTH_OF[String(value.type)] ?? MAX_DEPTH);
  return left < 0 || syntaxKeysOf(value).some((key) => outgrows(left, value[key]));
}

function isTooDeep(file: SourceFile, parse: Parse): boolean {
  try {
    return mayBeDeeperThan(MAX_DEPTH, file) && outgrows(1, parse(file));
  } catch (error) {
    return STACK_OVERFLOW.test(String(error));
  }
}

export function nestingRefusal(file: SourceFile, parse: Parse): string | undefined {
  if (!isTooDeep(file, parse)) return undefined;
  return (
    `This file is nested too deeply to lint: the limit is about ${MAX_DEPTH} levels, or 100 of objects or templates. ` +
    `Chains such as "else if" and "a.b.c" nest too. Break up the deepest code, or add the file to "ignores".`
  );
}
