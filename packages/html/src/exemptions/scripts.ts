import { type Exemption, lazyModule, type SourceFile } from "@linted/core";
import { locatorIn, memoizeWeakly, onlyRules } from "@linted/core/internal";
import { attributeOf, attributeText } from "../parser/elements.js";
import { type Page } from "../parser/page.js";
import type { Element } from "../parser/tree.js";
import { type Block, blocksIn } from "../parser/embedded/blocks.js";
import { CLASSIC_SCRIPT, kindOf } from "../parser/embedded/kinds.js";
import type * as ScriptGlobals from "../parser/embedded/script-globals.js";

const scriptGlobals = lazyModule<typeof ScriptGlobals>(import.meta.url, "../parser/embedded/script-globals.js");

/** The rules that judge a variable by all its uses, and see only one script. */
const WHOLE_PROGRAM_RULES = onlyRules([
  "no-unassigned-vars",
  "no-unused-vars",
  "no-useless-assignment",
  "no-var",
  "prefer-const",
]);
const CODE_ATTRIBUTE = /^(?:on|[@:]|(?:x|v|ng|hx|data)-)/u;
const CODE_ADDRESS = /^\s*javascript:|[?&]\w*(?:callback|onload)=/iu;
const SPLIT_TAG = /<[/!]?[a-z-]{0,6}["'`]\s*$/iu;
const INCLUSION =
  /^\W*(?:php\s+)?(?:extends|include|require|block|partial|template|render|yield|layout)|^\{\{~?>|^---|script|\bjs\b|_js\b/iu;

function wordsIn(code: string): string[] {
  return code.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];
}

function isEmpty(page: Page, { open, close }: Element): boolean {
  return !attributeOf(open, "src") && page.text.slice(open.end, close?.start).trim() === "";
}

/**
 * Whether the page runs classic scripts that are not in the file as plain code. Those may declare or use any global.
 */
const hasUnseenScripts = memoizeWeakly((page: Page) => {
  const seen = new Set(blocksIn(page).map(({ element }) => element));
  return (
    page.tokens.some((token) => token.kind === "template" && INCLUSION.test(token.text)) ||
    page.elements.some((element) => kindOf(element) === CLASSIC_SCRIPT && !seen.has(element) && !isEmpty(page, element))
  );
});

const scriptsIn = memoizeWeakly((page: Page) => blocksIn(page).filter(({ kind }) => kind.scope !== "css"));

const globalsIn = memoizeWeakly(
  (page: Page) =>
    new Map(
      scriptsIn(page)
        .filter(({ kind }) => kind === CLASSIC_SCRIPT)
        .map((block) => [block, scriptGlobals().globalsOf(block.text)]),
    ),
);

const declaredIn = memoizeWeakly(
  (page: Page) =>
    new Set([
      ...[...globalsIn(page)].flatMap(([{ text }, globals]) => globals?.map(({ name }) => name) ?? wordsIn(text)),
      ...scriptsIn(page).flatMap(
        ({ text }) => text.match(/(?<=\b(?:window|globalThis|self)\.)[\w$]+(?=\s*(?:\|\||\?\?)?=(?!=))/gu) ?? [],
      ),
      ...page.elements.map(({ open }) => attributeText(open, "id")),
    ]),
);

/** For each word, in how many scripts and event handlers it occurs. */
const mentionsIn = memoizeWeakly((page: Page) => {
  const handlers = page.elements
    .flatMap(({ open }) => open.attributes)
    .flatMap(({ name, value }) =>
      value && (CODE_ATTRIBUTE.test(name) || CODE_ADDRESS.test(value.text)) ? value.text : [],
    );
  const counts = new Map<string, number>();
  for (const code of [...handlers, ...scriptsIn(page).map(({ text }) => text)]) {
    for (const word of new Set(wordsIn(code))) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
});

/** A block, as the file that its findings are about. */
export interface BlockFile extends SourceFile {
  readonly page: Page;
  readonly block: Block;
}

const sharedOffsetsIn = memoizeWeakly(({ page, block }: BlockFile) => {
  const isShared = (name: string): boolean => hasUnseenScripts(page) || (mentionsIn(page).get(name) ?? 0) > 1;
  const shared = globalsIn(page)
    .get(block)
    ?.filter(({ name }) => isShared(name));
  return new Set<number | undefined>(shared?.flatMap(({ offsets }) => offsets));
});

function isBlock(file: SourceFile): file is BlockFile {
  return "block" in file;
}

// The rules see one script, and not the page around it.
export const scriptExemptions: readonly Exemption[] = [
  {
    rules: /^no-undef$/u,
    reason: "Another script of the page may declare the name, or an element has it as its id",
    applies: (name, file) => isBlock(file) && (hasUnseenScripts(file.page) || declaredIn(file.page).has(name)),
  },
  {
    rules: /^no-useless-concat$/u,
    reason: "A tag in a page's script is split so that it does not end the script",
    applies(_, file, { line, column }) {
      const start = locatorIn(file)(line, column);
      return isBlock(file) && SPLIT_TAG.test(file.text.slice(0, start).slice(-80));
    },
  },
  {
    rules: WHOLE_PROGRAM_RULES,
    reason: "Another script or an event handler of the page may use the variable",
    applies(_, file, { line, column, fix }) {
      if (!isBlock(file)) return false;
      // A fix at the start of a declaration changes every variable in it.
      return [locatorIn(file)(line, column), fix?.range[0]].some((offset) => sharedOffsetsIn(file).has(offset));
    },
  },
];
