import type { PrinterSession } from "@linted/core";
import { memoize } from "@linted/core/internal";
import { judge } from "./judge.js";
import { settingsFinder } from "./settings/index.js";
import { usableSettings } from "./settings/usable.js";
import { ask } from "./worker/client.js";

export function openSession(oxfmt: string): PrinterSession {
  const settingsOf = memoize(usableSettings(settingsFinder(), oxfmt));
  return {
    settingsOf,
    async check(file, guard) {
      const printing = guard?.printingOf(file) ?? {};
      const settings = await settingsOf(file.path);
      return judge(file, settings ? await ask({ file, oxfmt, printing, settings }) : {}, guard);
    },
  };
}
