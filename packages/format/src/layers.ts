import {
  chainOf,
  type Context,
  type Decisions,
  type Layer,
  layout,
  lazyPlugin,
  off,
  type PrintGuard,
  type Scope,
} from "@linted/core";
import { oxfmtEntry } from "./oxfmt.js";

export const RULE_ID = "linted-format/print";
export const SETTINGS_KEY = "linted/oxfmt";
export const GUARD_KEY = "linted/print-guard";

const plugins = { "linted-format": lazyPlugin(import.meta.url, "./plugin.js") };

/** No layout rules, and yet they object to what the printer writes. */
const AT_ODDS: Decisions = { "no-unexpected-multiline": off("the printer may start a line with a bracket") };

export function layersFor(scope: Scope, { project }: Context, guard?: PrintGuard): Layer[] {
  const isDecided = (ruleId: string): boolean => chainOf(scope).some(({ defaults }) => ruleId in defaults);
  const atOdds = Object.fromEntries(Object.entries(AT_ODDS).filter(([ruleId]) => isDecided(ruleId)));
  return [
    {
      purpose: "printer",
      plugins,
      // ESLint merges the objects among the settings, and takes a function as it is.
      settings: { [SETTINGS_KEY]: oxfmtEntry(project), [GUARD_KEY]: () => guard },
      rules: { ...atOdds, [RULE_ID]: { ...layout(), prints: true } },
    },
  ];
}
