import { existsSync } from "node:fs";
import { matchesGlobs, type Plan, prefixOf } from "@linted/core";
import { filePlanOf, obstacleIn, shown } from "@linted/core/command";
import { groupBy, isRecord } from "@linted/core/internal";
import { Code } from "../text/source.js";
import { typeOf } from "./globs.js";
import {
  type Block,
  isBlock,
  isOff,
  type Kind,
  type OldConfig,
  type Omission,
  type Setting,
  type Settings,
} from "./old-config.js";
import { isIgnored } from "./readers/patterns.js";
import { faultOf, todaysNames } from "./rules/renames.js";
import type { RuleBook } from "./rules/rule-book.js";

/** The old and the new config, each as it resolves for the project's files. */
export interface Comparison {
  readonly old: readonly Kind[];
  readonly now: readonly Kind[];
  readonly plan: Plan;
  readonly book: RuleBook;
  /** The team's rules that are accounted for already. */
  readonly listed: ReadonlySet<string>;
}

function reaches({ files, ignores = [] }: Block, file: string, root: string): boolean {
  const matches = (glob: string): boolean => matchesGlobs(file, [glob], root);
  return (files?.some((item) => [item].flat().every(matches)) ?? true) && !isIgnored(file, ignores, root);
}

/** The old config's kinds, each with what the team set for it. A tool that cannot be asked is taken at its word. */
export function kindsWithOwn({ entries, ignores, kinds }: OldConfig, scripts: readonly string[], root: string): Kind[] {
  const blocks = entries.filter(isBlock);
  const all = kinds ?? [{ files: scripts.filter((file) => !isIgnored(file, ignores, root)), rules: {} }];
  return all.flatMap((kind): Kind[] => {
    if (kind.own) return [kind];
    const groups = groupBy(kind.files, (file) => blocks.map((block) => reaches(block, file, root)).join());
    return [...groups.values()].map((files) => {
      const written = blocks
        .filter((block) => reaches(block, files[0] ?? "", root))
        .flatMap(({ rules }) => Object.entries(rules));
      const own = Object.fromEntries(
        written.map(([ruleId, setting]): [string, Setting] => {
          return [ruleId, setting instanceof Code ? [kind.rules[ruleId]?.[0] ?? "off"] : setting];
        }),
      );
      return { files, own, rules: kinds ? kind.rules : own };
    });
  });
}

/** A resolved rule has its default options filled in. */
function includes(whole: unknown, part: unknown): boolean {
  if (!isRecord(part) && !Array.isArray(part)) return whole === part;
  return Object.entries(part).every(([key, item]) => includes((Object(whole) as Record<string, unknown>)[key], item));
}

function isAsItWas(oldId: string, setting: Setting, rules: Settings, book: RuleBook): boolean {
  const ruleId = book.nameOf(oldId) ?? oldId;
  if (isOff(setting)) return isOff(rules[ruleId]);
  const names = [oldId, ...todaysNames(oldId), ...book.twinsOf(ruleId)];
  return names.some((name) => includes(rules[name], setting));
}

/** The team's rules that differ, for each pair of an old and a new kind. Those without a reason are faults. */
export async function changedRules(comparison: Comparison): Promise<{ omissions: Omission[]; faults: string[] }> {
  const { old, now, plan, book, listed } = comparison;
  const kindOf = new Map(now.flatMap((kind) => kind.files.map((file) => [file, kind])));
  const omissions: Omission[] = [];
  const faults = new Map<string, string>();
  for (const { files, rules, own = {} } of old) {
    // Where a preset had the last word, the rule was not the team's.
    const teams = Object.entries(own).filter(([id, [severity]]) => !listed.has(id) && rules[id]?.[0] === severity);
    for (const [kind, [file = ""]] of groupBy(files, (each) => kindOf.get(each))) {
      for (const [ruleId] of teams.filter((rule) => kind && !isAsItWas(...rule, kind.rules, book))) {
        const name = book.nameOf(ruleId) ?? ruleId;
        const obstacle = obstacleIn(await filePlanOf(file, plan), name);
        const isForOthers = book.otherTypes.includes(typeOf(file)) === book.isForScripts(name);
        if (obstacle === undefined) faults.set(ruleId, `${ruleId} would not be as it was in ${shown(file)}.`);
        else if (!isForOthers) omissions.push({ what: ruleId, why: whyNot(obstacle, name) });
      }
    }
  }
  return { omissions, faults: [...faults.values()] };
}

function whyNot(obstacle: string, ruleId: string): string {
  if (obstacle === "needs-types") return "it runs only on files that have types";
  return `it runs only on the files that linted gives ${prefixOf(ruleId) || "ESLint's"} rules`;
}

export function lostFiles({ old, now }: Comparison): string[] {
  const linted = new Set(now.flatMap(({ files }) => files));
  return old.flatMap(({ files }) => files).filter((file) => !linted.has(file) && existsSync(file));
}

/** For each rule that has to yield since another looks for the same fault, that other, and the types of file. */
export function doubles(
  kinds: readonly Kind[],
  rank: (ruleId: string) => number,
): Map<string, { winner: string; types: Set<string> }> {
  const losers = new Map<string, { winner: string; types: Set<string> }>();
  for (const { files, rules } of kinds) {
    const rulesOn = Object.keys(rules).filter((ruleId) => !isOff(rules[ruleId]));
    for (const alike of groupBy(rulesOn, faultOf).values()) {
      const [winner = "", ...others] = alike.toSorted((one, other) => rank(other) - rank(one));
      for (const loser of others.filter((other) => rank(other) < rank(winner))) {
        losers.set(loser, { winner, types: new Set([...(losers.get(loser)?.types ?? []), ...files.map(typeOf)]) });
      }
    }
  }
  return losers;
}
