import { withoutBom } from "@linted/core/internal";
import type { Cache } from "../cache/cache.js";
import { isPassedOver } from "../config/blocks.js";
import { type Engine, type FileResult, type Job, NO_FIXING } from "../engine/engine.js";
import { isUnread, joined } from "../engine/joining.js";
import { notify } from "../engine/notices.js";
import type { ResolvedFile } from "../engine/resolved-files.js";
import { withFixes } from "../engine/rounds.js";
import { workingOn } from "../failure.js";
import { postprocess } from "../native/postprocess.js";
import { needsNoESLint, printableOf } from "./files.js";

/** A printer does not always agree with its own output at once, and a rule's fix may undo a little of its work. */
const MOST_ROUNDS = 4;

type Results = Map<string, FileResult>;

function byPath(results: readonly FileResult[]): Results {
  return new Map(results.map(own => [own.result.filePath, own]));
}

async function checkLayout(file: ResolvedFile): Promise<FileResult> {
  const { path, text, config } = file;
  const printable = printableOf(file);
  if (!printable || isPassedOver(path, text, config)) return postprocess(file, []);
  const { differences, notices } = await printable.session.check({ path, text: withoutBom(text) });
  notices.forEach(notify);
  return { ...postprocess(file, differences.map(own => ({ ...own, ruleId: printable.ruleId }))), notices };
}

/** oxfmt has threads of its own, so it gets all the files at once. */
const layoutEngine: Engine<ResolvedFile> = async ({ sources }) =>
  Promise.all(sources.map(async file => workingOn(file.path, async () => checkLayout(file))));

function withText(file: ResolvedFile, text: string): ResolvedFile {
  return text === file.text ? file : { ...file, text, isEdited: true };
}

function printed(file: ResolvedFile, layout: FileResult | undefined, { fixing }: Job): ResolvedFile {
  const isAllowed = fixing.applies && (fixing.types?.includes("layout") ?? true);
  const fix = layout?.result.messages.find(message => message.fix && fixing.allows(file.path, message))?.fix;
  return isAllowed && fix ? withText(file, withFixes(file.text, [fix])) : file;
}

/** The verdict on a file's last text, as that of the saved file. */
function asFixed(linted: FileResult, saved: ResolvedFile, last: ResolvedFile): FileResult {
  if (last.text === saved.text) return linted;
  return { ...linted, result: { ...linted.result, source: undefined, output: last.text }, fixedFrom: saved.text };
}

/** Takes the printer's rule from an engine, and calls the printer directly. */
export function withPrinter(engine: Engine<ResolvedFile>, cache: Cache): Engine<ResolvedFile> {
  const cachedLayoutEngine = cache.verdicts("printed", layoutEngine, () => "");

  return async (given) => {
    const direct = given.sources.filter(file => printableOf(file, given.runsWarnings) && needsNoESLint(file));
    if (direct.length === 0) return engine(given);
    const ruleIds = new Map(direct.map(file => [file.path, printableOf(file)?.ruleId]));
    const job = { ...given, runs: (path: string, ruleId: string) => ruleIds.get(path) !== ruleId };
    const quiet = { ...job, onLinted: () => undefined };

    const latest = new Map(job.sources.map(file => [file.path, file]));
    const layouts: Results = new Map();
    const results: Results = new Map();

    async function check(files: readonly ResolvedFile[]): Promise<void> {
      const sources = files.filter(({ path }) => ruleIds.has(path));
      for (const layout of await cachedLayoutEngine({ ...quiet, sources, fixing: NO_FIXING })) {
        layouts.set(layout.result.filePath, layout);
      }
    }

    /** Prints the files until they settle, and gives those that have changed. */
    async function print(files: readonly ResolvedFile[], round = 1): Promise<ResolvedFile[]> {
      await check(files);
      if (round === MOST_ROUNDS) return [];
      const changed = files.map(file => printed(file, layouts.get(file.path), job)).filter(file => file !== latest.get(file.path));
      for (const file of changed) latest.set(file.path, file);
      if (changed.length > 0) await print(changed, round + 1);
      return changed.flatMap(({ path }) => latest.get(path) ?? []);
    }

    /** Runs the other rules, and gives the files that their fixes have changed. */
    async function lint(sources: readonly ResolvedFile[], base: Job): Promise<ResolvedFile[]> {
      const fresh = byPath(await engine({ ...base, sources }));
      for (const [path, linted] of fresh) results.set(path, linted);
      const fixed = sources.map(file => withText(file, fresh.get(file.path)?.result.output ?? file.text));
      const changed = fixed.filter(file => file !== latest.get(file.path));
      for (const file of changed) latest.set(file.path, file);
      return changed;
    }

    /** A file that the rules cannot read is left as it was. */
    async function restoreUnread(): Promise<void> {
      const isHarmed = (saved: ResolvedFile): boolean => {
        const linted = results.get(saved.path);
        return linted !== undefined && isUnread(linted) && latest.get(saved.path) !== saved;
      };
      const harmed = direct.filter(isHarmed);
      for (const saved of harmed) {
        latest.set(saved.path, saved);
        layouts.delete(saved.path);
        ruleIds.delete(saved.path);
      }
      if (harmed.length > 0) await lint(harmed, { ...quiet, fixing: NO_FIXING });
    }

    if (job.fixing.applies || job.fixing.suggestionsOf.size > 0) {
      // Printing comes first too, so that the rules see most files only once.
      await print(direct);
      let fixed = await lint([...latest.values()], job);
      for (let round = 1; fixed.length > 0; round += 1) {
        const reprinted = await print(fixed, round);
        fixed = reprinted.length > 0 ? await lint(reprinted, quiet) : [];
      }
      await restoreUnread();
    } else {
      await Promise.all([check(direct), lint(job.sources, job)]);
    }

    return job.sources.flatMap((saved) => {
      const [linted, last = saved] = [results.get(saved.path), latest.get(saved.path)];
      return linted ? asFixed(joined(linted, layouts.get(saved.path), last.text), saved, last) : [];
    });
  };
}
