import type { Context, Layer } from "../scope.js";

const NEXT_LINE_HAS_DATA = /^\s*[\r\n].*[\p{L}\p{N}"']/u;

/** Drops the findings that only a join of wrapped lines would mend, unless the user has given their rule options. */
export function dataWrapsLayer({ settings }: Context, rules: RegExp, scopeNames: readonly string[]): Layer {
  const chosen = scopeNames.reduce((all, name) => ({ ...all, ...settings.scopes.get(name)?.rules }), settings.rules);
  return {
    purpose: "wraps",
    exemptions: [{
      rules,
      applies: (_, { text }, { ruleId, fix }) => fix?.text === ""
        && NEXT_LINE_HAS_DATA.test(text.slice(fix.range[0]))
        && !Array.isArray(chosen[ruleId ?? ""]),
    }],
  };
}
