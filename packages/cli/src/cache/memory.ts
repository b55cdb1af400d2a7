import type { Remember } from "@linted/core";
import type { Store } from "./store.js";

type Entries = Record<string, readonly [version: string, value: unknown]>;

/** What the scopes' surveys keep, such as translations and lists of imports. Other tools would give others. */
export function openMemory(
  store: Store<{ tools: string; entries: Entries }>,
  tools: string,
): { remember: Remember; save: () => void } {
  let entries: Entries | undefined;
  let isChanged = false;

  function load(): Entries {
    const stored = store.read();
    return stored?.tools === tools ? stored.entries : {};
  }

  return {
    remember<Value>(name: string, version: string, workOut: () => Value): Value {
      entries ??= load();
      const [known, value] = entries[name] ?? [];
      // JSON has no `undefined`.
      if (known === version) return (value ?? undefined) as Value;
      const fresh = workOut();
      entries[name] = [version, fresh];
      isChanged = true;
      return fresh;
    },
    save() {
      if (entries && isChanged) store.write({ tools, entries });
    },
  };
}
