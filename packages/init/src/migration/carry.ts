import path from "node:path";
import { type FullFormat, matchesGlobs, type Plan, prefixOf } from "@linted/core";
import { groupBy, isRecord } from "@linted/core/internal";
import { Code, Commented, toSource } from "../text/source.js";
import { typeOf } from "./globs.js";
import {
  type Block,
  type Files,
  type Import,
  isBlock,
  isOff,
  type OldConfig,
  type Omission,
  type Reference,
  rulesOnIn,
  type Setting,
} from "./old-config.js";
import { unlessEmpty } from "./readers/values.js";
import { formatKeysOf } from "./rules/format-keys.js";
import { findPlugin } from "./rules/plugins.js";
import { todaysNames } from "./rules/renames.js";
import type { RuleBook } from "./rules/rule-book.js";

/** What the team wrote, in the terms of the new config. */
export interface Carried {
  /** For `linted()`. */
  readonly rules?: object;
  /** The config objects before and after it. */
  readonly before: readonly Commented[];
  readonly after: readonly Commented[];
  readonly imports: readonly Import[];
  /** The keys of `format` that the team's rules stand for. */
  readonly settled: Partial<FullFormat>;
  /** The rules that those keys replace, or that had no effect. */
  readonly needless: ReadonlySet<string>;
  readonly omissions: readonly Omission[];
}

type Rules = Map<string, { readonly setting: Code | Setting; readonly comment?: string }>;

const isWhole = ({ files, ignores = [] }: Block): boolean => files === undefined && ignores.length === 0;

function toRecord(rules: Iterable<readonly [string, NonNullable<ReturnType<Rules["get"]>>]>): object | undefined {
  const entries = [...rules].map(([ruleId, { setting, comment }]): [string, Commented] => {
    return [ruleId, new Commented(setting instanceof Code || setting.length > 1 ? setting : setting[0], comment)];
  });
  return unlessEmpty(Object.fromEntries(entries));
}

/** A severity alone keeps the options that came before it. */
function over(setting: Code | Setting, earlier: Code | Setting | undefined): Code | Setting {
  if (setting instanceof Code || earlier instanceof Code || !earlier || isOff(setting)) return setting;
  return setting.length === 1 ? [setting[0], ...earlier.slice(1)] : setting;
}

/** As in `reactHooksPlugin`. */
function variableFor(prefix: string): string {
  const words = [...(prefix.match(/[a-z][a-z\d]*/giu) ?? []), "plugin"];
  return words.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join("");
}

/** Loads the plugins of the rules that are on, where neither linted nor kept code brings them. */
export async function findPlugins({ entries }: OldConfig, root: string, book: RuleBook): Promise<void> {
  const rulesOn = entries.filter(isBlock).flatMap(({ rules }) => Object.keys(rules).filter((id) => !isOff(rules[id])));
  const lacking = rulesOn.filter((ruleId) => !book.isKept(ruleId)).flatMap(todaysNames);
  for (const prefix of new Set(lacking.filter((ruleId) => !book.isOurs(ruleId)).map(prefixOf))) {
    book.otherPlugins.set(prefix, await findPlugin(prefix, root));
  }
}

export class Carrier {
  private readonly settled: Partial<FullFormat> = {};
  private readonly needless = new Set<string>();
  private readonly omissions: Omission[] = [];
  private readonly imports = new Map<string, Import>();
  private readonly wereOn: readonly string[];

  public constructor(
    private readonly old: OldConfig,
    private readonly plan: Plan,
    private readonly book: RuleBook,
    /** Whether layout rules can become keys of `format`. */
    private readonly hasFormat: boolean,
  ) {
    this.wereOn = rulesOnIn(old.kinds ?? []);
  }

