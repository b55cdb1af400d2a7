import { chainOf, type FullFormat, isOn, prefixOf } from "@linted/core";
import { asGlob } from "@linted/core/command";
import { groupBy, isUnchecked } from "@linted/core/internal";
import { type ESLint, Linter, type SourceCode } from "eslint";
import type { Sample } from "./sample.js";

/** A layout rule with the options that one format gives it. */
export interface Trial {
  readonly ruleId: string;
  readonly options: readonly unknown[];
  readonly key: string;
}

/** The number of findings of each trial that has been run on one file, by its key. */
export type Counts = Record<string, number>;

/** Makes sure that the counts have these trials. */
export type TrialRunner = (trials: readonly Trial[]) => Counts;

/** The layout rules that are on for a file under a format, by id. */
export function trialsAt(format: FullFormat, { filePlan }: Sample): Map<string, Trial> {
  const trials = new Map<string, Trial>();
  for (const [ruleId, { decision }] of filePlan.decisions) {
    if (!isOn(decision) || !decision.layout || isUnchecked(decision, format)) continue;
    const options = decision.options(format);
    trials.set(ruleId, { ruleId, options, key: `${ruleId} ${JSON.stringify(options)}` });
  }
  return trials;
}

/** What it takes to parse the file, without types, and the plugins of these rules alone. */
function configFor({ filePlan }: Sample, trials: readonly Trial[]): Linter.Config {
  const { layers, reached, plan } = filePlan;
  const scopes = reached.flatMap(({ scope }) => chainOf(scope));
  const language = [...scopes, ...layers].findLast((each) => each.language !== undefined)?.language;
  const languageOptions = layers.flatMap((layer) => layer.languageOptions ?? []) as Linter.LanguageOptions[];
  const parser = languageOptions.findLast((options) => "parser" in options)?.parser;
  const ownOptions = languageOptions.map((options) => options.parserOptions);
  const parserOptions = { ...(Object.assign({}, ...ownOptions) as object), programs: undefined };

  const prefixes = new Set([...trials.map(({ ruleId }) => ruleId), language ?? ""].map(prefixOf));
  const plugins = scopes
    .flatMap((scope) => Object.entries(scope.plugins))
    .filter(([prefix]) => prefixes.has(prefix))
    .map(([prefix, load]): [string, ESLint.Plugin] => [prefix, load(plan.project)]);
  return {
    files: [asGlob(() => true)],
    plugins: Object.fromEntries(plugins),
    ...(language === undefined
      ? { languageOptions: { parserOptions, ...(parser && { parser }) } }
      : { language, languageOptions: Object.assign({}, ...languageOptions) as Linter.LanguageOptions }),
    linterOptions: { reportUnusedDisableDirectives: "off" },
  };
}

/** A rule can have only one set of options in a run, so its trials take turns. */
function inRounds(trials: readonly Trial[]): Trial[][] {
  const rounds: Trial[][] = [];
  for (const ofRule of groupBy(trials, ({ ruleId }) => ruleId).values()) {
    for (const [index, trial] of ofRule.entries()) (rounds[index] ??= []).push(trial);
  }
  return rounds;
}

/** Runs the trials that the counts lack. The file is parsed once, and only if there are any. */
export function trialRunner(sample: Sample, counts: Counts): TrialRunner {
  const linter = new Linter({ cwd: sample.filePlan.plan.project.root });
  let source: SourceCode | string = sample.text;

  function messagesOf(round: readonly Trial[]): Linter.LintMessage[] {
    const rules = Object.fromEntries(
      round.map(({ ruleId, options }): [string, Linter.RuleEntry] => [ruleId, [2, ...options]]),
    );
    const options = {
      filename: sample.path,
      disableFixes: true,
      ruleFilter: ({ ruleId }: { ruleId: string }) => ruleId in rules,
    };
    try {
      const messages = linter.verify(source, [{ ...configFor(sample, round), rules }], options);
      if (!messages.some(({ fatal }) => fatal)) source = linter.getSourceCode();
      return messages;
    } catch {
      // Linting the file reports this.
      return [];
    }
  }

  return (trials) => {
    const missing = new Map(trials.filter(({ key }) => !(key in counts)).map((trial) => [trial.key, trial]));
    for (const round of inRounds([...missing.values()])) {
      const found = groupBy(messagesOf(round), ({ ruleId }) => ruleId);
      for (const { ruleId, key } of round) counts[key] = found.get(ruleId)?.length ?? 0;
    }
    return counts;
  };
}
