import { lazyModule } from "@linted/core";
import type { Linter } from "eslint";
import { attributeOf, attributeText } from "../parser/elements.js";
import { type Page, perPage } from "../parser/page.js";
import type { Element } from "../parser/tree.js";
import { type Block, blocksIn } from "../parser/embedded/blocks.js";
import { CLASSIC_SCRIPT, kindOf } from "../parser/embedded/kinds.js";
import type * as ScriptGlobals from "../parser/embedded/script-globals.js";

const scriptGlobals = lazyModule<typeof ScriptGlobals>(import.meta.url, "../parser/embedded/script-globals.js");

/** The rules that judge a variable by all its uses, and see only one script. */
const WHOLE_PROGRAM_RULES = new Set(["no-unassigned-vars", "no-unused-vars", "no-useless-assignment", "no-var", "prefer-const"]);
const CODE_ATTRIBUTE = /^(?:on|[@:]|(?:x|v|ng|hx|data)-)/u;
const CODE_ADDRESS = /^\s*javascript:|[?&]\w*(?:callback|onload)=/iu;
const SPLIT_TAG = /<[/!]?[a-z-]{0,6}["'`]\s*$/iu;
const INCLUSION = /^\W*(?:php\s+)?(?:extends|include|require|block|partial|template|render|yield|layout)|^\{\{~?>|^---|script|\bjs\b|_js\b/iu;

function wordsIn(code: string): string[] {
  return code.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];
}

function isEmpty(page: Page, { open, close }: Element): boolean {
  return !attributeOf(open, "src") && page.text.slice(open.end, close?.start).trim() === "";
}

/** Whether the page runs classic scripts that are not in the file as plain code. Those may declare or use any global. */
const hasUnseenScripts = perPage((page) => {
  const seen = new Set(blocksIn(page).map(({ element }) => element));
  return page.tokens.some(token => token.kind === "template" && INCLUSION.test(token.text))
    || page.elements.some(element => kindOf(element) === CLASSIC_SCRIPT && !seen.has(element) && !isEmpty(page, element));
});

const scriptsIn = perPage(page => blocksIn(page).filter(({ kind }) => kind.scope !== "css"));

const globalsIn = perPage(page => new Map(scriptsIn(page)
  .filter(({ kind }) => kind === CLASSIC_SCRIPT)
  .map(block => [block, scriptGlobals().globalsOf(block.text)])));

const declaredIn = perPage(page => new Set([
  ...[...globalsIn(page)].flatMap(([{ text }, globals]) => globals?.map(({ name }) => name) ?? wordsIn(text)),
  ...scriptsIn(page).flatMap(({ text }) => text.match(/(?<=\b(?:window|globalThis|self)\.)[\w$]+(?=\s*(?:\|\||\?\?)?=(?!=))/gu) ?? []),
  ...page.elements.map(({ open }) => attributeText(open, "id")),
]));

/** For each word, in how many scripts and event handlers it occurs. */
const mentionsIn = perPage((page) => {
  const handlers = page.elements
    .flatMap(({ open }) => open.attributes)
    .flatMap(({ name, value }) => (value && (CODE_ATTRIBUTE.test(name) || CODE_ADDRESS.test(value.text)) ? value.text : []));
  const counts = new Map<string, number>();
  for (const code of [...handlers, ...scriptsIn(page).map(({ text }) => text)]) {
    for (const word of new Set(wordsIn(code))) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
});

function sharedOffsets(page: Page, block: Block): Set<number> {
  const shared = globalsIn(page).get(block)?.filter(({ name }) => hasUnseenScripts(page) || (mentionsIn(page).get(name) ?? 0) > 1);
  return new Set(shared?.flatMap(({ offsets }) => offsets));
}

/** Drops the findings in a script that come of the rules not seeing the page around it. */
export function withoutFalseFindings(page: Page, block: Block, messages: readonly Linter.LintMessage[]): Linter.LintMessage[] {
  const offsetOf = (line = 1, column = 1): number => (block.lines[line - 1]?.start ?? 0) + column - 1;
  const shared = messages.some(({ ruleId }) => WHOLE_PROGRAM_RULES.has(ruleId ?? "")) ? sharedOffsets(page, block) : new Set();

  return messages.flatMap((message) => {
    const start = offsetOf(message.line, message.column);
    const end = offsetOf(message.endLine, message.endColumn);
    if (message.ruleId === "no-undef") return hasUnseenScripts(page) || declaredIn(page).has(block.text.slice(start, end)) ? [] : message;
    if (message.ruleId === "no-useless-concat") return SPLIT_TAG.test(block.text.slice(0, start).slice(-80)) ? [] : message;
    if (!WHOLE_PROGRAM_RULES.has(message.ruleId ?? "")) return message;
    // A fix at the start of a declaration changes every variable in it.
    return shared.has(start) || shared.has(message.fix?.range[0]) ? [] : message;
  });
}
