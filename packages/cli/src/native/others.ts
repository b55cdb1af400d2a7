import { contributorsTo, groupBy, withoutBom } from "@linted/core/internal";
import type { ResolvedConfig } from "../config/rules.js";
import type { Engine, Job } from "../engine/engine.js";
import { eslintEngine } from "../engine/eslint-engine.js";
import type { ResolvedFile } from "../engine/resolved-files.js";
import { resultOf } from "../results.js";
import { isAdmitted, splitRules } from "./native-files.js";
import { mayFind } from "./screening.js";

/** These may make the parser refuse more than its scope expects. */
function hasParserOptions({ languageOptions }: ResolvedConfig): boolean {
  return Object.keys(languageOptions?.parserOptions ?? {}).length > 0;
}

/** Of some files with one config, those in which the screens of their scope show that no rule can find anything. */
function soundAmong(files: readonly ResolvedFile[], { runsWarnings, runs = () => true }: Job): ResolvedFile[] {
  const { config, owner } = files[0] ?? {};
  const doubt = owner && contributorsTo(owner.stack).findLast(({ screening }) => screening?.doubt)?.screening?.doubt;
  if (!config || !doubt || hasParserOptions(config)) return [];
  const split = splitRules(config, owner, runsWarnings);
  return files.filter((file) => {
    const { path } = file;
    const body = withoutBom(file.text);
    if (split.rest.some((ruleId) => runs(path, ruleId)) || !isAdmitted(file)) return false;
    return !doubt.test(body) && ![...split.screened.keys()].some((ruleId) => mayFind(ruleId, { path, body, split }));
  });
}

/** Lints the files that no native tool reads. Those that are plainly sound need no parser, and no plugin. */
export const othersEngine: Engine<ResolvedFile> = async (job) => {
  const { sources, onLinted } = job;
  const sound = new Set(
    [...groupBy(sources, ({ config }) => config).values()].flatMap((alike) => soundAmong(alike, job)),
  );
  const passed = [...sound].map(({ path, text }) => ({ result: resultOf(path, text, []) }));
  passed.forEach(onLinted);
  return [...passed, ...(await eslintEngine({ ...job, sources: sources.filter((file) => !sound.has(file)) }))];
};
