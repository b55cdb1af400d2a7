import type { TypeInputs, TypeSurvey } from "@linted/core";
import { digestOf } from "@linted/core/command";
import { type Answer, statOf } from "@linted/core/disk";
import type { Owner, ResolvedFile } from "../job/resolved-files.js";
import { UNKNOWN } from "./digest.js";
import { isSettled, orElse } from "./disk.js";
import { type Snapshot, takeSnapshot } from "./snapshot.js";
import type { Store } from "./store.js";

/** The digests of types take a compiler to work out. They hold for as long as the stamp of their inputs does. */
export interface TypeMemo {
  readonly key: string;
  readonly inputs: Readonly<Record<keyof TypeInputs, readonly string[]>>;
  readonly stamp: string;
  readonly answers: readonly Answer[];
  readonly digests: Readonly<Record<string, string>>;
}

export interface TypeDigests {
  /** Unknown, if the file's scope cannot tell. */
  readonly of: (resolvedFile: ResolvedFile) => string | undefined;
  /** Whether no file that a digest covers has changed during the run. */
  readonly areSettled: () => boolean;
  readonly save: () => void;
}

interface Surveying {
  readonly surveyOf: (owner: Owner) => TypeSurvey | undefined;
  readonly snapshot: Snapshot;
  /** What the surveys have asked the project, as for a translation. */
  readonly answers: ReadonlySet<Answer>;
}

function holds(memo: TypeMemo, snapshot: Snapshot): boolean {
  return snapshot.stamp(memo.inputs) === memo.stamp && memo.answers.every(snapshot.holds);
}

/** Takes the digests of the last run while nothing behind them has changed, which spares loading a compiler. */
export function typeDigests(
  resolved: readonly ResolvedFile[],
  tools: string,
  store: Store<TypeMemo>,
  { surveyOf, snapshot, answers }: Surveying,
): TypeDigests {
  const last = store.read();
  const plans = new Set(resolved.flatMap(({ owner }) => owner?.plan ?? []));
  const key = digestOf(
    tools,
    [...plans].map(({ project }) => [project.root, project.gitignored]),
  );
  const kept = last?.key === key && holds(last, snapshot) ? last : undefined;
  const digests = { ...kept?.digests };
  const surveys = new Set<TypeSurvey>();

  const inputsOf = (kind: keyof TypeInputs): string[] =>
    [...surveys].flatMap(({ inputs }) =>
      [...inputs[kind]].filter((target) => kind !== "probed" || !inputs.read.has(target)),
    );

  function workOut({ path, owner }: ResolvedFile): string | undefined {
    const survey = owner && surveyOf(owner);
    if (!survey) return UNKNOWN;
    surveys.add(survey);
    digests[path] = survey.factsOf(path).digest;
    return digests[path];
  }

  return {
    of: (resolvedFile) => digests[resolvedFile.path] ?? orElse(UNKNOWN, () => workOut(resolvedFile)),
    areSettled() {
      // A folder that was only probed may be a busy one, such as the temporary folder.
      const present = [
        ...inputsOf("listed").filter(statOf),
        ...inputsOf("probed").filter((target) => statOf(target)?.isFile()),
      ];
      return (
        [...inputsOf("read"), ...present].every(isSettled) &&
        (!kept || surveys.size === 0 || holds(kept, takeSnapshot()))
      );
    },
    save() {
      if (surveys.size === 0) return;
      const merged = (kind: keyof TypeInputs): string[] => [
        ...new Set([...(kept?.inputs[kind] ?? []), ...inputsOf(kind)]),
      ];
      const inputs = { read: merged("read"), probed: merged("probed"), listed: merged("listed") };
      const asked = [...new Set([...(kept?.answers ?? []), ...answers])];
      store.write({ key, digests, inputs, answers: asked, stamp: snapshot.stamp(inputs) });
    },
  };
}
