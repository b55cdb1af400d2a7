import { OptionError } from "@linted/core";
import { memoize } from "@linted/core/internal";
import { type Options, printerAt } from "../oxfmt.js";
import type { Settings } from "./index.js";

type FindSettings = (file: string) => Promise<Settings | undefined>;

/** Refuses the settings that oxfmt does. A wrong option would else pass for a fault of each file. */
export function usableSettings(find: FindSettings, oxfmt: string): FindSettings {
  const faultIn = memoize(async (options: string) => {
    const printed = await printerAt(oxfmt)("empty.json", "{}", JSON.parse(options) as Options);
    return "error" in printed ? printed.error.replace("Failed to parse configuration: ", "") : undefined;
  });

  return async (file) => {
    const settings = await find(file);
    const fault = settings && (await faultIn(JSON.stringify(settings.options)));
    if (fault === undefined) return settings;
    throw new OptionError(`the printer cannot use the settings in ${settings?.origin ?? ""}: ${fault}. Mend them.`);
  };
}
