import type { CSSRuleDefinition } from "@eslint/css";
import type { Project } from "@linted/core";
import { lazy, memoize } from "@linted/core/internal";
import { projectOf } from "@linted/core/references";
import { htmlTagNames } from "html-tag-names";
import { mathmlTagNames } from "mathml-tag-names";
import { svgTagNames } from "svg-tag-names";
import { wordsOf } from "./facts/words.js";
import { OTHER_SOURCES } from "./references/sources.js";
import { isOneSlipFrom } from "./references/spelling.js";

const NEWER_ELEMENTS = wordsOf(
  "fencedframe geolocation install listbox model permission portal selectedcontent selectlist usermedia",
);
/** A draft of SVG has `<unknown>`, and no browser does. */
const SVG_ELEMENTS = svgTagNames.filter((name) => name !== "unknown");
const ELEMENTS = new Set(
  [...htmlTagNames, ...SVG_ELEMENTS, ...mathmlTagNames, ...NEWER_ELEMENTS].map((name) => name.toLowerCase()),
);

/** A custom element, a name in a namespace, or a keyframe that a mixin will put in its place. */
const NO_PLAIN_NAME = /[*\\|-]|^(?:from|to)$/u;
const TAKES_ELEMENTS = /^(?:has|host|host-context|is|matches|not|nth-(?:last-)?child|slotted|where)$/iu;
/** Their components and native views are elements, of any name. */
const FRAMEWORKS = /^(?:angular|@angular\/core|aurelia.*|mpvue|@(?:dcloudio|nativescript|tarojs)\/.*)$/u;

function hasOwnElements({ dependencies }: Project["manifests"][number]): boolean {
  return Object.keys(dependencies).some((name) => FRAMEWORKS.test(name));
}

/** Keyframes, pages, parts and transitions have names that look like those of elements. */
function namesOtherThings({ type, name = "" }: { readonly type: string; readonly name?: unknown }): boolean {
  if (type === "Atrule") return /keyframes$|^page$/iu.test(String(name));
  return type.startsWith("Pseudo") && !TAKES_ELEMENTS.test(String(name));
}

export const rule: CSSRuleDefinition<{ RuleOptions: [{ allow: string[] }]; MessageIds: "unknown" }> = {
  meta: {
    type: "problem",
    docs: {
      description:
        "Disallow type selectors that name no element of HTML, SVG or MathML, and none in the project's markup",
    },
    schema: [
      {
        type: "object",
        properties: { allow: { type: "array", items: { type: "string" } } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: { unknown: "Unknown element '{{name}}'. Did you mean '{{meant}}'?" },
  },
  create(context) {
    const project = projectOf(context);
    const markup = lazy(() => [...(project?.readAll(OTHER_SOURCES).values() ?? [])]);
    const isInUse = memoize(
      (name: string) =>
        project?.manifests.some(hasOwnElements) === true || markup().some((text) => text.includes(`<${name}`)),
    );
    return {
      TypeSelector(node) {
        const name = node.name.toLowerCase();
        if (ELEMENTS.has(name) || NO_PLAIN_NAME.test(name) || context.options[0].allow.includes(node.name)) return;
        if (context.sourceCode.getAncestors(node).some(namesOtherThings) || isInUse(name)) return;
        const meant = htmlTagNames.find((other) => name.length > 2 && isOneSlipFrom(name, other)) ?? `.${node.name}`;
        context.report({ node, messageId: "unknown", data: { name: node.name, meant } });
      },
    };
  },
};
