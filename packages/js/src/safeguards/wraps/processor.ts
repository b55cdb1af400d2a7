import type { Safeguards, SourceFile } from "@linted/core";
import { withoutBom } from "@linted/core/internal";
import type { Linter } from "eslint";
import type { Parse } from "../../parser/tree.js";
import { joinsLines, withMarkMovedUp } from "./joins.js";
import { listsByLine, type ListStart } from "./lists.js";

export type Processor = NonNullable<Safeguards["processor"]>;
type Message = Linter.LintMessage;

interface Language {
  readonly parse: Parse;
  /** Its own layout rules, besides those of `@stylistic`. */
  readonly layoutRules?: ReadonlySet<string>;
}

const UNCHANGED: Processor = { preprocess: (text) => [text], postprocess: (lists) => lists.flat() };

/** These take a line break for one more space. Rules that are about line breaks join only when their options say so. */
const JOINS_IN_PASSING = /^@stylistic\/(?:.*-spacing|space-.*|arrow-parens|list-style)$/u;

/** Such a comment holds the lines as they are, so the fix guard withholds any join. */
const SAME_LINE_DIRECTIVE = /\s+.*-disable-line\b/uy;

function isAboutList({ ruleId, messageId }: Message): boolean {
  return ruleId === "@stylistic/list-style" && messageId === "shouldNotWrap";
}

/** A finding with no fix has a comment in the way of the join. */
function wantsRewrap(text: string, message: Message): boolean {
  const { fix } = message;
  if (!isAboutList(message) || !fix) return isAboutList(message);
  SAME_LINE_DIRECTIVE.lastIndex = fix.range[0];
  return text.slice(...fix.range).trim() === "" && joinsLines(text, fix) && !SAME_LINE_DIRECTIVE.test(text);
}

/** list-style gives each item a line once the first has one. If it has, the user's options want the join. */
function rewrapped(message: Message, { bracket, first }: ListStart): Message {
  if (first.loc.start.line !== bracket.loc.end.line) return message;
  const [, end] = bracket.range;
  return {
    ...message,
    message: `This list is wrapped, so it should have a line break after its '${bracket.value}'`,
    fix: { range: [end, end], text: "\n" },
  };
}

function listsIn(file: SourceFile, parse: Parse): ReturnType<typeof listsByLine> | undefined {
  try {
    return listsByLine(parse(file));
  } catch {
    return undefined;
  }
}

function withoutJoins(file: SourceFile, messages: Message[], { parse, layoutRules }: Language): Message[] {
  const toRewrap = new Set(messages.filter((message) => wantsRewrap(file.text, message)));
  const lists = toRewrap.size > 0 ? listsIn(file, parse) : undefined;
  return messages.flatMap((message) => {
    const list = toRewrap.has(message) ? lists?.get(message.line) : undefined;
    if (list) return rewrapped(message, list);
    const ruleId = message.ruleId ?? "";
    const mustKeepLines = JOINS_IN_PASSING.test(ruleId) || layoutRules?.has(ruleId);
    if (!mustKeepLines || !message.fix || !joinsLines(file.text, message.fix)) return message;
    const fix = isAboutList(message) ? undefined : withMarkMovedUp(file.text, message.fix);
    return fix ? { ...message, fix } : [];
  });
}

/**
 * Keeps layout from joining lines that someone wrapped. Baselines count findings, so each stays where another fix
 * can mend it, as by wrapping a list in full. One that only a join would mend is dropped.
 */
export function keepingWraps(language: Language, inner: Processor = UNCHANGED): Processor {
  const underway = new Map<string, string>();
  return {
    preprocess(text, path) {
      underway.set(path, withoutBom(text));
      return inner.preprocess(text, path);
    },
    postprocess(lists, path) {
      const file = { path, text: underway.get(path) ?? "" };
      underway.delete(path);
      return inner.postprocess(
        lists.map((messages) => withoutJoins(file, messages, language)),
        path,
      );
    },
  };
}
