import type { Linter } from "eslint";
import { lazy } from "../../memoize.js";
import { type RuleStates, ruleStatesOf } from "../../upstream/linter-calls.js";
import { locatorIn } from "../../text/positions.js";
import type { Read } from "../reading.js";
import type { SourceFile } from "../types.js";
import { isUnusedDirective, judgeDirectives } from "./findings.js";
import { withRemovals } from "./fixes.js";

type Message = Linter.LintMessage;

const MAY_HOLD_DIRECTIVE = /eslint|\/\*\s*global/u;

export interface DirectiveContext {
  readonly file: SourceFile;
  /** The paths under which ESLint has linted the file's blocks. */
  readonly blockPaths: readonly string[];
  /** What ESLint said of the file's own language. */
  readonly ownMessages: readonly Message[];
  /** What the scope decides, for when the final config cannot be had. */
  readonly defaults: RuleStates;
  readonly read: Read | undefined;
}

function keyOf({ line, column, message }: Message): string {
  return `${line}:${column}:${message}`;
}

/** Leaves the findings on directives that are worth reading, with a fix where a rule ran and found nothing. */
export function reviewDirectives(messages: Message[], context: DirectiveContext): Message[] {
  const { file, blockPaths, ownMessages, defaults, read } = context;
  const { path, text } = file;
  if (messages.length === 0 || !MAY_HOLD_DIRECTIVE.test(text)) return messages;

  const rules = lazy(() => ruleStatesOf(text, [path, ...blockPaths]) ?? defaults);
  const linted = { text, locate: locatorIn(file), rules };
  const own = new Set(ownMessages.map(keyOf));
  const isOwn = (message: Message): boolean => own.has(keyOf(message));
  const ofBlocks = new Set(messages.filter((message) => !isOwn(message)));
  const judged = judgeDirectives(messages, isOwn, linted);

  const needless = judged.filter((message) => isUnusedDirective(message) && !ofBlocks.has(message));
  if (needless.length === 0) return judged;
  // In a block that does not parse, no rule has looked.
  const isCertain = rules() !== defaults && !judged.some(({ fatal = false }) => fatal);
  const outcomes = withRemovals(needless, (isCertain ? read?.(file)?.comments : undefined) ?? [], linted);
  return judged.map((message) => outcomes.get(message) ?? message);
}
