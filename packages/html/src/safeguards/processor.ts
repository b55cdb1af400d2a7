import type { Safeguards, Settings } from "@linted/core";
import { type Block, blocksIn } from "../parser/embedded/blocks.js";
import { underPageDirectives } from "./directives.js";
import { toPage } from "./mapping.js";
import { withoutFalseFindings as judgeScript } from "../exemptions/scripts.js";
import { withoutFalseFindings as judgeMarkup } from "../exemptions/markup.js";
import { type Page, pageOf } from "../parser/page.js";

/** Hands ESLint the page, then each block whose scope is on. */
export function createProcessor({ scopes }: Settings): NonNullable<Safeguards["processor"]> {
  const underway = new Map<string, { page: Page; blocks: readonly Block[] }>();
  return {
    preprocess(text, path) {
      const page = pageOf(text.replace(/^\uFEFF/u, ""));
      const blocks = page.fault ? [] : blocksIn(page).filter(({ kind }) => scopes.has(kind.scope));
      underway.set(path, { page, blocks });
      return [text, ...blocks.map(block => ({ text: block.text, filename: block.kind.filename }))];
    },

    postprocess([ofMarkup = [], ...lists], path) {
      const { page, blocks = [] } = underway.get(path) ?? {};
      underway.delete(path);
      if (!page) return [];
      const ofBlocks = blocks.flatMap((block, index) => judgeScript(page, block, lists[index] ?? [])
        .flatMap(message => toPage(page, block, message)));
      return underPageDirectives(page, judgeMarkup(page, path, ofMarkup), ofBlocks).sort((a, b) => a.line - b.line || a.column - b.column);
    },
  };
}
