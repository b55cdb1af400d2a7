import type { CSSRuleDefinition } from "@eslint/css";
import { htmlTagNames } from "html-tag-names";
import { mathmlTagNames } from "mathml-tag-names";
import { svgTagNames } from "svg-tag-names";
import { wordsOf } from "../facts/words.js";
import { didYouMean } from "./outline-rule.js";

const NEWER_ELEMENTS = wordsOf("fencedframe geolocation model permission portal selectedcontent selectlist");
const ELEMENTS = new Set(
  [...htmlTagNames, ...svgTagNames, ...mathmlTagNames, ...NEWER_ELEMENTS].map((name) => name.toLowerCase()),
);

/** A custom element, a name in a namespace, or a keyframe that a mixin will put in its place. */
const NO_PLAIN_NAME = /[*\\|-]|^(?:from|to)$/u;
const TAKES_ELEMENTS = /^(?:has|host|host-context|is|matches|not|nth-(?:last-)?child|slotted|where)$/iu;

export const rule: CSSRuleDefinition<{ RuleOptions: [{ allow: string[] }]; MessageIds: "unknown" }> = {
  meta: {
    type: "problem",
    docs: { description: "Disallow type selectors that name no element of HTML, SVG or MathML, and no custom element" },
    schema: [
      {
        type: "object",
        properties: { allow: { type: "array", items: { type: "string" } } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: { unknown: "Unknown element '{{name}}'.{{cure}}" },
  },
  create: (context) => ({
    TypeSelector(node) {
      const name = node.name.toLowerCase();
      if (ELEMENTS.has(name) || NO_PLAIN_NAME.test(name) || context.options[0].allow.includes(node.name)) return;
      const namesOtherThings = context.sourceCode
        .getAncestors(node)
        .some((outer) =>
          outer.type === "Atrule"
            ? /keyframes$/iu.test(outer.name)
            : /^Pseudo/u.test(outer.type) && "name" in outer && !TAKES_ELEMENTS.test(String(outer.name)),
        );
      if (namesOtherThings) return;
      const cure = didYouMean(name, htmlTagNames) || ` Did you mean the class '.${node.name}'?`;
      context.report({ node, messageId: "unknown", data: { name: node.name, cure } });
    },
  }),
};
