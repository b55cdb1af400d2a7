import type { Context, Layer } from "@linted/core";

const NEXT_LINE_HAS_DATA = /^\s*[\r\n].*[\p{L}\p{N}"']/u;

/** Drops the findings that only a join of wrapped lines would mend, unless the user has given their rule options. */
export function wrapsLayer({ settings: { rules, scopes } }: Context): Layer {
  const chosen = { ...rules, ...scopes.get("yml")?.rules };
  return {
    purpose: "wraps",
    exemptions: [{
      rules: /^yml\/(?:key-spacing|flow-.*-newline)$/u,
      applies: (_, { text }, { ruleId, fix }) => fix?.text === ""
        && NEXT_LINE_HAS_DATA.test(text.slice(fix.range[0]))
        && !Array.isArray(chosen[ruleId ?? ""]),
    }],
  };
}
