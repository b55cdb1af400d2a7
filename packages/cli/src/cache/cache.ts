import type { Plan, Remember, TypeSurvey } from "@linted/core";
import { collectedPlans, configFilesIn } from "@linted/core/command";
import { type Answer, recordInto, turnTo } from "@linted/core/disk";
import { memoizeWeakly, type Product } from "@linted/core/internal";
import type { Engine, Job } from "../job/job.js";
import { type Owner, type ResolvedFile, surveyBy, wantsTypes } from "../job/resolved-files.js";
import { IRRELEVANT, UNKNOWN } from "./digest.js";
import { watchContents } from "./disk.js";
import { keyMaker } from "./keys.js";
import { openMemory } from "./memory.js";
import { takeSnapshot } from "./snapshot.js";
import { openStore } from "./store.js";
import { digestOfTools } from "./tools.js";
import { typeDigests, type TypeMemo } from "./type-digests.js";
import { recalling, type RestsOn, type Verdicts } from "./verdicts.js";

/** What one job keeps for later runs, and takes from earlier ones. */
export interface Cache {
  /** Hands the engine only the files whose verdicts under that name are stale. */
  readonly verdicts: <Item extends ResolvedFile>(
    name: string,
    engine: Engine<Item>,
    restsOn: RestsOn<Item>,
  ) => Engine<Item>;
  /** Keeps plain data about a file for as long as its text, its config and what was asked for it stay as they are. */
  readonly factOf: <Value>(file: ResolvedFile, name: string, workOut: () => Value) => Value;
  /** The digest of the types that a file can see. */
  readonly typesOf: RestsOn<ResolvedFile>;
  /** It loads a compiler, so it is asked for only when needed. */
  readonly surveyOf: (owner: Owner) => TypeSurvey | undefined;
  readonly save: () => void;
}

function surveyFinder(remember?: Remember): Cache["surveyOf"] {
  const surveys = new Map<Plan, TypeSurvey>();
  return (owner) => {
    const { plan } = owner;
    const surveyTypes = surveyBy(owner);
    if (surveyTypes && !surveys.has(plan)) surveys.set(plan, surveyTypes(plan.project, remember));
    return surveyTypes && surveys.get(plan);
  };
}

export function noCache(): Cache {
  return {
    verdicts: (_, engine) => engine,
    factOf: (_file, _name, workOut) => workOut(),
    typesOf: () => UNKNOWN,
    surveyOf: surveyFinder(),
    save: () => undefined,
  };
}

export function openCache(job: Job<ResolvedFile>, engineName: string, product: Product): Cache {
  const {
    setup: { root, configFile },
    sources,
    fixing,
    runsWarnings,
    allowsInlineConfig,
  } = job;
  const contents = watchContents();
  const snapshot = takeSnapshot();
  const ofTools = openMemory(openStore(root, "tools", [configFile]), product.version, snapshot);
  const configFiles = [configFile ?? [], ...collectedPlans().map(configFilesIn)].flat();
  const tools = digestOfTools(configFiles, product, { contents, snapshot, remember: ofTools.remember });
  const keyOf = memoizeWeakly(keyMaker(tools, product, contents));
  const memory = openMemory(openStore(root, "survey", [configFile]), tools, snapshot);
  const answers = new Set<Answer>();
  const surveyOf = surveyFinder((...what) => recordInto(answers, () => memory.remember(...what)));
  const typeStore = openStore<TypeMemo>(root, "types", [configFile]);
  const types = typeDigests(sources, tools, typeStore, { surveyOf, snapshot, answers });
  const saves = [ofTools.save, memory.save, types.save];
  // Calls that would keep overturning each other's verdicts have stores of their own.
  const variant = [engineName, configFile, fixing.applies, runsWarnings, allowsInlineConfig];

  return {
    verdicts(name, engine, restsOn) {
      const store = openStore<Verdicts>(root, name, variant);
      const verdicts = recalling(engine, { store, keyOf, restsOn, snapshot });
      saves.push(verdicts.save);
      return verdicts.engine;
    },
    factOf(file, name, workOut) {
      const key = keyOf(file);
      turnTo(file.path);
      return key === UNKNOWN ? workOut() : memory.remember(`${name} ${file.path}`, key.digest, workOut);
    },
    typesOf: (resolvedFile) => (wantsTypes(resolvedFile.config) ? types.of(resolvedFile) : IRRELEVANT),
    surveyOf,
    save() {
      // What changed during the run may have been seen before the change by the keys, and after it by the rules.
      if (contents.areSettled() && types.areSettled()) for (const save of saves) save();
    },
  };
}
