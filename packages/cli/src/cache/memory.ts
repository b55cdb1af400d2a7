import type { Remember } from "@linted/core";
import { type Answer, recordInto, restOn } from "@linted/core/disk";
import type { Inputs, Snapshot } from "./snapshot.js";
import type { Store } from "./store.js";

type Entries = Record<string, readonly [version: string, value: unknown, answers: readonly Answer[], stamp?: string]>;

/** Keeps what takes long to work out, such as translations and lists of imports. Other tools would give others. */
export function openMemory(
  store: Store<{ tools: string; entries: Entries }>,
  tools: string,
  { stamp, isUnchanged, holds }: Snapshot,
): { remember: Remember; save: () => void } {
  let entries: Entries | undefined;
  let isChanged = false;

  function load(): Entries {
    const stored = store.read();
    return stored?.tools === tools ? stored.entries : {};
  }

  return {
    remember<Value>(name: string, version: string, workOut: () => Value, inputsOf?: (value: Value) => Inputs): Value {
      entries ??= load();
      const [known, stored, answers = [], stamped] = entries[name] ?? [];
      // JSON has no `undefined`.
      const value = (stored ?? undefined) as Value;
      if (known === version && answers.every(holds) && (!inputsOf || stamp(inputsOf(value)) === stamped)) {
        restOn(answers);
        return value;
      }
      const asked = new Set<Answer>();
      const fresh = recordInto(asked, workOut);
      restOn(asked);
      const inputs = inputsOf?.(fresh);
      // A file that is being installed may have been read before a change, and would be stamped after it.
      if (inputs && ![...inputs.read].every(isUnchanged)) return fresh;
      entries[name] = [version, fresh, [...asked], inputs && stamp(inputs)];
      isChanged = true;
      return fresh;
    },
    save() {
      if (entries && isChanged) store.write({ tools, entries });
    },
  };
}
