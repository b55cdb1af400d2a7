import type { FullFormat } from "@linted/core";
import { sum } from "@linted/core/command";
import { DEFAULT_FORMAT, memoize } from "@linted/core/internal";
import type { Sample } from "./sample.js";
import { type Counts, type Trial, trialRunner, trialsAt } from "./trials.js";

/** The keys that are set. `.editorconfig` and the defaults give the rest. */
export type Keys = Partial<FullFormat>;

/** The number of a rule's findings before and after a change of keys. */
export interface Effect {
  readonly ruleId: string;
  readonly before: number;
  readonly after: number;
}

/** What one file says of the format. */
export interface Evidence {
  readonly sample: Sample;
  /** For each change, the rules that it bears on. Asking for many at once takes fewer runs. */
  readonly effectsOf: (from: Keys, changes: readonly Keys[]) => Effect[][];
}

/**
 * What the baseline has recorded is no finding, and what it then lacks is one, since the run fails on both.
 * So a project keeps the format under which its baseline was recorded.
 */
export function evidenceFrom(sample: Sample, known: Counts, recorded: ReadonlyMap<string, number>): Evidence {
  const run = trialRunner(sample, known);
  const { indent } = sample.filePlan.format ?? DEFAULT_FORMAT;
  const trialsOf = memoize((keys: string) =>
    trialsAt({ ...DEFAULT_FORMAT, indent, ...(JSON.parse(keys) as Keys) }, sample),
  );

  function effectsOf(from: Keys, changes: readonly Keys[]): Effect[][] {
    const before = trialsOf(JSON.stringify(from));
    const comparisons = changes.map((change) => {
      const after = trialsOf(JSON.stringify({ ...from, ...change }));
      return [...new Set([...before.keys(), ...after.keys()])]
        .map((ruleId) => ({ ruleId, old: before.get(ruleId), changed: after.get(ruleId) }))
        .filter(({ old, changed }) => old?.key !== changed?.key);
    });
    const counts = run(comparisons.flat().flatMap(({ old, changed }) => [old ?? [], changed ?? []].flat()));

    function findings(ruleId: string, trial: Trial | undefined): number {
      const found = trial ? (counts[trial.key] ?? 0) : 0;
      return Math.abs(found - (recorded.get(ruleId) ?? 0));
    }
    return comparisons.map((rules) =>
      rules.map(({ ruleId, old, changed }) => ({
        ruleId,
        before: findings(ruleId, old),
        after: findings(ruleId, changed),
      })),
    );
  }
  return { sample, effectsOf };
}

/** How many findings each change would end. It is negative where more would come. */
export function gainsOf(evidence: readonly Evidence[], from: Keys, changes: readonly Keys[]): Map<Keys, number> {
  const effects = evidence.map(({ effectsOf }) => effectsOf(from, changes));
  return new Map(
    changes.map((change, index) => {
      const ofChange = effects.flatMap((ofFile) => ofFile[index] ?? []);
      return [change, sum(ofChange, ({ before, after }) => before - after)];
    }),
  );
}
