import { CATEGORIES, type Category, isOn, prefixOf, type Scope } from "@linted/core";
import {
  allDecisions,
  configOf,
  didYouMean,
  Failure,
  type FilePlan,
  filePlanOf,
  knownRules,
  loading,
  messageOf,
  nearest,
  obstacleIn,
  planBehind,
  type ResolvedConfig,
  ruleIn,
  severityOf,
  twinIn,
} from "@linted/core/command";
import { awaitsPreset, groupBy } from "@linted/core/internal";
import { ESLint, type Linter } from "eslint";
import type { Adjustment, LintCall } from "../call/lint-call.js";
import { type Block, blocksOf } from "../config/blocks.js";
import { exactly } from "../config/exact-files.js";
import type { Batch } from "./select.js";
import { createESLint, type Setup, withConfigs } from "./setup.js";

export interface Tuning {
  /** The batches, with the flags' rules in their setups. */
  readonly batches: readonly Batch[];
  /** For each file, the rules whose errors -A or -W hides. The run says nothing of their baseline entries. */
  readonly muted: ReadonlyMap<string, ReadonlySet<string>>;
}

/** A file, or a block of code inside one. */
interface Target extends Block {
  readonly file: string;
}

interface Tunable {
  readonly config: ResolvedConfig;
  readonly filePlan?: FilePlan;
  readonly categories: ReadonlyMap<string, Category>;
}

const GROUPS: readonly string[] = ["all", ...CATEGORIES];
const LONGEST_TYPO = 2;

function isGroup({ kind, name }: Adjustment): boolean {
  return kind === "level" && GROUPS.includes(name);
}

async function targetsOf({ setup, sources }: Batch): Promise<Target[]> {
  const eslint = createESLint(setup);
  const targets: Target[] = [];
  for (const { path: file, text } of sources) {
    const config = await configOf(eslint, file);
    const parts = config ? [{ path: file, config }, ...(await blocksOf(eslint, file, config, text))] : [];
    targets.push(...parts.map((part) => ({ ...part, file })));
  }
  return targets;
}

function canRun(ruleId: string, { config, filePlan }: Tunable): boolean {
  if (severityOf(config.rules?.[ruleId]) > 0) return true;
  const rule = ruleIn(config, ruleId);
  if (!rule || (filePlan && obstacleIn(filePlan, ruleId))) return false;
  if (prefixOf(ruleId) === "") return config.language === config.plugins?.["@"]?.languages?.js;
  if (
    filePlan?.decisions.has(ruleId) ||
    !(rule.meta?.docs as { requiresTypeChecking?: boolean } | undefined)?.requiresTypeChecking
  ) {
    return true;
  }
  const { project, projectService, programs } = (config.languageOptions?.parserOptions ?? {}) as Record<
    string,
    unknown
  >;
  return filePlan?.hasTypes ?? [project, projectService, programs].some(Boolean);
}

/** Whether only the `categories` option keeps a default off. */
function isDormant(ruleId: string, { plan, decisions, winner, hasTypes, format }: FilePlan): boolean {
  const decision = decisions.get(ruleId)?.decision;
  if (!isOn(decision) || plan.settings.severities[decision.category] !== "off") return false;
  if (awaitsPreset(decision, plan.settings)) return false;
  const isSetByName = [ruleId, decision.replaces ?? ruleId].some(
    (name) => name in plan.settings.rules || name in (winner?.own.rules ?? {}),
  );
  return (
    !isSetByName &&
    (hasTypes || !decision.typeAware) &&
    (format !== undefined || !decision.layout || decision.prints === true)
  );
}

/** A group holds the rules that are on. What the defaults or the config turn off by name stays off. */
function membersOf(group: string, { config, filePlan, categories }: Tunable): string[] {
  return Object.entries(config.rules ?? {})
    .filter(([ruleId, entry]) => severityOf(entry) > 0 || (filePlan !== undefined && isDormant(ruleId, filePlan)))
    .map(([ruleId]) => ruleId)
    .filter((ruleId) => {
      const decision = filePlan?.decisions.get(ruleId)?.decision;
      return group === "all" || group === (isOn(decision) ? decision.category : categories.get(ruleId));
    });
}

function rulesNamed(ruleId: string, tunable: Tunable): string[] {
  const twin = tunable.filePlan && twinIn(tunable.filePlan, ruleId);
  const isOnItself = severityOf(tunable.config.rules?.[ruleId]) > 0;
  return [twin === undefined || isOnItself ? ruleId : twin].filter((name) => canRun(name, tunable));
}

