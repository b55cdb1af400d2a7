import { defineScope, type Layer, lazyModule, lazyPlugin, off, type Scope } from "@linted/core";
import { environmentLayers } from "./layers/environments.js";
import type * as Parser from "./parser/index.js";
import { policyLayers } from "./presets/index.js";
import type { RuleOptions } from "./rule-options.generated.js";
import { coreRules } from "./decisions/core.js";
import { ownRules } from "./decisions/own.js";
import { stylisticRules } from "./decisions/stylistic.js";
import { keepingLast, scriptSafeguards } from "./safeguards/index.js";
import type { Parse } from "./parser/tree.js";
import { keepingWraps } from "./safeguards/wraps/processor.js";

const loadParser = lazyModule<typeof Parser>(import.meta.url, "./parser/index.js");

const parse: Parse = keepingLast(({ path, text }) => loadParser().parseScript(text, { filePath: path }));

const parserLayer: Layer = {
  purpose: "parser",
  languageOptions: {
    get parser() {
      return loadParser().parser;
    },
  },
};

const componentLayer: Layer = {
  purpose: "components",
  ignores: ["**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}"],
  rules: { "linted-js/indent-operands": off("the language around the script indents it") },
};

const commentsLayer: Layer = {
  purpose: "comments",
  // The rule has no fix where a comment stands between `}` and `else`, and that is a fair place for one.
  exemptions: [{ rules: /^@stylistic\/brace-style$/u, applies: (flagged, _, { fix }) => flagged === "}" && fix === undefined }],
};

/** The names that generators give to scripts, which may have no comment that says so. */
const GENERATED_NAMES = "**/@(*.generated|*[._]pb|mockServiceWorker|next-env)?(.d).@(js|mjs|cjs|jsx|ts|mts|cts|tsx)";

export const jsScope: Scope<"js", RuleOptions> = defineScope({
  name: "js",
  extensions: ["js", "mjs", "cjs", "jsx"],
  generated: [
    "**/*{.,-}min.{js,mjs,cjs}",
    "**/*.{bundle,chunk}.{js,mjs,cjs}",
    "**/.pnp.{cjs,loader.mjs}",
    GENERATED_NAMES,
  ],
  plugins: { "@stylistic": lazyPlugin(import.meta.url, "@stylistic/eslint-plugin"), "linted-js": lazyPlugin(import.meta.url, "./plugin.js") },
  defaults: { ...coreRules, ...stylisticRules, ...ownRules },
  layers: context =>
    [parserLayer, componentLayer, commentsLayer, ...environmentLayers(context), ...policyLayers(context)],
  safeguards: () => ({ ...scriptSafeguards(parse), processor: keepingWraps({ parse }) }),
});
