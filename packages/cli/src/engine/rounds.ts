import { applyFixes, bomOf, inPasses, withoutBom } from "@linted/core/internal";
import type { Linter, Rule } from "eslint";
import type { Engine, FileResult, Fixing } from "../job/job.js";
import type { Source } from "../selection/select.js";

const MOST_ROUNDS = 10;

/** Whether a message's fix is one that the engine leaves to be applied here. */
export type IsLeft<Item> = (message: Linter.LintMessage, source: Item, fixing: Fixing) => boolean;

/** Applies those that do not touch one another. The rest wait for the next round. */
export function withFixes(text: string, fixes: readonly Rule.Fix[]): string {
  const [first = []] = inPasses(fixes.map((fix) => ({ fix })));
  return bomOf(text) + applyFixes(withoutBom(text), first);
}

/**
 * Lints, applies the suggestions that were asked for, and lints again. A round that breaks a file or mends nothing is
 * dropped.
 */
export function inRounds<Item extends Source>(engine: Engine<Item>, isLeft: IsLeft<Item> = () => false): Engine<Item> {
  return async (job) => {
    const { sources, fixing } = job;
    const byPath = new Map((await engine(job)).map((linted) => [linted.result.filePath, linted]));

    function editsOf(source: Item, linted = byPath.get(source.path)): Rule.Fix[] {
      return (linted?.result.messages ?? []).flatMap((message) => {
        const { ruleId, fix, suggestions = [] } = message;
        if (fix && isLeft(message, source, fixing)) return fix;
        return fixing.suggestionsOf.has(ruleId ?? "") && suggestions.length === 1
          ? suggestions.map((only) => only.fix)
          : [];
      });
    }

    function edited(source: Item): Item & { text: string } {
      const { output, source: text = "" } = byPath.get(source.path)?.result ?? {};
      return { ...source, text: withFixes(output ?? text, editsOf(source)), isEdited: true };
    }

    /** Gives whether the round has brought the file forward. */
    function accept(source: Item & { text: string }, next: FileResult | undefined): boolean {
      const last = byPath.get(source.path);
      if (!last || !next || next.result.fatalErrorCount > last.result.fatalErrorCount) return false;
      if (editsOf(source, next).length >= editsOf(source, last).length) return false;
      const result = { ...next.result, source: undefined, output: next.result.output ?? source.text };
      byPath.set(source.path, { ...next, result, fixedFrom: last.fixedFrom ?? last.result.source });
      return true;
    }

    let open = sources;
    for (let round = 0; round < MOST_ROUNDS; round += 1) {
      const next = open.filter((source) => editsOf(source).length > 0).map(edited);
      if (next.length === 0) break;
      const linted = await engine({ ...job, sources: next, onLinted: () => undefined });
      const outcomes = new Map(linted.map((own) => [own.result.filePath, own]));
      open = next.filter((source) => accept(source, outcomes.get(source.path)));
    }
    return [...byPath.values()];
  };
}