  public carry(): Carried {
    const { entries } = this.old;
    const blocks = new Map(entries.filter(isBlock).map((block) => [block, this.rulesOf(block)]));
    const isTeams = (entry: Block | Reference): boolean => isBlock(entry) || entry.isTeams;
    // The option would come before the team's own code, and does not reach the files of other languages.
    const hasOption = entries.filter(isTeams).every(isBlock) && this.book.foreignTypes.length === 0;
    const shared = hasOption ? this.takeShared(blocks) : new Map<never, never>();
    const configsOf = (entry: Block | Reference): Commented[] =>
      isBlock(entry) ? this.configsOf(entry, this.withTwinsOff(blocks.get(entry), shared)) : this.referenceTo(entry);
    const distinct = (configs: Commented[]): Commented[] =>
      [...new Map(configs.toReversed().map((config) => [toSource(config.value), config])).values()].reverse();

    const before = distinct(entries.filter((entry) => !isTeams(entry)).flatMap(configsOf));
    const after = distinct(entries.filter(isTeams).flatMap(configsOf));
    const { settled, needless, omissions } = this;
    const imports = [...(this.old.imports ?? []), ...this.imports.values()];
    return { rules: toRecord(shared), before, after, imports, settled, needless, omissions };
  }

  /** A rule that a later preset turned off, or one that is off because its twin or its successor is on. */
  private hadNoEffect(oldId: string, setting: Code | Setting): boolean {
    const { wereOn, book } = this;
    if (!isOff(setting)) return this.old.kinds?.some(({ rules }) => oldId in rules) === true && !wereOn.includes(oldId);
    if (wereOn.includes(oldId)) return false;
    const heirs = [book.nameOf(oldId), ...book.twinsOf(oldId)];
    return wereOn.some((ruleId) =>
      heirs.some((heir) => heir !== undefined && todaysNames(ruleId).concat(ruleId).includes(heir)),
    );
  }

  /** The block's rules under today's names. */
  private rulesOf(block: Block): Rules {
    const { book } = this;
    const rules: Rules = new Map();
    for (const [oldId, old] of Object.entries(block.rules)) {
      const name = book.nameOf(oldId);
      const hasKeys = this.hasFormat && isWhole(block) && name !== undefined && !(old instanceof Code);
      const isMoot = this.hadNoEffect(oldId, old);
      const translation = hasKeys && !isMoot ? formatKeysOf(name, old) : undefined;
      Object.assign(this.settled, translation?.keys);
      if (isMoot || translation?.isWhole) {
        this.needless.add(oldId);
        continue;
      }
      const { ruleId, setting, why } = book.today(oldId, old instanceof Code ? ["error"] : old);
      if (why !== undefined && !isOff(old)) this.omissions.push({ what: oldId, why });
      const comment = block.ruleComments?.[oldId];
      if (ruleId !== undefined) rules.set(ruleId, { setting: old instanceof Code ? old : setting, comment });
    }
    return rules;
  }

  /** Takes the rules for all files that `linted()` knows, which it sends to the scopes and twins that can run them. */
  private takeShared(blocks: ReadonlyMap<Block, Rules>): Rules {
    const shared: Rules = new Map();
    const earlier: Rules[] = [];
    for (const [block, rules] of blocks) {
      earlier.push(rules);
      const known = [...rules].filter(([ruleId]) => isWhole(block) && this.book.decisionsOn(ruleId).length > 0);
      for (const [ruleId, { setting, comment }] of known) {
        shared.set(ruleId, { setting: over(setting, shared.get(ruleId)?.setting), comment });
        for (const each of earlier) each.delete(ruleId);
      }
    }
    return shared;
  }

  /** In a plain object a rule means itself, so the twin that linted runs in its place has to yield. */
  private withTwinsOff(rules: Rules | undefined, shared: Rules): Rules {
    const written = this.old.entries.filter(isBlock).flatMap((block) => Object.keys(block.rules).flatMap(todaysNames));
    const all: Rules = new Map(rules);
    for (const [ruleId, { setting, comment }] of rules ?? []) {
      const twins = this.book.twinsOf(ruleId).filter((twin) => !written.includes(twin) && this.isInUse(twin));
      if (twins.length > 0) all.set(ruleId, { setting: over(setting, shared.get(ruleId)?.setting), comment });
      for (const twin of twins) all.set(twin, { setting: ["off"] });
    }
    return all;
  }

