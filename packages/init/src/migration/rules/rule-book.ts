import { chainOf, type Decision, isOn, type Plan, prefixOf, type Scope } from "@linted/core";
import { coreRules, ruleIn } from "@linted/core/command";
import { isRecord } from "@linted/core/internal";
import { Linter, type Rule } from "eslint";
import { isLanguage, readsScripts } from "../../style/sample.js";
import { aimsAt, intersected, narrowed } from "../globs.js";
import { type Files, isOff, type Setting } from "../old-config.js";
import type { OtherPlugin } from "./plugins.js";
import { todaysNames } from "./renames.js";

/** A rule as it is set today. Where something was lost, `why` says so, and then it may have no id. */
export interface Today {
  readonly ruleId?: string;
  readonly setting: Setting;
  readonly why?: string;
}

export function isLayout(ruleId: string): boolean {
  return prefixOf(ruleId) === "@stylistic";
}

function accepts({ meta }: Rule.RuleModule, [, ...options]: Setting): boolean {
  const plugins = {
    trial: {
      rules: { rule: { meta: { schema: meta?.schema, defaultOptions: meta?.defaultOptions }, create: () => ({}) } },
    },
  };
  try {
    new Linter().verify("", { plugins, rules: { "trial/rule": [2, ...structuredClone(options)] } });
    return true;
  } catch {
    return false;
  }
}

/** ESLint's `indent` leaves `case` flush unless told otherwise, and its successor does not. */
function withOldDefaults(ruleId: string, setting: Setting): Setting {
  const [severity, size, details] = setting;
  return ruleId === "indent" && isRecord(details) ? [severity, size, { SwitchCase: 0, ...details }] : setting;
}

/** Knows the rules that the new config can run, and on which files. */
export class RuleBook {
  private readonly scopes: readonly Scope[];
  public readonly prefixes: readonly string[];
  public readonly scriptTypes: readonly string[];
  public readonly otherTypes: readonly string[];
  /** For each prefix that was looked for, its plugin or why there is none. */
  public readonly otherPlugins = new Map<string, OtherPlugin | string>();
  /** For the prefix of each plugin that kept code brings, the types of file that have it. ESLint's own rules have "". */
  public readonly kept = new Map<string, readonly string[]>();
  private readonly decisions: readonly [string, Decision][];

  public constructor(private readonly plan: Plan) {
    this.scopes = plan.stacks.map(({ scope }) => scope);
    this.prefixes = [...new Set(this.scopes.flatMap(chainOf).flatMap(({ plugins }) => Object.keys(plugins)))];
    this.scriptTypes = RuleBook.typesOf(this.scopes.filter(readsScripts));
    this.otherTypes = RuleBook.typesOf(this.scopes.filter((scope) => !readsScripts(scope)));
    this.decisions = this.scopes.flatMap(chainOf).flatMap(({ defaults }) => Object.entries(defaults));
  }

  private static typesOf(scopes: readonly Scope[]): string[] {
    return [...new Set(scopes.flatMap(({ extensions }) => extensions))].filter((type) => !type.includes("."));
  }

  public get ruleIds(): string[] {
    return this.decisions.map(([ruleId]) => ruleId);
  }

  public isOurs(ruleId: string): boolean {
    return ["", ...this.prefixes].includes(prefixOf(ruleId));
  }

  public decisionsOn(ruleId: string): Decision[] {
    return this.decisions.filter(([each]) => each === ruleId).map(([, decision]) => decision);
  }

  /** The types that only kept code can read. */
  public get foreignTypes(): string[] {
    return (this.kept.get("") ?? []).filter((type) => !this.scriptTypes.includes(type));
  }

  /** The rules that run in place of this one somewhere. */
  public twinsOf(ruleId: string): string[] {
    return this.decisions
      .filter(([, decision]) => isOn(decision) && decision.replaces === ruleId)
      .map(([twin]) => twin);
  }

  public isForScripts(ruleId: string): boolean {
    return this.ownersOf(prefixOf(ruleId)).every(readsScripts);
  }

  /** Those of the files that can run the rules of a prefix. Other people's plugins are taken to be for scripts. */
  public filesFor(prefix: string, files: Files | undefined): Files {
    const owners = this.ownersOf(prefix);
    const languages = owners.filter(isLanguage);
    const kept = this.kept.get(prefix);
    if (owners.length === 0) {
      const isForData = prefix !== "" && aimsAt(files, (type) => this.otherTypes.includes(type));
      return isForData && files ? files : narrowed(files, kept ?? this.kept.get("") ?? this.scriptTypes);
    }
    const foreign = this.foreignTypes.filter((type) => kept?.includes(type));
    if (languages.length > 0) return narrowed(files, [...RuleBook.typesOf(languages), ...foreign]);
    return narrowed(
      intersected(
        files,
        owners.flatMap((scope) => scope.files),
      ),
      RuleBook.typesOf(owners),
    );
  }

  /** The name under which a rule goes today, if it still exists. */
  public nameOf(oldId: string): string | undefined {
    return this.isKept(oldId) ? oldId : todaysNames(oldId).find((name) => this.find(name));
  }

  public today(oldId: string, oldSetting: Setting): Today {
    if (this.isKept(oldId)) return { ruleId: oldId, setting: oldSetting };
    const setting = isOff(oldSetting) ? (["off"] as const) : withOldDefaults(oldId, oldSetting);
    const existing = todaysNames(oldId).flatMap((ruleId) => {
      const rule = this.find(ruleId);
      return rule ? { ruleId, rule } : [];
    });
    // The layout rules that list-style has replaced would fight with it, and say on every run that they are deprecated.
    if (existing[0]?.rule.meta?.deprecated && isLayout(existing[0].ruleId)) {
      return { setting, why: "`format` has the layout of lists" };
    }
    const fitting = existing.find(({ rule }) => setting.length === 1 || accepts(rule, setting));
    if (fitting) return { ruleId: fitting.ruleId, setting };
    const [first] = existing;
    if (first && isLayout(first.ruleId)) return { setting, why: "its options are no longer valid" };
    if (first) {
      return {
        ruleId: first.ruleId,
        setting: [setting[0]],
        why: "its options are no longer valid, so it is on without them",
      };
    }
    const plugin = this.otherPlugins.get(prefixOf(oldId));
    return { setting, why: typeof plugin === "string" ? plugin : "no rule has that name any more" };
  }

  public isKept(ruleId: string): boolean {
    return !this.isOurs(ruleId) && this.kept.has(prefixOf(ruleId));
  }

  private ownersOf(prefix: string): Scope[] {
    return this.scopes.filter((scope) => chainOf(scope).some(({ plugins }) => Object.hasOwn(plugins, prefix)));
  }

  private find(ruleId: string): Rule.RuleModule | undefined {
    const prefix = prefixOf(ruleId);
    if (prefix === "") return coreRules().get(ruleId);
    const load = this.scopes.flatMap(chainOf).find(({ plugins }) => Object.hasOwn(plugins, prefix))?.plugins[prefix];
    const other = this.otherPlugins.get(prefix);
    const plugin = load?.(this.plan.project) ?? (typeof other === "object" ? other.plugin : undefined);
    return plugin && ruleIn({ plugins: { [prefix]: plugin } }, ruleId);
  }
}
