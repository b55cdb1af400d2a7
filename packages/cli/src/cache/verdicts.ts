import { existsSync } from "node:fs";
import { digestOf } from "@linted/core/command";
import { allAnswers, type Answer, answersFor, ask, hearDependencies, recordInto } from "@linted/core/disk";
import { groupBy } from "@linted/core/internal";
import type { ESLint } from "eslint";
import { type Engine, type FileResult, type Fixing, wouldChange } from "../job/job.js";
import { notify } from "../job/notices.js";
import type { ResolvedFile } from "../job/resolved-files.js";
import { resultOf } from "../results.js";
import { UNKNOWN } from "./digest.js";
import type { Key } from "./keys.js";
import type { Snapshot } from "./snapshot.js";
import type { Store } from "./store.js";

interface Verdict extends Pick<ESLint.LintResult, "messages" | "suppressedMessages" | "usedDeprecatedRules"> {
  /** Covers the file's text, its config and the tools. */
  readonly key: string;
  readonly restsOn: string;
  /** Names the list of what the project has answered for it. */
  readonly answers: string;
  readonly notices: readonly string[];
  readonly isSkipped?: boolean;
}

export interface Verdicts {
  readonly byPath?: Readonly<Record<string, Verdict>>;
  /** By their digests, since neighbours often ask the same. */
  readonly answerLists?: Readonly<Record<string, readonly Answer[]>>;
}

/** The digest of what else a verdict rests on, such as types. It may be `UNKNOWN` or `IRRELEVANT`. */
export type RestsOn<Item> = (item: Item) => string | undefined;

interface Keeping<Item> {
  readonly store: Store<Verdicts>;
  readonly keyOf: (resolvedFile: ResolvedFile) => Key | typeof UNKNOWN;
  readonly restsOn: RestsOn<Item>;
  readonly snapshot: Snapshot;
}

export async function hearingDependencies<Value>(work: () => Promise<Value>): Promise<Value> {
  const stop = hearDependencies(({ file, dependency }) => recordInto(answersFor(file), () => ask("bytes", dependency)));
  return work().finally(stop);
}

function recall({ path, text }: ResolvedFile, verdict: Verdict): FileResult {
  const { messages, suppressedMessages, usedDeprecatedRules, notices, isSkipped } = verdict;
  for (const notice of notices) notify(notice);
  return { result: { ...resultOf(path, text, messages), suppressedMessages, usedDeprecatedRules }, notices, isSkipped };
}

export function recalling<Item extends ResolvedFile>(
  engine: Engine<Item>,
  { store, keyOf, restsOn, snapshot }: Keeping<Item>,
): { engine: Engine<Item>; save: () => void } {
  const reached = new Map<string, Verdict>();
  const reachedLists = new Map<string, readonly Answer[]>();
  let earlier: Verdicts | undefined;

  function storedVerdict(item: Item, fixing: Fixing): Verdict | undefined {
    earlier ??= store.read() ?? {};
    // The key is taken before the file is linted, so that a change in between shows.
    const key = keyOf(item);
    const verdict = earlier.byPath?.[item.path];
    if (!verdict || verdict.key !== key?.digest) return undefined;
    const answers = earlier.answerLists?.[verdict.answers];
    if (!answers?.every(snapshot.holds) || verdict.restsOn !== restsOn(item)) return undefined;
    if (wouldChange(fixing, item.path, verdict.messages)) return undefined;
    // This verdict may become a part of another on the same file.
    for (const answer of answers) answersFor(item.path).add(answer);
    return verdict;
  }

  function keep(item: Item, { result, notices = [], isSkipped, hasFailed }: FileResult): void {
    const { output, messages, suppressedMessages, usedDeprecatedRules } = result;
    const key = keyOf(item);
    if (key === UNKNOWN || hasFailed || output !== undefined) return;
    const digest = restsOn(item);
    if (digest === UNKNOWN) return;
    const list = [...new Set([...answersFor(item.path), ...(key.restsOnAllAnswers ? allAnswers() : [])])];
    const answers = digestOf(list);
    reachedLists.set(answers, list);
    const found = { messages, suppressedMessages, usedDeprecatedRules, notices, isSkipped };
    reached.set(item.path, { key: key.digest, restsOn: digest, answers, ...found });
  }

  return {
    async engine(job) {
      const entries = job.sources.map((item) => ({ item, verdict: storedVerdict(item, job.fixing) }));
      const recalled = entries.flatMap(({ item, verdict }) => (verdict ? recall(item, verdict) : []));
      recalled.forEach(job.onLinted);
      const stale = entries.filter(({ verdict }) => !verdict);
      if (stale.length === 0) return recalled;

      const sources = stale.map(({ item }) => item);
      const fresh = await hearingDependencies(async () => engine({ ...job, sources }));
      // The digests of types are those of the saved files.
      const byPath = groupBy(sources.some(({ isEdited }) => isEdited) ? [] : fresh, ({ result }) => result.filePath);
      for (const item of sources) for (const linted of byPath.get(item.path) ?? []) keep(item, linted);
      return [...recalled, ...fresh];
    },

    save() {
      if (reached.size === 0) return;
      // Another run, such as another shard, may have written meanwhile.
      const latest = store.read();
      const others = Object.entries(latest?.byPath ?? {}).filter(([path]) => existsSync(path));
      const byPath = Object.fromEntries([...others, ...reached]);
      const named = new Set(Object.values(byPath).map(({ answers }) => answers));
      const lists = [...Object.entries(latest?.answerLists ?? {}), ...reachedLists].filter(([name]) => named.has(name));
      store.write({ byPath, answerLists: Object.fromEntries(lists) });
    },
  };
}
