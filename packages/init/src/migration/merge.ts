import { type Entry, isOff, type Setting } from "./old-config.js";

/** A rule's setting, and whether the team wrote it or a shareable config did. */
export interface Choice {
  readonly setting: Setting;
  readonly isOwn: boolean;
}

export interface Block extends Omit<Entry, "author" | "rules"> {
  readonly rules: Map<string, Choice>;
}

/** The entries of old configs, with those for all files made one. */
export interface Merged {
  readonly whole: Block;
  readonly parts: readonly Block[];
  /** The rules that covered presets had turned on. */
  readonly fromPresets: ReadonlySet<string>;
  /** The rules that they had turned off for some files, as those that the compiler checks. */
  readonly partlyOff: ReadonlySet<string>;
}

/** A severity alone keeps the options that came before it. */
function over(setting: Setting, earlier: Choice | undefined): Setting {
  return setting.length === 1 && earlier ? [setting[0], ...earlier.setting.slice(1)] : setting;
}

export function merge(entries: readonly Entry[]): Merged {
  const rules = new Map<string, Choice>();
  const parts: Block[] = [];
  const fromPresets = new Set<string>();
  const partlyOff = new Set<string>();
  const isWhole = ({ files, ignores = [] }: Entry): boolean => files === undefined && ignores.length === 0;

  function takePreset(entry: Entry): void {
    for (const [ruleId, setting] of Object.entries(entry.rules)) {
      if (!isOff(setting)) {
        fromPresets.add(ruleId);
      } else if (isWhole(entry)) {
        fromPresets.delete(ruleId);
        for (const block of [{ rules }, ...parts]) block.rules.delete(ruleId);
      } else {
        partlyOff.add(ruleId);
      }
    }
  }

  function takeWhole(entry: Entry): void {
    for (const [ruleId, setting] of Object.entries(entry.rules)) {
      rules.set(ruleId, { setting: over(setting, rules.get(ruleId)), isOwn: entry.author === "team" });
      fromPresets.delete(ruleId);
      for (const part of parts) part.rules.delete(ruleId);
    }
  }

  function takePart({ author, rules: own, ...entry }: Entry): void {
    const choices = Object.entries(own).map(([ruleId, setting]): [string, Choice] => {
      return [ruleId, { setting: over(setting, rules.get(ruleId)), isOwn: author === "team" }];
    });
    parts.push({ ...entry, rules: new Map(choices) });
  }

  for (const entry of entries) {
    if (entry.author === "covered") takePreset(entry);
    else if (isWhole(entry)) takeWhole(entry);
    else takePart(entry);
  }

  const wholes = entries.filter((entry) => entry.author !== "covered" && isWhole(entry));
  const all = (key: "globals" | "linterOptions" | "settings"): Record<string, unknown> =>
    Object.fromEntries(wholes.flatMap((entry) => Object.entries(entry[key] ?? {})));
  const whole = { rules, globals: all("globals"), settings: all("settings"), linterOptions: all("linterOptions") };
  return { whole, parts, fromPresets, partlyOff };
}
