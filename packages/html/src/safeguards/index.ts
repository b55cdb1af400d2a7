import { type Context, lazyModule, type Safeguards, type SourceFile } from "@linted/core";
import type * as Content from "./content.js";
import type * as Meaning from "./meaning.js";
import type * as Page from "../parser/page.js";
import type * as Tree from "../parser/tree.js";
import type * as Processor from "./processor.js";

const content = lazyModule<typeof Content>(import.meta.url, "./content.js");
const meaning = lazyModule<typeof Meaning>(import.meta.url, "./meaning.js");
const page = lazyModule<typeof Page>(import.meta.url, "../parser/page.js");
const processor = lazyModule<typeof Processor>(import.meta.url, "./processor.js");
const tree = lazyModule<typeof Tree>(import.meta.url, "../parser/tree.js");

const LAYOUT_RULES = new Set(["linted-html/format", "@html-eslint/no-extra-spacing-tags", "@html-eslint/quotes"]);

function refusal({ text }: SourceFile): string | undefined {
  if (!page().pageOf(text).isTooDeep) return undefined;
  return `This page is nested too deeply to lint: the limit is ${tree().MAX_DEPTH} levels. Close its open tags, or add it to "ignores".`;
}

export function safeguards(context: Context): Safeguards {
  let created: Safeguards["processor"];
  return {
    refusal,
    meaning: ({ text }) => meaning().meaningOf(text),
    data: ({ text }, allowances) => content().contentOf(text, allowances),
    guards: (ruleId) => LAYOUT_RULES.has(ruleId),
    processor: {
      preprocess: (text, path) => (created ??= processor().createProcessor(context)).preprocess(text, path),
      postprocess: (lists, path) => created?.postprocess(lists, path) ?? [],
    },
  };
}
