import {
  chainOf,
  type Context,
  correctness,
  type Decision,
  type Embedding,
  isOn,
  type Layer,
  lazyModule,
  off,
} from "@linted/core";
import { tsScope, typeOptions } from "@linted/ts";
import { javaScriptOnlyRules } from "@linted/ts/internal";
import type * as Parser from "./parser/index.js";

const loadParser = lazyModule<typeof Parser>(import.meta.url, "./parser/index.js");

/** The rules of js and ts whose decision passes the test. */
export function inheritedRules(test: (decision: Decision) => boolean): string[] {
  const decisions = chainOf(tsScope).flatMap(({ defaults }) => Object.entries(defaults));
  return decisions.filter(([, decision]) => test(decision)).map(([ruleId]) => ruleId);
}

function allOff(purpose: string, ruleIds: readonly string[], reason: string): Layer {
  return { purpose, rules: Object.fromEntries(ruleIds.map((ruleId) => [ruleId, off(reason)])) };
}

function components(context: Context): Layer {
  return {
    purpose: "components",
    languageOptions: {
      get parser() {
        return loadParser().componentParser(context.project);
      },
      parserOptions: typeOptions(context),
      globals: { Astro: "readonly", Fragment: "readonly" },
    },
  };
}

const injectedRoutes: Layer = {
  purpose: "routes",
  files: ["**/routes/**"],
  rules: { "astro/no-prerender-export-outside-pages": off("an integration injects its pages from any folder") },
};

export const styleBlocks: Embedding = {
  scope: "css",
  since: 2,
  layers: [
    {
      purpose: "style-blocks",
      rules: {
        "linted-css/format": off("the printer owns the layout"),
        "linted-css/no-unknown-pseudos": correctness({ tools: ["modules"] }),
      },
    },
  ],
};

export function layers(context: Context): Layer[] {
  const layoutRules = inheritedRules((decision) => isOn(decision) && decision.layout === true);
  return [
    components(context),
    injectedRoutes,
    allOff("compiler", javaScriptOnlyRules(context.settings), "a component is TypeScript, which `astro check` checks"),
    allOff("printer", layoutRules, "the printer owns the layout"),
  ];
}
