import type { Node } from "@babel/types";
import { isCoveredName, isCoveredPackage } from "../covered.js";
import type { Carrying } from "../rules/carry-rules.js";
import type { Bindings } from "./bindings.js";
import { isEmptied, isUnchanged, type Item, listText } from "./lists.js";
import { bare, literalOf, type Module, rangeOf, replaced, type Replacement, textOf } from "./syntax.js";

/** What the steps of one rewrite share. */
export interface Rewriting extends Carrying {
  readonly module: Module;
  readonly bindings: Bindings;
  /** Whether the presets that linted covers go. If not, the config is only scoped. */
  readonly dropsPresets: boolean;
  /** The file types that the old config's objects must not reach. */
  readonly excludedTypes: readonly string[];
  /** The names that the new code uses. */
  readonly names: { readonly defineConfig: string; readonly excluded: string };
  /** Changes to the constants that the config is built from. */
  readonly replacements: Replacement[];
}

/** The text of an expression once its value has a new one. A constant is changed where it is declared. */
export function withValue(expression: Node, value: Node, text: string, { module, replacements }: Rewriting): string {
  const own = textOf(module, expression);
  const { start, end } = rangeOf(value);
  if (value !== bare(expression)) {
    replacements.push({ start, end, text });
    return own;
  }
  const offset = rangeOf(expression).start;
  return replaced(own, [{ start: start - offset, end: end - offset, text }]);
}

/** An array or an object with other items. Nothing, where all have gone. */
export function withItems(
  expression: Node,
  list: Node,
  items: readonly Item[],
  rewriting: Rewriting,
): string | undefined {
  const { module } = rewriting;
  if (isEmptied(items)) return undefined;
  if (isUnchanged(module, items)) return textOf(module, expression);
  const brackets = list.type === "ObjectExpression" ? (["{ ", " }"] as const) : (["[", "]"] as const);
  return withValue(expression, list, listText(module, list, items, brackets), rewriting);
}

export function comesFromCovered(node: Node, { bindings, dropsPresets }: Rewriting): boolean {
  return dropsPresets && isCoveredPackage(bindings.originOf(node)?.packageName ?? "");
}

/** The prefixes that the plugins of covered packages go by. */
export function isCoveredPrefix(prefix: string, { book, dropsPresets }: Rewriting): boolean {
  return dropsPresets && (["js", "json", ...book.prefixes].includes(prefix) || prefix.startsWith("@stylistic/"));
}

function isCoveredPreset(node: Node, rewriting: Rewriting): boolean {
  const name = literalOf(node);
  if (typeof name === "string") {
    return isCoveredPrefix(name.replace(/\/(?:flat\/)?[^/]+$/u, ""), rewriting) && !name.endsWith("all");
  }
  const { packageName, steps = [] } = rewriting.bindings.originOf(node) ?? {};
  if (packageName === "eslint-config-next/typescript") return rewriting.dropsPresets;
  const isPreset = steps.includes("configs") || steps.includes("buildFromOxlintConfigFile");
  return comesFromCovered(node, rewriting) && isPreset && !steps.some((step) => /(?:^|\/)all$/u.test(step));
}

/** `compat.extends(…)` without the names that linted covers. */
function compatText(node: Node, rewriting: Rewriting): string | undefined {
  const { module } = rewriting;
  const call = bare(node);
  if (call.type !== "CallExpression") return textOf(module, node);
  const items = call.arguments.map((argument) => {
    const name = String(literalOf(argument));
    const goes = (isCoveredName(name) && !name.includes("prettier")) || name === "next/typescript";
    return { node: argument, text: goes ? undefined : textOf(module, argument) };
  });
  if (isUnchanged(module, items)) return textOf(module, node);
  if (isEmptied(items)) return undefined;
  return withValue(node, call, listText(module, call, items, [`${textOf(module, call.callee)}(`, ")"]), rewriting);
}

/** The text of a preset, or of anything else that we cannot see into. Nothing, where linted covers it. */
export function presetText(node: Node, rewriting: Rewriting): string | undefined {
  if (isCoveredPreset(node, rewriting)) return undefined;
  const isCompat = rewriting.bindings.originOf(node)?.steps.join(".") === "FlatCompat.extends";
  return isCompat && rewriting.dropsPresets ? compatText(node, rewriting) : textOf(rewriting.module, node);
}
