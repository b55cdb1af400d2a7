import { prefixOf } from "@linted/core";
import { groupBy } from "@linted/core/internal";
import { Code } from "../text/source.js";
import { type Block, merge } from "./merge.js";
import { type Files, isOff, type OldConfig, type Setting } from "./old-config.js";
import { type Carrying, carryRules } from "./rules/carry-rules.js";
import { findPlugin } from "./rules/plugins.js";
import { todaysNames } from "./rules/renames.js";

export interface Import {
  readonly name: string;
  readonly packageName: string;
  readonly isDefaultExport: boolean;
}

/** An old config in the terms of the new one. */
export interface Carried {
  /** For `linted()`. */
  readonly options: { readonly ignores?: readonly string[]; readonly rules?: object };
  /** The config objects that follow it. */
  readonly configs: readonly object[];
  readonly imports: readonly Import[];
  /** The rules that covered presets had turned on. */
  readonly fromPresets: readonly string[];
}

type Rules = readonly (readonly [string, Setting])[];

const unlessEmpty = <Value extends object>(value: Value | undefined): Value | undefined =>
  Object.keys(value ?? {}).length > 0 ? value : undefined;

function toRecord(rules: Rules): object | undefined {
  return unlessEmpty(
    Object.fromEntries(rules.map(([ruleId, setting]) => [ruleId, setting.length === 1 ? setting[0] : setting])),
  );
}

async function findPlugins({ entries }: OldConfig, root: string, { book }: Carrying): Promise<void> {
  const rulesOn = entries
    .filter(({ author }) => author !== "covered")
    .flatMap(({ rules }) => Object.entries(rules))
    .filter(([, setting]) => !isOff(setting));
  const ruleIds = rulesOn.flatMap(([ruleId]) => todaysNames(ruleId)).filter((ruleId) => !book.isOurs(ruleId));
  for (const prefix of new Set(ruleIds.map(prefixOf))) book.otherPlugins.set(prefix, await findPlugin(prefix, root));
}

/** As in `reactHooksPlugin`. */
function variableFor(prefix: string, taken: Set<string>): string {
  const words = [...(prefix.match(/[a-z][a-z\d]*/giu) ?? []), "plugin"];
  let name = words.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join("");
  while (taken.has(name)) name += "_";
  taken.add(name);
  return name;
}

function importsFor(rules: Rules, { book }: Carrying, takenNames: readonly string[]): Map<string, Import> {
  const taken = new Set(takenNames);
  const prefixes = new Set(rules.filter(([, setting]) => !isOff(setting)).map(([ruleId]) => prefixOf(ruleId)));
  return new Map(
    [...prefixes].flatMap((prefix): [string, Import][] => {
      const found = book.otherPlugins.get(prefix);
      return typeof found === "object" ? [[prefix, { ...found, name: variableFor(prefix, taken) }]] : [];
    }),
  );
}

/** One config object for each kind of file that the block's rules can run on. */
function configsOf(
  block: Block,
  rules: Rules,
  imports: ReadonlyMap<string, Import>,
  { book, notes }: Carrying,
): object[] {
  const { ignores, globals, settings, linterOptions } = block;
  const scripts = book.filesFor("", block.files);
  const scriptsKey = JSON.stringify(scripts);
  const groups = groupBy(rules, ([ruleId, setting]) => {
    // A rule that is off needs no plugin, and so can stand with those for all scripts.
    const fitsAllScripts = isOff(setting) && book.isForScripts(ruleId);
    return fitsAllScripts ? scriptsKey : JSON.stringify(book.filesFor(prefixOf(ruleId), block.files));
  });

  return [...new Set([scriptsKey, ...groups.keys()])].flatMap((key) => {
    const files = JSON.parse(key) as Files;
    const own = groups.get(key) ?? [];
    const rulesOn = own.filter(([, setting]) => !isOff(setting)).map(([ruleId]) => ruleId);
    if (files.length === 0) {
      notes.omissions.push(...rulesOn.map((what) => ({ what, why: "it was set for files that cannot run it here" })));
      return [];
    }
    const plugins = [...imports].filter(([prefix]) => rulesOn.some((ruleId) => prefixOf(ruleId) === prefix));
    const content = {
      plugins: unlessEmpty(Object.fromEntries(plugins.map(([prefix, { name }]) => [prefix, new Code(name)]))),
      ...(key === scriptsKey && {
        languageOptions: unlessEmpty(globals) && { globals },
        linterOptions: unlessEmpty(linterOptions),
        settings: imports.size > 0 ? unlessEmpty(settings) : undefined,
      }),
      rules: toRecord(own),
    };
    return Object.values(content).some(Boolean) ? [{ files, ignores: unlessEmpty(ignores), ...content }] : [];
  });
}

export async function carry(
  old: OldConfig,
  root: string,
  carrying: Carrying,
  takenNames: readonly string[] = [],
): Promise<Carried> {
  const { book, notes } = carrying;
  await findPlugins(old, root, carrying);
  notes.omissions.push(...old.omissions);
  const merged = merge(old.entries);
  const whole = [...carryRules(merged.whole, merged, carrying)];
  const parts = merged.parts.map((block) => ({ block, rules: [...carryRules(block, merged, carrying)] }));

  // linted() sends the rules that it knows to the scopes that can run them, and to their twins.
  const isKnown = ([ruleId]: Rules[number]): boolean => book.decisionsOn(ruleId).length > 0;
  const blocks = [{ block: merged.whole, rules: whole.filter((rule) => !isKnown(rule)) }, ...parts];
  const imports = importsFor(
    blocks.flatMap(({ rules }) => rules),
    carrying,
    takenNames,
  );
  return {
    options: { ignores: unlessEmpty(old.ignores), rules: toRecord(whole.filter(isKnown)) },
    configs: blocks.flatMap(({ block, rules }) => configsOf(block, rules, imports, carrying)),
    imports: [...imports.values()],
    fromPresets: [...merged.fromPresets],
  };
}
