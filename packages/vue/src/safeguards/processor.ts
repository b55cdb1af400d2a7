import type { Context } from "@linted/core";
import { byPlace, withoutBom } from "@linted/core/internal";
import type { Processor } from "@linted/js/internal";
import type { Linter } from "eslint";
import type { Block } from "../parser/blocks.js";
import { loadPlugin } from "../plugin.js";
import { inComponent, styleSheetsIn } from "./styles.js";

/** The rule marks where the markup's disable comments start and end, and the plugin's processor applies them. */
function underDirectives(messages: Linter.LintMessage[], path: string, { project }: Context): Linter.LintMessage[] {
  if (!messages.some(({ ruleId }) => ruleId === "vue/comment-directive")) return messages;
  return loadPlugin(project).processors?.vue?.postprocess?.([messages], path) ?? messages;
}

/** Hands ESLint the component, and then its style sheets if the css scope is on. */
export function createProcessor(context: Context): Processor {
  const underway = new Map<string, { text: string; sheets: readonly Block[] }>();
  return {
    preprocess(rawText, path) {
      const text = withoutBom(rawText);
      const sheets = context.settings.scopes.has("css") ? styleSheetsIn(text) : [];
      underway.set(path, { text, sheets });
      return [rawText, ...sheets.map(({ content }) => ({ text: text.slice(...content), filename: "style.css" }))];
    },

    postprocess([own = [], ...lists], path) {
      const { text = "", sheets = [] } = underway.get(path) ?? {};
      underway.delete(path);
      const ofSheets = sheets.flatMap((sheet, index) => inComponent(lists[index] ?? [], sheet, text));
      const messages = [...own, ...ofSheets].sort(byPlace);
      return underDirectives(messages, path, context);
    },
  };
}
