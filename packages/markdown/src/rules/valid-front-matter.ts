import type { Rule } from "eslint";
import { type FrontMatter, frontMatterOf, readFrontMatter } from "../parser/front-matter.js";

const STARTS_WITH_KEY = /^(?:\s*#.*\n)*\s*(?:\{\s*)?["']?[\w$.-]+["']?[ \t]*:/u;
const TEMPLATE_TAG = /(?<!["'].*)(?:\{[{%]|<%)|\{\{[^}\n]*"/u;

/** Prose may stand between two rules of dashes, and a template is not data yet. */
function isMeantAsData({ format, source }: FrontMatter): boolean {
  return (format !== "yaml" || STARTS_WITH_KEY.test(source)) && !TEMPLATE_TAG.test(source);
}

export const validFrontMatter: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Require front matter to be valid YAML, TOML or JSON" },
    schema: [],
    messages: { invalid: "The front matter is not valid {{format}}: {{fault}}" },
  },
  create: (context) => ({
    root() {
      const { sourceCode } = context;
      const frontMatter = frontMatterOf(sourceCode.text);
      if (!frontMatter) return;
      const reading = readFrontMatter(frontMatter);
      if (!("fault" in reading) || !isMeantAsData(frontMatter)) return;

      const start = sourceCode.getLocFromIndex(frontMatter.start + reading.offset);
      const data = { format: frontMatter.format.toUpperCase(), fault: reading.fault };
      context.report({ loc: { start, end: start }, messageId: "invalid", data });
    },
  }),
};
