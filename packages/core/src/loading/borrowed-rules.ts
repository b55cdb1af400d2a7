import type * as ESLintModule from "eslint";
import { type Decisions, isOn, type On, prefixOf } from "../decisions.js";
import { DEFAULT_FORMAT } from "../options/format.js";
import type { Project } from "../project/project.js";
import type { Plugins } from "../scope.js";
import { warnOnce } from "../warn-once.js";
import { lazyModule } from "./lazy-module.js";
import { isBorrowed } from "./plugin.js";

const loadEslint = lazyModule<typeof ESLintModule>(import.meta.url, "eslint");

function packageNamesOf(prefix: string): string[] {
  return prefix.startsWith("@") ? [`${prefix}/eslint-plugin`] : [`eslint-plugin-${prefix}`, `@eslint/${prefix}`];
}

function canRun(plugin: ESLintModule.ESLint.Plugin, name: string, decision: On): boolean {
  const rule = plugin.rules?.[name];
  const options = structuredClone(decision.options(DEFAULT_FORMAT));
  if (!rule || options.length === 0) return rule !== undefined;
  const probe = { meta: { schema: rule.meta?.schema, defaultOptions: rule.meta?.defaultOptions }, create: () => ({}) };
  try {
    new (loadEslint().Linter)().verify("", {
      plugins: { borrowed: { rules: { probe } } },
      rules: { "borrowed/probe": ["error", ...options] },
    });
    return true;
  } catch {
    return false;
  }
}

function announce(prefix: string, leftOut: readonly string[]): void {
  const warning =
    `Another config uses its own version of the "${prefix}" plugin, which cannot run ${leftOut.join(", ")} as linted sets them. ` +
    "They are left out. Update that plugin to get them.";
  if (leftOut.length > 0) warnOnce(warning, warning);
}

/** Leaves out the rules that another config's version of a plugin lacks, or whose options it refuses. */
export function runnableOn(plugins: Plugins, project: Project): (decisions: Decisions) => Decisions {
  const copies = Object.entries(plugins)
    .filter(([prefix]) => packageNamesOf(prefix).some((name) => project.pluginsInUse.has(name)))
    .map(([prefix, load]) => ({ prefix, plugin: load(project) }))
    .filter(({ plugin }) => isBorrowed(plugin));

  return (decisions) =>
    copies.reduce((kept, { prefix, plugin }) => {
      const leftOut = Object.entries(kept)
        .filter(
          ([ruleId, decision]) =>
            prefixOf(ruleId) === prefix && isOn(decision) && !canRun(plugin, ruleId.slice(prefix.length + 1), decision),
        )
        .map(([ruleId]) => ruleId);
      announce(prefix, leftOut);
      return Object.fromEntries(Object.entries(kept).filter(([ruleId]) => !leftOut.includes(ruleId)));
    }, decisions);
}
