import { prefixOf } from "@linted/core";
import { coreRules } from "@linted/core/command";
import { groupBy } from "@linted/core/internal";
import { familyOf } from "../style/sample.js";
import type { Comparison } from "./check.js";
import { type Omission, rulesOnIn } from "./old-config.js";
import { faultOf } from "./rules/renames.js";
import { isLayout } from "./rules/rule-book.js";

const DIRECTIVE = /(?:\/\/|\/\*)\s*eslint(?:-disable|-enable|\s)[^\n]*/gu;
const MOST_NAMES = 6;

/** For each plugin, the rules that the presets ran and that run under no name any more. Those for bugs come first. */
export function presetLosses({ old, now, book, listed }: Comparison): string[][] {
  const covered = new Set(rulesOnIn(now).map(faultOf));
  const lost = rulesOnIn(old).filter((oldId) => {
    const ruleId = book.nameOf(oldId) ?? oldId;
    return !listed.has(oldId) && !isLayout(ruleId) && ![oldId, ruleId].some((name) => covered.has(faultOf(name)));
  });
  const weight = (ruleId: string): number => Number(coreRules().get(ruleId)?.meta?.type === "problem");
  return [...groupBy(lost, prefixOf)].map(([prefix, ruleIds]) => {
    const names = ruleIds
      .toSorted((one, other) => weight(other) - weight(one))
      .map((id) => id.replace(`${prefix}/`, ""));
    const rest = names.length - MOST_NAMES;
    return [prefix || "ESLint", names.slice(0, MOST_NAMES).join(", ") + (rest > 0 ? ` and ${rest} more` : "")];
  });
}

/** `init` changes no source file, so comments that name a rule by a name that has gone have to be mended by hand. */
export function staleComments({ old, plan, book }: Comparison): Omission[] {
  const { files, read } = plan.project;
  const directives = files.filter((file) => familyOf(file, plan)).flatMap((file) => read(file)?.match(DIRECTIVE) ?? []);
  const names = new Set(directives.flatMap((directive) => directive.match(/[\w@][\w@/-]*/gu) ?? []));
  return rulesOnIn(old).flatMap((oldId) => {
    const ruleId = names.has(oldId) ? book.nameOf(oldId) : oldId;
    const what = ruleId === undefined ? oldId : `${oldId} (today ${ruleId})`;
    return ruleId === oldId
      ? []
      : [{ what, why: "eslint comments in your code name it, and no rule runs by that name" }];
  });
}