  /** Whether the project has a file of a language that has the rule. */
  private isInUse(ruleId: string): boolean {
    const { files, root } = this.plan.project;
    const globs = this.book.filesFor(prefixOf(ruleId), undefined).flat();
    return files.some((file) => matchesGlobs(path.join(root, file), globs, root));
  }

  private referenceTo({ files, ignores, content, comment }: Reference): Commented[] {
    const own = this.book.filesFor("", files);
    return own.length > 0 ? [new Commented({ files: own, ignores: unlessEmpty(ignores), ...content }, comment)] : [];
  }

  private pluginsFor(ruleIds: readonly string[]): Record<string, Code> {
    const plugins = ruleIds.map(prefixOf).flatMap((prefix): [string, Code][] => {
      const found = this.book.otherPlugins.get(prefix);
      if (typeof found !== "object") return [];
      const name = variableFor(prefix);
      this.imports.set(prefix, { name: found.isDefaultExport ? name : `* as ${name}`, packageName: found.packageName });
      return [[prefix, new Code(name)]];
    });
    return Object.fromEntries(plugins);
  }

  /** Of an `env`, only the globals that the code names. Settings are for other people's plugins. */
  private fieldsOf({ fields = {}, envGlobals = {} }: Block): Record<string, unknown> {
    const { files, read } = this.plan.project;
    const scripts = files.filter((file) => this.book.scriptTypes.includes(typeOf(file)));
    const used = Object.entries(envGlobals).filter(([name]) => scripts.some((file) => read(file)?.includes(name)));
    const own = fields.languageOptions as { globals?: object } | undefined;
    const languageOptions = used.length > 0 ? { globals: { ...Object.fromEntries(used), ...own?.globals } } : own;
    const hasPlugins = this.book.kept.size > 0 || [...this.book.otherPlugins.values()].some(isRecord);
    return {
      ...fields,
      languageOptions,
      settings: hasPlugins || fields.settings instanceof Code ? fields.settings : undefined,
    };
  }

  /** One config object for each kind of file that the block's rules can run on. */
  private configsOf(block: Block, rules: Rules): Commented[] {
    const { book } = this;
    const keyFor = (prefix: string): string => JSON.stringify(book.filesFor(prefix, block.files));
    const groups = groupBy([...rules], ([ruleId, { setting }]) => {
      // A rule that is off needs no plugin, and so can stand with those for all scripts.
      return keyFor(isOff(setting) && book.isForScripts(ruleId) ? "" : prefixOf(ruleId));
    });
    // A plugin that the team aimed at data files stays with them.
    const main = keyFor(block.fields?.plugins === undefined ? "" : "other");

    const configs = [...new Set([main, ...groups.keys()])].flatMap((key) => {
      const files = JSON.parse(key) as Files;
      const own = groups.get(key) ?? [];
      const rulesOn = own.filter(([, { setting }]) => !isOff(setting)).map(([ruleId]) => ruleId);
      if (files.length === 0) {
        this.omissions.push(...rulesOn.map((what) => ({ what, why: "it was set for files that cannot run it here" })));
        return [];
      }
      const { plugins, ...fields } = key === main ? this.fieldsOf(block) : ({} as Record<string, unknown>);
      const all =
        plugins instanceof Code ? plugins : unlessEmpty({ ...(plugins as object), ...this.pluginsFor(rulesOn) });
      const content = unlessEmpty({ plugins: all, ...fields, rules: toRecord(own) });
      return content ? [{ files, ignores: unlessEmpty(block.ignores), ...content }] : [];
    });
    return configs.map((config, index) => new Commented(config, index === 0 ? block.comment : undefined));
  }
}
