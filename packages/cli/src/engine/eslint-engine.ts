import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import type { ESLint, Linter } from "eslint";
import { Failure, isInternal, messageOf } from "../failure.js";
import { withMessages } from "../results.js";
import { isPassedOver } from "../config/blocks.js";
import { configOf } from "../config/rules.js";
import { loading } from "../selection/config-failure.js";
import type { Source } from "../selection/select.js";
import { createESLint } from "../selection/setup.js";
import type { Engine, FileResult } from "./engine.js";
import { notify, withNotices } from "./notices.js";

function ruleBehind(error: unknown): string | undefined {
  return (Object(error) as { ruleId?: string }).ruleId ?? /^Error while loading rule '(?<ruleId>[^']+)'/u.exec(messageOf(error))?.groups?.ruleId;
}

/** It has no rule id, so no baseline can hide it. */
function crashMessage(error: unknown, ruleId?: string): Linter.LintMessage {
  const [cause = "", place = ""] = messageOf(error).replace(/^Error while loading rule '[^']+': /u, "").split("\nOccurred while linting ");
  const line = Number(/:(?<line>\d+)$/mu.exec(place)?.groups?.line ?? 1);
  const internal = isInternal(error) ? ", because of an internal error that --debug traces" : "";
  const message = ruleId === undefined
    ? `This file could not be linted${internal}: ${cause}`
    : `The rule "${ruleId}" crashed on this file. Turn it off here, and tell its authors: ${cause}`;
  return { ruleId: null, fatal: true, severity: 2, message, line, column: 1 };
}

/** Lints one file at a time, so that a crash costs only that file the rule that threw. */
export const eslintEngine: Engine = async (job) => {
  const { setup, sources, fixing, runsWarnings, allowsInlineConfig, debugs, runs = () => true, onLinted } = job;
  let currentFile = "";
  const crashes = new Map<string, Linter.LintMessage>();
  const eslint = createESLint(setup, [], {
    allowInlineConfig: allowsInlineConfig,
    fix: fixing.applies && (message => fixing.allows(currentFile, message)),
    fixTypes: fixing.types,
    ruleFilter: ({ ruleId, severity }) => !crashes.has(ruleId) && (runsWarnings || severity === 2) && runs(currentFile, ruleId),
  });

  async function lintText(text: string): Promise<ESLint.LintResult> {
    try {
      const [result] = await eslint.lintText(text, { filePath: currentFile, warnIgnored: true }) as [ESLint.LintResult];
      return result;
    } catch (error) {
      if (debugs) notify(`${currentFile}: ${inspect(error)}`);
      const ruleId = ruleBehind(error);
      if (ruleId === undefined || crashes.has(ruleId)) throw error;
      crashes.set(ruleId, crashMessage(error, ruleId));
      return lintText(text);
    }
  }

  async function lintSource({ path, text: piped }: Source): Promise<FileResult> {
    currentFile = path;
    crashes.clear();
    try {
      // ESLint would only warn of such a file, which would then pass for linted.
      const config = await configOf(eslint, path);
      if (!config) throw new Failure("no config applies to it.");
      const text = piped ?? readFileSync(path, "utf8");
      const isUnseen = isPassedOver(path, text, config);
      const result = await lintText(text);
      const isFixed = result.output !== undefined;
      return {
        result: crashes.size === 0 ? result : withMessages({ ...result, ...!isFixed && { source: text } }, [...crashes.values(), ...result.messages]),
        fixedFrom: isFixed ? text : undefined,
        isSkipped: isUnseen && result.messages.length === 0,
        hasFailed: crashes.size > 0,
      };
    } catch (error) {
      return { result: withMessages({ filePath: path, suppressedMessages: [], usedDeprecatedRules: [] }, [crashMessage(error)]), hasFailed: true };
    }
  }

  // A fault in a config ends the run, and must not pass for a crash on one file.
  for (const { path } of sources) await loading(setup.configFile, eslint.calculateConfigForFile(path));

  const linted: FileResult[] = [];
  for (const source of sources) {
    linted.push(await withNotices(async () => lintSource(source)));
    onLinted();
  }
  return linted;
};
