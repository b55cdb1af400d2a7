import type { Remember } from "@linted/core";
import type { Inputs, Stamper } from "./inputs.js";
import type { Store } from "./store.js";

type Entries = Record<string, readonly [version: string, value: unknown, stamp?: string]>;

/** What the scopes' surveys keep, such as translations and lists of imports. Other tools would give others. */
export function openMemory(
  store: Store<{ tools: string; entries: Entries }>,
  tools: string,
  stamp: Stamper,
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
      const [known, stored, stamped] = entries[name] ?? [];
      // JSON has no `undefined`.
      const value = (stored ?? undefined) as Value;
      if (known === version && (!inputsOf || stamp(inputsOf(value)) === stamped)) return value;
      const fresh = workOut();
      entries[name] = [version, fresh, inputsOf && stamp(inputsOf(fresh))];
      isChanged = true;
      return fresh;
    },
    save() {
      if (entries && isChanged) store.write({ tools, entries });
    },
  };
}
