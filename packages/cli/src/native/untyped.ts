import type { Engine, FileResult } from "../job/job.js";
import { withMessages } from "../results.js";
import { withConfigs } from "../selection/setup.js";
import { isBlanketDirective } from "./directives.js";
import { type NativeFile, needsProgram } from "./native-files.js";
import { TSGOLINT_RULES } from "./rules.js";
import { withoutProgramFor } from "./setup.js";

/** A comment that names no rule may be there for a type-aware one. */
function withoutBlankets(linted: FileResult): FileResult {
  const { messages } = linted.result;
  const kept = messages.filter((message) => !isBlanketDirective(message));
  return kept.length === messages.length ? linted : { ...linted, result: withMessages(linted.result, kept) };
}

/** Has ESLint run all rules but tsgolint's, with the user's own config. */
export function untypedEngine(eslintEngine: Engine<NativeFile>): Engine<NativeFile> {
  return async (job) => {
    const { setup, sources, skippedIn } = job;
    const linted = await eslintEngine({
      ...job,
      setup: withConfigs(setup, [withoutProgramFor(sources.filter((nativeFile) => !needsProgram(nativeFile)))]),
      skippedIn: (file) => (skippedIn ? new Set([...TSGOLINT_RULES, ...skippedIn(file)]) : TSGOLINT_RULES),
    });
    return linted.map(withoutBlankets);
  };
}
