import path from "node:path";
import { configOf, messageOf, type ResolvedConfig, severityOf, shown } from "@linted/core/command";
import type { ESLint, Linter } from "eslint";
import { isInternal } from "../blame.js";
import type { FileResult } from "../job/job.js";
import { notify } from "../job/notices.js";
import { withMessages } from "../results.js";

/** It has no rule id, so no baseline can hide it. */
export function crashMessage(error: unknown, ruleId?: string): Linter.LintMessage {
  const [cause = "", place = ""] = messageOf(error)
    .replace(/^Error while loading rule '[^']+': /u, "")
    .split("\nOccurred while linting ");
  const line = Number(/:(?<line>\d+)$/mu.exec(place)?.groups?.line ?? 1);
  const internal = isInternal(error) ? ", because of an internal error that --debug traces" : "";
  const message =
    ruleId === undefined
      ? `This file could not be linted${internal}: ${cause}`
      : `The rule "${ruleId}" crashed on this file. Turn it off here, and tell its authors: ${cause}`;
  return { ruleId: null, fatal: true, severity: 2, message, line, column: 1 };
}

export function crashedOn(filePath: string, error: unknown): FileResult {
  const result = withMessages({ filePath, suppressedMessages: [], usedDeprecatedRules: [] }, [crashMessage(error)]);
  return { result, hasFailed: true };
}

/** Whether a rule for scripts has reached a file of another language, as it does from a config without `files`. */
export async function hasStrayed(
  ruleId: string,
  file: string,
  config: ResolvedConfig,
  eslint: ESLint,
): Promise<boolean> {
  if (config.language === config.plugins?.["@"]?.languages?.js) return false;
  const script = await configOf(eslint, path.join(path.dirname(file), "script.js"));
  return severityOf(script?.rules?.[ruleId]) > 0;
}

const STRAY_CURE = 'Give the config that turns it on `files: ["**/*.{js,ts}"]`, with the types of your scripts.';

let firstStray: string | undefined;

/** One cause gets one notice, however many rules and files it touches. */
export function noteStray(ruleId: string, file: string): void {
  firstStray ??=
    `The rule "${ruleId}" is for scripts, and crashed on ${shown(file)}. ${STRAY_CURE} ` +
    "Until then, linted leaves such rules out of other files, and eslint fails.";
  notify(firstStray);
}
