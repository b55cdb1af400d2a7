import type { Context, SourceFile } from "@linted/core";
import { type StyleBlock, withStyleBlocks } from "@linted/core/markup";
import type { Processor } from "@linted/js/internal";
import type { Linter } from "eslint";
import { styleBlocks } from "../layers/index.js";
import { outlineOf } from "../parser/blocks.js";
import { loadPlugin } from "../plugin.js";

/** The rule marks where the markup's disable comments start and end, and the plugin's processor applies them. */
function underDirectives(messages: Linter.LintMessage[], path: string, { project }: Context): Linter.LintMessage[] {
  if (!messages.some(({ ruleId }) => ruleId === "vue/comment-directive")) return messages;
  return loadPlugin(project).processors?.vue?.postprocess?.([messages], path) ?? messages;
}

function styleBlocksIn({ text }: SourceFile): StyleBlock[] {
  const styles = outlineOf(text).blocks.filter(({ name }) => name === "style");
  return styles.map(({ attributes: { lang = "" }, content }) => ({ content, lang }));
}

/** Hands ESLint the component, and then its style sheets if the css scope is on. */
export function createProcessor(context: Context): Processor {
  const ofComponent: Processor = {
    preprocess: (text) => [text],
    postprocess: ([messages = []], path) => underDirectives(messages, path, context),
  };
  return withStyleBlocks(ofComponent, { embedding: styleBlocks, blocksIn: styleBlocksIn }, context);
}
