import type { Linter } from "eslint";
import { severityOf } from "../severity.js";
import { adapting } from "./eslint-classes.js";

interface Options {
  readonly filename?: string;
  readonly fix?: boolean | ((message: Linter.LintMessage) => boolean);
  readonly ruleFilter?: (rule: { ruleId: string; severity: number }) => boolean;
}

interface ResolvedConfig {
  readonly rules?: Linter.RulesRecord;
  readonly getRuleDefinition?: (ruleId: string) => unknown;
}

interface Source {
  readonly text: string;
  readonly applyInlineConfig?: () => { configs: { config: { rules: Linter.RulesRecord } }[] };
}

interface Call {
  readonly linter: { readonly getSourceCode: () => Source | null };
  readonly configs?: { readonly getConfig?: (path: string) => ResolvedConfig | undefined };
  readonly options?: Options;
}

type Verify = (this: Call["linter"], text: unknown, configs: Call["configs"], options: Call["options"]) => unknown;

/** What a file's final config and its own comments say of rules. */
export interface RuleStates {
  readonly on: readonly string[];
  /** Whether the rule is on, and is not filtered out of this run. */
  readonly runs: (ruleId: string) => boolean;
  readonly isDefined: (ruleId: string) => boolean;
}

let underway: Call | undefined;

function watch(prototype: { verify: Verify }): void {
  const { verify } = prototype;
  prototype.verify = function watchedVerify(text, configs, options) {
    const outer = underway;
    underway = { linter: this, configs, options };
    try {
      return verify.call(this, text, configs, options);
    } finally {
      underway = outer;
    }
  };
}

/**
 * ESLint tells a processor neither the file's config nor whether fixes will be applied, so the arguments of
 * `Linter#verify` are noted, and passed on as they are.
 */
export const watchLinters: () => void = adapting("linter/linter.js", "Linter", watch);

function inlineRules({ linter }: Call, text: string): Linter.RulesRecord[] {
  const source = linter.getSourceCode();
  const configs = source?.text === text ? source.applyInlineConfig?.().configs : undefined;
  // The first comment on a rule is the one that counts.
  return configs?.map(({ config }) => config.rules).reverse() ?? [];
}

/** A rule counts if it does in the file or in one of its blocks. There is no answer outside a run of `ESLint`. */
export function ruleStatesOf(text: string, paths: readonly string[]): RuleStates | undefined {
  const call = underway;
  const configs = paths.flatMap((path) => call?.configs?.getConfig?.(path) ?? []);
  if (!call || configs.length === 0) return undefined;

  const inline = inlineRules(call, text);
  const merged = configs.map(({ rules }) => Object.assign({}, rules, ...inline) as Linter.RulesRecord);
  const on = merged
    .flatMap((rules) => Object.entries(rules))
    .map(([ruleId, entry]) => ({ ruleId, severity: severityOf(entry) }))
    .filter(({ severity }) => severity > 0);
  const running = new Set(on.filter((rule) => call.options?.ruleFilter?.(rule) ?? true).map(({ ruleId }) => ruleId));
  const isDefined = (ruleId: string): boolean => configs.some((config) => Boolean(config.getRuleDefinition?.(ruleId)));
  return {
    on: on.map(({ ruleId }) => ruleId),
    runs: (ruleId) => running.has(ruleId) && isDefined(ruleId),
    isDefined,
  };
}

/** Which fixes ESLint is about to apply to the file, if it is fixing. It then lints the result anew. */
export function fixFilterOf(path: string): ((message: Linter.LintMessage) => boolean) | undefined {
  const { filename, fix = false } = underway?.options ?? {};
  if (filename !== path || fix === false) return undefined;
  return fix === true ? () => true : fix;
}
