import type { Context, Safeguards } from "@linted/core";
import { byPlace, withoutBom, withoutExempt } from "@linted/core/internal";
import { type Block, blocksIn } from "../parser/embedded/blocks.js";
import { underPageDirectives } from "./directives.js";
import { toPage } from "./mapping.js";
import { type BlockFile, scriptExemptions } from "../exemptions/scripts.js";
import { type Page, pageOf } from "../parser/page.js";

/** Hands ESLint the page, then each block whose scope is on. */
export function createProcessor(context: Context): NonNullable<Safeguards["processor"]> {
  const { scopes } = context.settings;
  const underway = new Map<string, { page: Page; blocks: readonly Block[] }>();
  return {
    preprocess(text, path) {
      const page = pageOf(withoutBom(text));
      const blocks = page.fault ? [] : blocksIn(page).filter(({ kind }) => scopes.has(kind.scope));
      underway.set(path, { page, blocks });
      return [text, ...blocks.map((block) => ({ text: block.text, filename: block.kind.filename }))];
    },

    postprocess([ofMarkup = [], ...lists], path) {
      const { page, blocks = [] } = underway.get(path) ?? {};
      underway.delete(path);
      if (!page) return [];
      const ofBlocks = blocks.flatMap((block, index) => {
        const file: BlockFile = { path, text: block.text, page, block };
        // This comes before the page's directives, so that one for an exempt finding counts as needless.
        const faults = withoutExempt(lists[index] ?? [], file, scriptExemptions, { ...context, safeguards: {} });
        return faults.flatMap((message) => toPage(page, block, message));
      });
      return underPageDirectives(page, ofMarkup, ofBlocks).sort(byPlace);
    },
  };
}
