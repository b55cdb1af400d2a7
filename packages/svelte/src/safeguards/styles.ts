import type { Context, SourceFile } from "@linted/core";
import { type StyleBlock, withStyleBlocks } from "@linted/core/markup";
import type { Processor } from "@linted/js/internal";
import { isComponent } from "../files.js";
import { styleBlocks } from "../layers/index.js";
import { lastParseOf } from "../parser/index.js";

/** Comments and scripts are matched so that the tags in them do not count. A tag in quotes is a string's. */
const SECTION =
  /<!--[^]*?(?:-->|$)|<script[\s>][^]*?(?:<\/script\s*>|$)|(?<!["'`])(?<tag><style(?:\s(?:[^"'>]|"[^"]*"|'[^']*')*)?(?<!\/)>)(?<code>[^]*?)(?:<\/style\s*>|$)/gu;
const LANGUAGE = /\s(?:lang|type)\s*=\s*["']?(?:text\/)?(?<name>[^\s"'>]*)/u;

/** ESLint wants the blocks before it parses the component, and a parse of our own would double that work. */
function blocksIn({ path, text }: SourceFile): StyleBlock[] {
  if (!isComponent(path) || !text.includes("<style")) return [];
  return [...text.matchAll(SECTION)].flatMap(({ index, groups: { tag, code = "" } = {} }): StyleBlock[] => {
    if (tag === undefined) return [];
    const start = index + tag.length;
    return [{ content: [start, start + code.length], lang: LANGUAGE.exec(tag)?.groups?.name ?? "" }];
  });
}

function confirms({ content: [start] }: StyleBlock, file: SourceFile): boolean {
  return lastParseOf(file)?.styleStarts?.includes(start) ?? true;
}

export function withStyles(processor: Processor, context: Context): Processor {
  return withStyleBlocks(processor, { embedding: styleBlocks, blocksIn, confirms }, context);
}
