import type { Plan } from "@linted/core";
import { digestOf } from "@linted/core/command";
import { type Evidence, evidenceFrom, type Keys } from "./evidence.js";
import { type HouseStyle, inferStyle } from "./infer.js";
import { pickSources, toSample, type Inquire } from "./sample.js";
import type { Counts } from "./trials.js";

export interface StyleRequest {
  readonly plan: Plan;
  readonly inquire: Inquire;
  /** Left out where the cache is not to be used. */
  readonly store?: { readonly read: () => Memory | undefined; readonly write: (memory: Memory) => void };
  readonly settled?: Keys;
  /** The errors that the baseline allows in a file. */
  readonly recordedIn?: (file: string) => ReadonlyMap<string, number>;
}

interface Memory {
  readonly question: string;
  readonly answer: HouseStyle;
  /** By the digest of a file's name and text, so that an edit costs only that file's trials. */
  readonly counts: Readonly<Record<string, Counts>>;
}

export function checksLayout({ settings: { format }, project }: Plan): boolean {
  return format === undefined ? project.formatters.every(({ folder }) => folder !== "") : typeof format === "object";
}

/** Reads the project's style from its code, by trying each value of each key on some of its files. */
export async function houseStyle(request: StyleRequest): Promise<HouseStyle> {
  const { plan, inquire, store, settled = {}, recordedIn = () => new Map<string, number>() } = request;
  if (!checksLayout(plan)) return { format: {}, ends: {} };
  const { indentSections, formatters } = plan.project;
  const sources = (await pickSources(plan, inquire)).map((source) => ({ ...source, digest: digestOf(source) }));

  const memory = store?.read();
  const files = sources.map(({ path, digest }) => [digest, recordedIn(path)]);
  const question = digestOf(files, settled, plan.settings.format, indentSections, formatters);
  if (memory?.question === question) return memory.answer;

  const counts: Record<string, Counts> = {};
  const evidence: Evidence[] = [];
  for (const { digest, ...source } of sources) {
    const sample = await toSample(source, plan);
    const known = memory?.counts[digest] ?? {};
    counts[digest] = known;
    if (sample) evidence.push(evidenceFrom(sample, known, recordedIn(source.path)));
  }
  const answer = inferStyle(plan, evidence, settled);
  store?.write({ question, answer, counts });
  return answer;
}
