import { isDeepStrictEqual } from "node:util";
import type { Node, ObjectExpression } from "@babel/types";
import { prefixOf } from "@linted/core";
import { toSource } from "../../text/source.js";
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

/** A property of `rules`. It has no ids where it is a spread, and no text where it goes. */
interface Rule {
  readonly node: Property;
  readonly oldId?: string;
  readonly ruleId?: string;
  readonly text?: string;
  readonly isOn: boolean;
}

function needsNarrowing(ruleId: string, { files, prefixes }: Reach, { book }: Rewriting): boolean {
  const prefix = prefixOf(ruleId);
  if (!book.prefixes.includes(prefix) || prefixes.includes(prefix)) return false;
  const runnable = book.filesFor(prefix, files);
  return !isDeepStrictEqual(runnable, files) && !isDeepStrictEqual(runnable, book.filesFor("", files));
}

/** The rule under today's name, with its value as it was written if that still holds. */
function renamed(
  property: Property,
  oldId: string,
  reach: Reach,
  rewriting: Rewriting,
): { ruleId: string; text: string } | undefined {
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

function toRule(node: Property, reach: Reach, rewriting: Rewriting): Rule {
  const oldId = keyOf(node);
  const setting = node.type === "ObjectProperty" ? toSetting(literalOf(node.value)) : undefined;
  const rule = { node, oldId, isOn: !setting || !isOff(setting) };
  if (oldId !== undefined) return { ...rule, ...renamed(node, oldId, reach, rewriting) };
  return {
    ...rule,
    text: node.type === "SpreadElement" ? presetText(node, rewriting) : textOf(rewriting.module, node),
  };
}

/** A rule that was off for its twin's sake is wanted again where the twin will not run. */
function isOffForTwin(rule: Rule, rules: readonly Rule[], reach: Reach, rewriting: Rewriting): boolean {
  const twin = rules.find((other) => other.isOn && other.oldId === `@typescript-eslint/${rule.oldId ?? ""}`);
  if (rule.isOn || !twin) return false;
  return twin.ruleId === undefined || twin.ruleId === rule.ruleId || needsNarrowing(twin.ruleId, reach, rewriting);
}

/** Where two rules have come to share a name, the one that always had it stays. */
function isRepeat(rule: Rule, rules: readonly Rule[]): boolean {
  return rules.some(
    (other) => other !== rule && other.isOn && other.ruleId === rule.ruleId && other.oldId === rule.ruleId,
  );
}

export function rewriteRules(
  expression: Node,
  object: ObjectExpression,
  reach: Reach,
  rewriting: Rewriting,
): RewrittenRules {
  const rules = object.properties.map((node) => toRule(node, reach, rewriting));
  const narrower = new Map<string, string[]>();
  const items = rules.map((rule): Item => {
    const { node, ruleId, text, isOn } = rule;
    if (ruleId === undefined || text === undefined) return { node, text };
    if (isOffForTwin(rule, rules, reach, rewriting) || isRepeat(rule, rules)) return { node };
    if (!isOn || !needsNarrowing(ruleId, reach, rewriting)) return { node, text };
    const prefix = prefixOf(ruleId);
    narrower.set(prefix, [...(narrower.get(prefix) ?? []), text]);
    return { node };
  });
  return { text: withItems(expression, object, items, rewriting), narrower };
}