function adjusted(adjustments: readonly Adjustment[], tunable: Tunable): { config: Linter.Config; muted: string[] } {
  const rules = new Map<string, [Linter.RuleSeverity, ...unknown[]]>();
  const levels = new Map<string, Linter.Severity>();
  let directives: Linter.Severity | undefined;
  for (const adjustment of adjustments) {
    const { name } = adjustment;
    const [severity, ...options] = [adjustment.kind === "level" ? adjustment.severity : adjustment.entry].flat() as [
      Linter.RuleSeverity,
      ...unknown[],
    ];
    for (const ruleId of isGroup(adjustment) ? membersOf(name, tunable) : rulesNamed(name, tunable)) {
      rules.set(ruleId, [severity, ...(options.length > 0 ? options : (rules.get(ruleId)?.slice(1) ?? []))]);
      if (adjustment.kind === "level") levels.set(ruleId, adjustment.severity);
      else levels.delete(ruleId);
    }
    if (isGroup(adjustment) && (name === "all" || name === "suspicious")) directives = severityOf(severity);
  }

  const lowered = [...levels].filter(([ruleId, level]) => level < severityOf(tunable.config.rules?.[ruleId]));
  // A comment that disables an allowed rule would look unused, and --fix would remove it.
  if (lowered.some(([, level]) => level === 0)) directives = 0;
  const setsDirectives = directives !== undefined && tunable.config.linterOptions?.reportUnusedDisableDirectives !== 0;
  return {
    config: {
      rules: Object.fromEntries(rules),
      ...(setsDirectives && { linterOptions: { reportUnusedDisableDirectives: directives } }),
    },
    muted: lowered.map(([ruleId]) => ruleId),
  };
}

function checkNames(call: LintCall, scopes: readonly Scope[], configs: readonly ResolvedConfig[]): void {
  const { adjustments, suggestionsOf, keptWarnings } = call;
  const { suppresses = [] } = call.baseline;
  const ruleIds = knownRules(scopes, configs);
  // A part of the files may have none with the rule's plugin.
  const isPartial = call.changedSince !== undefined || call.shard !== undefined || configs.length === 0;

  function check(name: string, { mayBeGroup = false, mayBeAbsent = false } = {}): void {
    const known = mayBeGroup ? [...GROUPS, ...ruleIds] : ruleIds;
    if (known.includes(name) || [...ESLint.defaultConfig, ...configs].some((config) => ruleIn(config, name))) return;
    if ((isPartial || mayBeAbsent) && prefixOf(name) !== "" && nearest(name, known, LONGEST_TYPO) === undefined) return;
    throw new Failure(
      `"${name}" is not a rule${mayBeGroup ? " or a category" : ""}.${didYouMean(name, known)} "linted rules" lists them.`,
    );
  }

  // ESLint lets a plugin's rule be turned off, or suppressed, without the plugin.
  for (const adjustment of adjustments) {
    check(
      adjustment.name,
      adjustment.kind === "level" ? { mayBeGroup: true } : { mayBeAbsent: severityOf(adjustment.entry) === 0 },
    );
  }
  for (const name of suppresses === "all" ? [] : suppresses) check(name, { mayBeAbsent: true });
  for (const name of [...suggestionsOf, ...keptWarnings]) check(name);
}

/** The config was sound without the flags, so they are to blame for what ESLint refuses now. */
async function checkOptions(setup: Setup, samples: readonly Target[]): Promise<void> {
  const eslint = createESLint(setup);
  await Promise.all(samples.map(async (sample) => configOf(eslint, sample.path))).catch((error: unknown) => {
    throw new Failure(
      `A rule cannot be set as the flags ask: ${messageOf(error).replace(/^Key "rules": (?:Key )?/u, "")}`,
      { cause: error },
    );
  });
}

/** Checks the rules that the call names, and gives each file the settings that it can run. */
export async function tune(batches: readonly Batch[], call: LintCall, scopes: readonly Scope[]): Promise<Tuning> {
  const grouped = await Promise.all(
    batches.map(async (batch) => ({
      batch,
      groups: groupBy(await loading(batch.setup.configFile, targetsOf(batch)), (target) => target.config),
    })),
  );
  checkNames(
    call,
    scopes,
    grouped.flatMap(({ groups }) => [...groups.keys()]),
  );
  const categories = new Map(
    allDecisions(scopes).flatMap(([ruleId, decision]) =>
      isOn(decision) ? [[ruleId, decision.category] as const] : [],
    ),
  );
  const muted = new Map<string, Set<string>>();

  async function flagConfig(config: ResolvedConfig, targets: readonly Target[]): Promise<Linter.Config> {
    const sample = targets[0]?.path ?? "";
    const plan = planBehind(sample, config);
    const filePlan = plan && (await filePlanOf(sample, plan));
    const outcome = adjusted(call.adjustments, { config, categories, filePlan: filePlan?.winner && filePlan });
    for (const { file } of targets) muted.set(file, new Set([...(muted.get(file) ?? []), ...outcome.muted]));
    const paths = new Set(targets.map((target) => target.path));
    return { name: "command line", files: [exactly(paths)], ...outcome.config };
  }

  const tuned = await Promise.all(
    grouped.map(async ({ batch: { setup, sources }, groups }) => {
      const configs = await Promise.all([...groups].map(async ([config, targets]) => flagConfig(config, targets)));
      const flagged = withConfigs(setup, configs);
      if (call.adjustments.length > 0) {
        await checkOptions(
          flagged,
          [...groups.values()].flatMap((targets) => targets.slice(0, 1)),
        );
      }
      return { sources, setup: flagged };
    }),
  );
  return { batches: tuned, muted };
}
