import type { Rule } from "eslint";
import { onYaml } from "../parser/nodes.js";

export const noUndefinedAlias: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow aliases that have no anchor before them in their document" },
    schema: [],
    messages: {
      undefined: "No anchor &{{name}} comes before this alias in its document. Define the anchor, or quote the text.",
    },
  },
  create(context) {
    const anchors = new Set<string>();
    return onYaml({
      YAMLDocument() {
        anchors.clear();
      },
      YAMLAnchor({ name }) {
        anchors.add(name);
      },
      YAMLAlias({ name, loc }) {
        if (!anchors.has(name)) context.report({ loc, messageId: "undefined", data: { name } });
      },
    });
  },
};
