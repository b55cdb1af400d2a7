import type { Context, Project, SourceFile } from "@linted/core";
import { type StyleBlock, withStyleBlocks } from "@linted/core/markup";
import type { Processor } from "@linted/js/internal";
import { styleBlocks } from "../layers.js";
import { elementsIn } from "../parser/scripts.js";

function styleBlocksIn({ text }: SourceFile, project: Project): StyleBlock[] {
  if (!text.includes("<style")) return [];
  return elementsIn(text, "style", project).flatMap(({ attributes, children: [content] }): StyleBlock[] => {
    if (content?.type !== "text") return [];
    const start = content.position?.start.offset ?? 0;
    const lang = attributes.find(({ name }) => name === "lang")?.value ?? "";
    return [{ content: [start, start + content.value.length], lang }];
  });
}

export function withStyles(processor: Processor, context: Context): Processor {
  const blocksIn = (file: SourceFile): StyleBlock[] => styleBlocksIn(file, context.project);
  return withStyleBlocks(processor, { embedding: styleBlocks, blocksIn }, context);
}
