import { isDeepStrictEqual } from "node:util";
import type { Node, ObjectExpression } from "@babel/types";
import { prefixOf } from "@linted/core";
import { toSource } from "../../io/source.js";
import { type Files, isOff, toSetting } from "../old-config.js";
import { carryRule } from "../rules/carry-rules.js";
import type { Item } from "./lists.js";
import { presetText, type Rewriting, withItems } from "./rewriting.js";
import { keyOf, literalOf, type Property, textOf } from "./syntax.js";

/** What a config object says of its files, as far as its text tells. */
export interface Reach {
  /** Left out where there are none, or where code gives them. */
  readonly files?: Files;
  /** Whether it is for every script, so that its layout rules can become keys of `format`. */
  readonly isForAll: boolean;
  /** The prefixes of the plugins that it still brings itself. */
  readonly prefixes: readonly string[];
}

export interface RewrittenRules {
  readonly text?: string;
  /** By prefix, the rules that need an object of their own, since linted has their plugin only on some of the files. */
  readonly narrower: ReadonlyMap<string, readonly string[]>;
}

function needsNarrowing(ruleId: string, { files, prefixes }: Reach, { book }: Rewriting): boolean {
  const prefix = prefixOf(ruleId);
  if (!book.prefixes.includes(prefix) || prefixes.includes(prefix)) return false;
  const runnable = book.filesFor(prefix, files);
  return !isDeepStrictEqual(runnable, files) && !isDeepStrictEqual(runnable, book.filesFor("", files));
}

/** The rule under today's name, with its value as it was written if that still holds. */
function renamed(property: Property, oldId: string, reach: Reach, rewriting: Rewriting): { ruleId: string; text: string } | undefined {
  const { module, book } = rewriting;
  const unchanged = { ruleId: oldId, text: textOf(module, property) };
  if (property.type !== "ObjectProperty") return unchanged;
  const setting = toSetting(literalOf(property.value));
  if (prefixOf(oldId) === "json") return undefined;
  if (!setting || (!book.isOurs(oldId) && !oldId.startsWith("@stylistic/"))) return unchanged;

  const [ruleId, today] = carryRule(oldId, setting, reach.isForAll, rewriting) ?? [];
  if (ruleId === undefined || !today) return undefined;
  const isSame = isOff(setting) || isDeepStrictEqual(today, setting);
  if (ruleId === oldId && isSame) return unchanged;
  return { ruleId, text: `${toSource(ruleId)}: ${isSame ? textOf(module, property.value) : toSource(today)}` };
}

export function rewriteRules(expression: Node, object: ObjectExpression, reach: Reach, rewriting: Rewriting): RewrittenRules {
  const { module } = rewriting;
  const rules = object.properties.map((node) => {
    const oldId = keyOf(node);
    const isRuleOff = node.type === "ObjectProperty" && isOff(toSetting(literalOf(node.value)) ?? ["error"]);
    if (oldId !== undefined) return { node, oldId, isRuleOff, ...renamed(node, oldId, reach, rewriting) };
    return { node, isRuleOff, text: node.type === "SpreadElement" ? presetText(node, rewriting) : textOf(module, node) };
  }) as { node: Property; oldId?: string; ruleId?: string; text?: string; isRuleOff: boolean }[];

  const narrower = new Map<string, string[]>();
  const items = rules.map(({ node, oldId, ruleId, text, isRuleOff }): Item => {
    if (ruleId === undefined || text === undefined) return { node, text };
    const twin = rules.find(other => other.oldId === `@typescript-eslint/${oldId ?? ""}` && !other.isRuleOff);
    const twinLeaves = twin && (twin.ruleId === ruleId || twin.ruleId === undefined || needsNarrowing(twin.ruleId, reach, rewriting));
    // The rule was off for its twin's sake, and is wanted again where the twin does not run.
    if (isRuleOff) return { node, text: twinLeaves ? undefined : text };
    if (rules.some(other => other.ruleId === ruleId && other.node !== node && other.oldId === ruleId && !other.isRuleOff)) return { node };
    if (!needsNarrowing(ruleId, reach, rewriting)) return { node, text };
    narrower.set(prefixOf(ruleId), [...narrower.get(prefixOf(ruleId)) ?? [], text]);
    return { node };
  });
  return { text: withItems(expression, object, items, rewriting), narrower };
}
