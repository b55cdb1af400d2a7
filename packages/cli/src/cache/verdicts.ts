import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { existsSync } from "node:fs";
import { DEPENDENCY_CHANNEL } from "@linted/core";
import { groupBy } from "@linted/core/internal";
import type { ESLint } from "eslint";
import { type Engine, type Fixing, type FileResult, wouldChange } from "../engine/engine.js";
import { notify } from "../engine/notices.js";
import type { ResolvedFile } from "../engine/resolved-files.js";
import { resultOf } from "../results.js";
import type { Contents } from "./disk.js";
import type { Store } from "./store.js";

/** The copy of a remote schema goes out of date without changing. */
const DOWNLOAD = /[/\\]\.cache[/\\]linted[/\\]/u;

export interface Verdict extends Pick<ESLint.LintResult, "messages" | "suppressedMessages" | "usedDeprecatedRules"> {
  /** Covers the file's text, its config and the tools. */
  readonly key: string;
  readonly restsOn: string;
  /** The digest of each other file that a rule has read, such as a schema. */
  readonly dependencies: Readonly<Record<string, string>>;
  readonly notices: readonly string[];
  readonly isSkipped?: boolean;
}

/** The digest of what else a verdict rests on, such as types. Where that is unknown, the verdict is not kept. */
export type RestsOn<Item> = (item: Item) => string | undefined;

interface Keeping<Item> {
  readonly store: Store<Record<string, Verdict>>;
  readonly keyOf: (resolvedFile: ResolvedFile) => string | undefined;
  readonly restsOn: RestsOn<Item>;
  readonly contents: Contents;
}

async function withDependencies<Value>(
  work: () => Promise<Value>,
): Promise<[Value, ReadonlyMap<string, ReadonlySet<string>>]> {
  const dependencies = new Map<string, Set<string>>();
  function keep(message: unknown): void {
    const { file, dependency } = message as Record<"dependency" | "file", string>;
    dependencies.set(file, (dependencies.get(file) ?? new Set<string>()).add(dependency));
  }
  subscribe(DEPENDENCY_CHANNEL, keep);
  try {
    return [await work(), dependencies];
  } finally {
    unsubscribe(DEPENDENCY_CHANNEL, keep);
  }
}

function recall({ path, text }: ResolvedFile, verdict: Verdict): FileResult {
  const { messages, suppressedMessages, usedDeprecatedRules, notices, isSkipped } = verdict;
  for (const notice of notices) notify(notice);
  return { result: { ...resultOf(path, text, messages), suppressedMessages, usedDeprecatedRules }, notices, isSkipped };
}

export function recalling<Item extends ResolvedFile>(
  engine: Engine<Item>,
  { store, keyOf, restsOn, contents }: Keeping<Item>,
): { engine: Engine<Item>; save: () => void } {
  const reached = new Map<string, Verdict>();
  let earlier: Readonly<Record<string, Verdict>> | undefined;

  function storedVerdict(item: Item, key: string | undefined, fixing: Fixing): Verdict | undefined {
    earlier ??= store.read() ?? {};
    const verdict = earlier[item.path];
    const holds =
      verdict !== undefined &&
      verdict.key === key &&
      Object.entries(verdict.dependencies).every(([file, digest]) => contents.digestOf(file) === digest) &&
      verdict.restsOn === restsOn(item);
    return holds && !wouldChange(fixing, item.path, verdict.messages) ? verdict : undefined;
  }

  function keep(item: Item, key: string | undefined, linted: FileResult, read: readonly string[]): void {
    const { result, notices = [], isSkipped, hasFailed } = linted;
    const { output, messages, suppressedMessages, usedDeprecatedRules } = result;
    if (key === undefined || hasFailed || output !== undefined || read.some((file) => DOWNLOAD.test(file))) return;
    const digest = restsOn(item);
    if (digest === undefined) return;
    const dependencies = Object.fromEntries(read.map((file) => [file, contents.digestOf(file)]));
    const found = { messages, suppressedMessages, usedDeprecatedRules, notices, isSkipped };
    reached.set(item.path, { key, restsOn: digest, dependencies, ...found });
  }

  return {
    async engine(job) {
      const entries = job.sources.map((item) => {
        const key = keyOf(item);
        return { item, key, verdict: storedVerdict(item, key, job.fixing) };
      });
      const recalled = entries.flatMap(({ item, verdict }) => (verdict ? recall(item, verdict) : []));
      recalled.forEach(job.onLinted);
      const stale = entries.filter(({ verdict }) => !verdict);
      if (stale.length === 0) return recalled;

      const sources = stale.map(({ item }) => item);
      const [fresh, dependencies] = await withDependencies(async () => engine({ ...job, sources }));
      // The digests of types are those of the saved files.
      const byPath = groupBy(sources.some(({ isEdited }) => isEdited) ? [] : fresh, ({ result }) => result.filePath);
      for (const { item, key } of stale) {
        for (const linted of byPath.get(item.path) ?? []) {
          keep(item, key, linted, [...(dependencies.get(item.path) ?? [])]);
        }
      }
      return [...recalled, ...fresh];
    },

    save() {
      if (reached.size === 0) return;
      // Another run, such as another shard, may have written meanwhile.
      const others = Object.entries(store.read() ?? {}).filter(([path]) => existsSync(path));
      store.write(Object.fromEntries([...others, ...reached]));
    },
  };
}
