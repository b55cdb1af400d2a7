import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { configOf, Failure, isPassedOver, loading, type ResolvedConfig, ruleBehind } from "@linted/core/command";
import type { ESLint, Linter } from "eslint";
import { type FileResult, type Job, mayFix } from "../job/job.js";
import { notify, withNotices } from "../job/notices.js";
import { withMessages } from "../results.js";
import type { Source } from "../selection/select.js";
import { createESLint } from "../selection/setup.js";
import { crashedOn, crashMessage, hasStrayed, noteStray } from "./crashes.js";

interface FileLinter {
  /** Loads the file's config. A fault in that ends the run, and must not pass for a crash on one file. */
  readonly prepare: (source: Source) => Promise<unknown>;
  readonly lint: (source: Source) => Promise<FileResult>;
}

/** Lints one file at a time, so that a crash costs only that file the rule that threw. */
export function linterFor(job: Job, runs: (ruleId: string) => boolean = () => true): FileLinter {
  const { setup, fixing, runsWarnings, allowsInlineConfig, debugs, skippedIn } = job;
  let skipped: ReadonlySet<string> | undefined;
  let currentFile = "";
  const crashes = new Map<string, Linter.LintMessage[]>();
  const eslint = createESLint(setup, [], {
    allowInlineConfig: allowsInlineConfig,
    fix: fixing.applies && ((message) => mayFix(fixing, currentFile, message)),
    fixTypes: fixing.types,
    ruleFilter: ({ ruleId, severity }) =>
      !crashes.has(ruleId) && (runsWarnings || severity === 2) && !skipped?.has(ruleId) && runs(ruleId),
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
    skipped = skippedIn?.(path);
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
      return crashedOn(path, error);
    }
  }

  return {
    prepare: async ({ path }) => loading(setup.configFile, eslint.calculateConfigForFile(path)),
    lint: async (source) => withNotices(async () => lintSource(source)),
  };
}

/** Runs the rules of each file's config, or only some of them. */
export async function eslintEngine(job: Job, runs?: (ruleId: string) => boolean): Promise<FileResult[]> {
  const { prepare, lint } = linterFor(job, runs);
  for (const source of job.sources) await prepare(source);
  const linted: FileResult[] = [];
  for (const source of job.sources) {
    linted.push(await lint(source));
    job.onLinted();
  }
  return linted;
}
