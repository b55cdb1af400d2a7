import type { Cache } from "../cache/cache.js";
import { IRRELEVANT } from "../cache/digest.js";
import { isUnread, joined } from "../engine/joining.js";
import { withFixes } from "../engine/rounds.js";
import { type Engine, type FileResult, type Job, mayFix, NO_FIXING, type Share } from "../job/job.js";
import type { ResolvedFile } from "../job/resolved-files.js";
import { needsNoESLint, printableOf } from "./files.js";
import { layoutEngine } from "./layout-engine.js";

/** A printer does not always agree with its own output at once, and a rule's fix may undo a little of its work. */
const MOST_ROUNDS = 4;

/** A file on its way through printing and fixing. */
interface Progress {
  readonly saved: ResolvedFile;
  /** The printer's rule, where the command runs it without ESLint. */
  readonly printRule: string | undefined;
  text: string;
  layout?: FileResult;
  linted?: FileResult;
}

interface Run {
  readonly job: Job<ResolvedFile>;
  readonly lint: Engine<ResolvedFile>;
  readonly checkLayout: Engine<ResolvedFile>;
}

function asItStands({ saved, text }: Progress): ResolvedFile {
  return text === saved.text ? saved : { ...saved, text, isEdited: true };
}

async function resultsFor(
  files: readonly Progress[],
  engine: Engine<ResolvedFile>,
  job: Job,
): Promise<Map<string, FileResult>> {
  const results = files.length === 0 ? [] : await engine({ ...job, sources: files.map(asItStands) });
  return new Map(results.map((own) => [own.result.filePath, own]));
}

function withoutProgress(run: Run): Run {
  return { ...run, job: { ...run.job, onLinted: () => undefined } };
}

async function checkLayouts(files: readonly Progress[], run: Run): Promise<void> {
  const printable = files.filter(({ printRule }) => printRule !== undefined);
  const layouts = await resultsFor(printable, run.checkLayout, { ...withoutProgress(run).job, fixing: NO_FIXING });
  for (const file of printable) file.layout = layouts.get(file.saved.path);
}

/** Gives whether the file has changed. */
function applyLayout(file: Progress, { fixing }: Job): boolean {
  const isAllowed = fixing.applies && (fixing.types?.includes("layout") ?? true);
  const finding = file.layout?.result.messages.find(
    (message) => message.fix && mayFix(fixing, file.saved.path, message),
  );
  if (!isAllowed || !finding?.fix) return false;
  file.text = withFixes(file.text, [finding.fix]);
  return true;
}

/** Prints the files until they settle, and gives those that have changed. */
async function print(files: readonly Progress[], run: Run, round = 1): Promise<Progress[]> {
  await checkLayouts(files, run);
  const changed = round < MOST_ROUNDS ? files.filter((file) => applyLayout(file, run.job)) : [];
  if (changed.length > 0) await print(changed, run, round + 1);
  return changed;
}

/** Runs the other rules, and gives the files that their fixes have changed. */
async function lint(files: readonly Progress[], run: Run): Promise<Progress[]> {
  const results = await resultsFor(files, run.lint, run.job);
  for (const file of files) {
    file.linted = results.get(file.saved.path);
    file.text = file.linted?.result.output ?? file.text;
  }
  return files.filter(({ linted }) => linted?.result.output !== undefined);
}

/** A file that the rules cannot read is left as it was. */
async function restoreUnread(files: readonly Progress[], run: Run): Promise<void> {
  const harmed = files.filter(({ saved, text, linted }) => text !== saved.text && linted && isUnread(linted));
  for (const file of harmed) Object.assign(file, { text: file.saved.text, layout: undefined });
  await lint(harmed, { ...run, job: { ...run.job, fixing: NO_FIXING } });
}

/** Printing comes before the rules as well as after them, so that they see most files only once. */
async function fix(files: readonly Progress[], run: Run): Promise<void> {
  await print(files, run);
  let fixed = await lint(files, run);
  for (let round = 1; fixed.length > 0; round += 1) {
    fixed = await lint(await print(fixed, run, round), withoutProgress(run));
  }
  await restoreUnread(files, withoutProgress(run));
}

function outcomeOf({ saved, text, layout, linted }: Progress): FileResult[] {
  if (!linted) return [];
  const whole = joined(linted, layout, text);
  if (text === saved.text) return [whole];
  return [{ ...whole, result: { ...whole.result, source: undefined, output: text }, fixedFrom: saved.text }];
}

/** Takes the printer's rule from an engine, and calls the printer directly. */
export function withPrinter(engine: Engine<ResolvedFile>, cache: Cache, share: Share): Engine<ResolvedFile> {
  const checkLayout = cache.verdicts("printed", share("layout", layoutEngine), () => IRRELEVANT);

  return async (given) => {
    const files = given.sources.map((saved): Progress => {
      const ruleId = printableOf(saved, given.runsWarnings)?.ruleId;
      return { saved, text: saved.text, printRule: ruleId !== undefined && needsNoESLint(saved) ? ruleId : undefined };
    });
    if (files.every(({ printRule }) => printRule === undefined)) return engine(given);

    const printRules = new Map(files.map(({ saved, printRule }) => [saved.path, [printRule ?? []].flat()]));
    const job = { ...given, skippedIn: (path: string) => new Set(printRules.get(path)) };
    const run = { job, lint: engine, checkLayout };
    if (job.fixing.applies || job.fixing.suggestionsOf.size > 0) await fix(files, run);
    else await Promise.all([checkLayouts(files, run), lint(files, run)]);
    return files.flatMap(outcomeOf);
  };
}
