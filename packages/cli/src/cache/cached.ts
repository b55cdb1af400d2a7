import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { existsSync } from "node:fs";
import { DEPENDENCY_CHANNEL } from "@linted/core";
import { type Engine, type Linted, wouldChange } from "../engine/engine.js";
import { notify } from "../engine/notices.js";
import { type Subject, wantsTypes } from "../engine/subjects.js";
import type { Product } from "../product.js";
import { collectedPlans, configFilesIn } from "../reasoning/plans.js";
import { resultOf } from "../results.js";
import { watchContents } from "./disk.js";
import { keyMaker } from "./keys.js";
import { readStore, storePathOf, type Verdict, writeStore } from "./store.js";
import { digestOfTools } from "./tools.js";
import { typeDigests } from "./type-digests.js";

/** The copy of a remote schema goes out of date without changing. */
const DOWNLOAD = /[/\\]\.cache[/\\]linted[/\\]/u;

async function withDependencies<Value>(work: () => Promise<Value>): Promise<[Value, ReadonlyMap<string, ReadonlySet<string>>]> {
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

function recall({ path, text }: Subject, { messages, suppressedMessages, usedDeprecatedRules, notices }: Verdict): Linted {
  for (const notice of notices) notify(notice);
  return { result: { ...resultOf(path, text, messages), suppressedMessages, usedDeprecatedRules } };
}

/** Hands the engine only the files whose verdicts have fallen. */
export function cached(engine: Engine<Subject>, name: string, product: Product): Engine<Subject> {
  return async (job) => {
    const { setup, sources, fixing, runsWarnings, allowsInlineConfig, onLinted } = job;
    const file = storePathOf(setup.root, [name, setup.configFile, fixing.applies, runsWarnings, allowsInlineConfig]);
    const store = readStore(file);
    const contents = watchContents();
    const tools = digestOfTools([setup.configFile ?? [], ...collectedPlans().map(configFilesIn)].flat(), product, contents);
    const keyOf = keyMaker(tools, product, contents);
    const keys = new Map(sources.map(subject => [subject, keyOf(subject)]));
    const types = typeDigests(sources, tools, store.types);

    function standing(subject: Subject): Verdict | undefined {
      const verdict = store.verdicts[subject.path];
      const holds = verdict !== undefined && verdict.key === keys.get(subject)
        && Object.entries(verdict.dependencies).every(([dependency, digest]) => contents.digestOf(dependency) === digest)
        && (!wantsTypes(subject.config) || verdict.types === types.of(subject));
      return holds && !wouldChange(fixing, subject.path, verdict.messages) ? verdict : undefined;
    }

    function verdictOn(subject: Subject, { result, notices = [], hasCrashed }: Linted, read: readonly string[]): Verdict | undefined {
      const key = keys.get(subject);
      if (key === undefined || hasCrashed || result.output !== undefined || read.some(dependency => DOWNLOAD.test(dependency))) return undefined;
      const digest = wantsTypes(subject.config) ? types.of(subject) : "";
      if (digest === undefined) return undefined;
      const { messages, suppressedMessages, usedDeprecatedRules } = result;
      const dependencies = Object.fromEntries(read.map(dependency => [dependency, contents.digestOf(dependency)]));
      return { key, types: digest, dependencies, notices, messages, suppressedMessages, usedDeprecatedRules };
    }

    const recalled: Linted[] = [];
    const fallen = new Map<string, Subject>();
    for (const subject of sources) {
      const verdict = standing(subject);
      if (verdict) {
        recalled.push(recall(subject, verdict));
        onLinted();
      } else {
        fallen.set(subject.path, subject);
      }
    }

    const [fresh, dependencies] = await withDependencies(async () => (fallen.size === 0 ? [] : engine({ ...job, sources: [...fallen.values()] })));
    const reached = fresh.flatMap((linted) => {
      const subject = fallen.get(linted.result.filePath);
      const verdict = subject && verdictOn(subject, linted, [...dependencies.get(subject.path) ?? []]);
      return verdict ? [[subject.path, verdict] as const] : [];
    });
    const memo = types.memo();
    // What changed during the run may have been seen before the change by the keys, and after it by the rules.
    if ((reached.length > 0 || memo !== store.types) && contents.areSettled() && types.areSettled()) {
      // Another run, such as another shard, may have written meanwhile.
      const others = Object.entries(readStore(file).verdicts).filter(([path]) => existsSync(path));
      writeStore(file, { verdicts: Object.fromEntries([...others, ...reached]), types: memo });
    }
    return [...recalled, ...fresh];
  };
}
