import { type FullFormat, isOn } from "@linted/core";
import type { Block, Merged, Choice } from "../merge.js";
import { isOff, type Omission, type Setting } from "../old-config.js";
import { formatKeysOf } from "./format-keys.js";
import { isLayout, type RuleBook } from "./rule-book.js";

/** What is learnt while rules get their new names. */
export interface Notes {
  /** The keys of `format` that the team's rules stand for. */
  readonly settled: Partial<FullFormat>;
  /** The rules that those keys replace. */
  readonly translated: Set<string>;
  readonly omissions: Omission[];
  /** The new name of each rule that has one. */
  readonly renamed: Map<string, string>;
}

export interface Carrying {
  readonly book: RuleBook;
  readonly notes: Notes;
  /** The formatter that the layout is left to, if any. */
  readonly formatter?: string;
}

export function emptyNotes(): Notes {
  return { settled: {}, translated: new Set(), omissions: [], renamed: new Map() };
}

/** A rule under today's name. Nothing, where it is lost or has become keys of `format`. */
export function carryRule(
  oldId: string,
  old: Setting,
  isForAll: boolean,
  carrying: Carrying,
): [string, Setting] | undefined {
  const { book, notes, formatter } = carrying;
  const name = book.nameOf(oldId);
  const translation = name !== undefined && isForAll && formatter === undefined ? formatKeysOf(name, old) : undefined;
  Object.assign(notes.settled, translation?.keys);
  const { ruleId, setting, why } = book.today(oldId, old);
  if (ruleId !== undefined && ruleId !== oldId && !isOff(old)) notes.renamed.set(oldId, ruleId);
  if (translation?.isWhole) {
    notes.translated.add(oldId);
    return undefined;
  }
  if (why !== undefined && !isOff(old)) notes.omissions.push({ what: oldId, why });
  return ruleId === undefined ? undefined : [ruleId, setting];
}

/** A rule that was off only because its twin was on needs no word: linted runs one or the other. */
function yieldedToTwin(ruleId: string, { rules }: Block, { fromPresets }: Merged): boolean {
  const twin = `@typescript-eslint/${ruleId}`;
  const choice = rules.get(twin);
  return choice ? !isOff(choice.setting) : fromPresets.has(twin);
}

/** Shareable configs name hundreds of rules, of which few differ from linted's defaults. */
function saysNothingNew(
  oldId: string,
  { setting, isOwn }: Choice,
  block: Block,
  merged: Merged,
  book: RuleBook,
): boolean {
  const ruleId = book.nameOf(oldId) ?? oldId;
  const isForAll = block === merged.whole;
  if (isOff(setting)) {
    const undoesRule =
      !isForAll && [merged.whole, ...merged.parts].some(({ rules }) => !isOff(rules.get(oldId)?.setting ?? ["off"]));
    if (undoesRule) return false;
    if (yieldedToTwin(oldId, block, merged)) return true;
    return isOwn ? !book.isOurs(ruleId) : !book.isOnByDefault(ruleId) || isLayout(ruleId);
  }
  if (!isForAll || !book.isOnByDefault(ruleId) || isLayout(ruleId)) return false;
  const isAsOurs = setting.length === 1 && setting[0] === "error";
  // To name `no-undef` would turn it on for TypeScript too, where the compiler does its work.
  return isOwn ? isAsOurs && !book.decisionsOn(ruleId).every(isOn) : isAsOurs || merged.partlyOff.has(oldId);
}

/** The rules of a block that the new config has to name. */
export function carryRules(block: Block, merged: Merged, carrying: Carrying): Map<string, Setting> {
  const { book, notes, formatter } = carrying;
  const carried = new Map<string, Setting>();
  for (const [oldId, choice] of block.rules) {
    if (saysNothingNew(oldId, choice, block, merged, book)) continue;
    if (formatter !== undefined && !choice.isOwn && isLayout(book.nameOf(oldId) ?? oldId)) {
      if (!isOff(choice.setting)) notes.omissions.push({ what: oldId, why: `the layout is left to ${formatter}` });
      continue;
    }
    const [ruleId, setting] = carryRule(oldId, choice.setting, block === merged.whole, carrying) ?? [];
    if (ruleId === undefined || !setting) continue;
    // Several old rules may have become one, and then a word for the rule outweighs one against its forerunner.
    const isOutweighed = isOff(setting) && ruleId !== oldId && carried.has(ruleId);
    if (!isOutweighed) carried.set(ruleId, setting);
  }
  return carried;
}
