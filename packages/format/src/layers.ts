import { chainOf, type Context, type Decisions, type Layer, layout, lazyPlugin, off, type Scope } from "@linted/core";
import { oxfmtEntry } from "./oxfmt.js";

export const RULE_ID = "linted-format/print";
export const SETTINGS_KEY = "linted/oxfmt";

const plugins = { "linted-format": lazyPlugin(import.meta.url, "./plugin.js") };

/** No layout rules, and yet they object to what the printer writes. */
const AT_ODDS: Decisions = { "no-unexpected-multiline": off("the printer may start a line with a bracket") };

export function layersFor(scope: Scope, { project }: Context): Layer[] {
  const isDecided = (ruleId: string): boolean => chainOf(scope).some(({ defaults }) => ruleId in defaults);
  const atOdds = Object.fromEntries(Object.entries(AT_ODDS).filter(([ruleId]) => isDecided(ruleId)));
  return [
    {
      purpose: "printer",
      plugins,
      settings: { [SETTINGS_KEY]: oxfmtEntry(project) },
      rules: { ...atOdds, [RULE_ID]: { ...layout(), prints: true } },
    },
  ];
}
