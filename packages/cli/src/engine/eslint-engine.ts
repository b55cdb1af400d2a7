import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { configOf, Failure, isPassedOver, loading, type ResolvedConfig, ruleBehind } from "@linted/core/command";
import type { ESLint, Linter } from "eslint";
import type { Engine, FileResult } from "../job/job.js";
import { notify, withNotices } from "../job/notices.js";
import { withMessages } from "../results.js";
import type { Source } from "../selection/select.js";
import { createESLint } from "../selection/setup.js";
import { crashMessage, hasStrayed, noteStray } from "./crashes.js";

/** Lints one file at a time, so that a crash costs only that file the rule that threw. */
export const eslintEngine: Engine = async (job) => {
  const { setup, sources, fixing, runsWarnings, allowsInlineConfig, debugs, runs = () => true, onLinted } = job;
  let currentFile = "";
  const crashes = new Map<string, Linter.LintMessage[]>();
  const eslint = createESLint(setup, [], {
    allowInlineConfig: allowsInlineConfig,
    fix: fixing.applies && ((message) => fixing.allows(currentFile, message)),
    fixTypes: fixing.types,
    ruleFilter: ({ ruleId, severity }) =>
      !crashes.has(ruleId) && (runsWarnings || severity === 2) && runs(currentFile, ruleId),
  });

  async function lintText(text: string, config: ResolvedConfig): Promise<ESLint.LintResult> {
    try {
      const [result] = (await eslint.lintText(text, { filePath: currentFile, warnIgnored: true })) as [
        ESLint.LintResult,
      ];
      return result;
    } catch (error) {
      if (debugs) notify(`${currentFile}: ${inspect(error)}`);
      const ruleId = ruleBehind(error);
      if (ruleId === undefined || crashes.has(ruleId)) throw error;
      const isStray = await hasStrayed(ruleId, currentFile, config, eslint);
      if (isStray) noteStray(ruleId, currentFile);
      crashes.set(ruleId, isStray ? [] : [crashMessage(error, ruleId)]);
      return lintText(text, config);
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
      const result = await lintText(text, config);
      const crashed = [...crashes.values()].flat();
      const isFixed = result.output !== undefined;
      return {
        result:
          crashed.length === 0
            ? result
            : withMessages({ ...result, ...(!isFixed && { source: text }) }, [...crashed, ...result.messages]),
        fixedFrom: isFixed ? text : undefined,
        isSkipped: isUnseen && result.messages.length === 0,
        hasFailed: crashes.size > 0,
      };
    } catch (error) {
      return {
        result: withMessages({ filePath: path, suppressedMessages: [], usedDeprecatedRules: [] }, [
          crashMessage(error),
        ]),
        hasFailed: true,
      };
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
