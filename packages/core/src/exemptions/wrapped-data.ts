import type { Settings } from "../options/types.js";
import type { Exemption } from "./exemption.js";

const NEXT_LINE_HAS_DATA = /^\s*[\r\n].*[\p{L}\p{N}"']/u;

function hasGivenOptions(ruleId: string, settings: Settings, scopeNames: readonly string[]): boolean {
  const tables = [settings.rules, ...scopeNames.map((name) => settings.scopes.get(name)?.rules ?? {})];
  return Array.isArray(tables.findLast((rules) => ruleId in rules)?.[ruleId]);
}

/** For the layout rules of a data language that would join lines. */
export function wrappedData(rules: RegExp, scopeNames: readonly string[]): Exemption {
  return {
    rules,
    reason: "A value that was wrapped onto the next line stays there, unless you give the rule options",
    applies(_, { text }, { ruleId, fix }, { settings }) {
      const joinsLines = fix?.text === "" && NEXT_LINE_HAS_DATA.test(text.slice(fix.range[0]));
      return joinsLines && !hasGivenOptions(ruleId ?? "", settings, scopeNames);
    },
  };
}
