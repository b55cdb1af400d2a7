import { groupBy } from "@linted/core/internal";
import type { Rule } from "eslint";
import type { Cache } from "../cache/cache.js";
import { digestOf } from "../cache/digest.js";
import { type Engine, type Job, type FileResult, NO_FIXING } from "../engine/engine.js";
import { eslintEngine } from "../engine/eslint-engine.js";
import { notify, withNotices } from "../engine/notices.js";
import { workingOn } from "../failure.js";
import { configOf, severityOf } from "../config/rules.js";
import { withMessages } from "../results.js";
import { loading } from "../selection/config-failure.js";
import { createESLint } from "../selection/setup.js";
import { canListDirectives, commentsParser } from "./comments.js";
import { typedPartOf } from "./directives.js";
import { type NativeFile, isAdmitted, isScript } from "./native-files.js";
import { announceFallback } from "./fallback.js";
import type { Finding } from "./finding.js";
import { postprocess } from "./postprocess.js";
import { checkPrograms, type Findings } from "./programs.js";
import { replayingRule } from "./replay.js";
import { TSGOLINT_RULES } from "./rules.js";
import { hasDirectives } from "./screening.js";
import { type Changes, setupWith } from "./setup.js";
import type { Request } from "./tsgolint.js";

/** Through this rule, the plugins of component languages apply the directives in markup. */
const MARKUP_DIRECTIVES = "/comment-directive";

function runs(_: string, ruleId: string): boolean {
  return TSGOLINT_RULES.has(ruleId) || ruleId.endsWith(MARKUP_DIRECTIVES);
}

/** Has ESLint run the type-aware rules alone, or what stands in for them. */
async function inESLint(job: Job, nativeFiles: readonly NativeFile[], changes: Changes): Promise<FileResult[]> {
  const needsNoCode = (nativeFile: NativeFile): boolean =>
    !changes.hasProgram && isScript(nativeFile) && canListDirectives(nativeFile.body, nativeFile.path);
  const linted: FileResult[] = [];
  for (const [config, members] of groupBy(nativeFiles, (nativeFile) => nativeFile.config)) {
    const ruleIds = new Set(Object.keys(config.rules ?? {}).filter((ruleId) => runs("", ruleId)));
    const reportsDirectives =
      job.runsWarnings && severityOf(config.linterOptions?.reportUnusedDisableDirectives as 0) > 0;
    for (const [isBare, sources] of groupBy(members, needsNoCode)) {
      const setup = setupWith(
        job.setup,
        config,
        sources.map(({ path }) => path),
        {
          ...changes,
          ruleIds,
          parser: isBare ? commentsParser : undefined,
          linterOptions: { reportUnusedDisableDirectives: "warn" },
        },
      );
      for (const own of await eslintEngine({ ...job, setup, sources, runs })) {
        linted.push(own.hasFailed ? own : { ...own, result: typedPartOf(own.result, reportsDirectives) });
      }
    }
  }
  return linted;
}

function standInsBy(ruleFor: (ruleId: string) => Rule.RuleModule): Changes {
  return { standIns: new Map([...TSGOLINT_RULES].map((ruleId) => [ruleId, ruleFor(ruleId)])) };
}

/** Where comments may set a rule, ESLint tells what comes of them by starting it. */
async function requestsOf(job: Job, nativeFiles: readonly NativeFile[]): Promise<Request[]> {
  const configuring = nativeFiles.filter(({ hasInlineConfig }) => hasInlineConfig);
  const started = new Map(configuring.map(({ path }) => [path, new Map<string, readonly unknown[]>()]));
  await inESLint(
    job,
    configuring,
    standInsBy((ruleId) => ({
      meta: { schema: false },
      create({ filename, options }) {
        started.get(filename)?.set(ruleId, options);
        return {};
      },
    })),
  );
  return nativeFiles.map((nativeFile) => ({
    nativeFile,
    rules: started.get(nativeFile.path) ?? nativeFile.split.typed,
  }));
}

/** tsgolint would stop at a wrong option, or pass over it. */
async function checkOptions({ setup }: Job, nativeFiles: readonly NativeFile[]): Promise<void> {
  const unchecked = nativeFiles.filter(({ split }) => split.hasUncheckedOptions);
  for (const [, [sample]] of groupBy(unchecked, ({ config }) => config)) {
    if (sample) await loading(setup.configFile, configOf(createESLint(setup), sample.path));
  }
}

function postprocessingEngine(findings: Findings): Engine<NativeFile> {
  const byPath = new Map([...findings].map(([{ path }, own]) => [path, own]));
  const findingsIn = (file: string): readonly Finding[] => byPath.get(file) ?? [];
  const namesTypedRule = ({ body, split }: NativeFile): boolean =>
    [...split.typed.keys()].some((ruleId) => body.includes(ruleId));
  const needsESLint = (nativeFile: NativeFile): boolean =>
    hasDirectives(nativeFile) && (findingsIn(nativeFile.path).length > 0 || namesTypedRule(nativeFile));
  return async (job) => {
    const groups = groupBy(job.sources, needsESLint);
    const linted = await inESLint(
      job,
      groups.get(true) ?? [],
      standInsBy((ruleId) => replayingRule(ruleId, findingsIn)),
    );
    for (const nativeFile of groups.get(false) ?? []) {
      linted.push(
        await withNotices(() => workingOn(nativeFile.path, () => postprocess(nativeFile, findingsIn(nativeFile.path)))),
      );
    }
    return linted;
  };
}

/** Adds what the survey has to say of the project's set-up, and lets a scope's own `sift` drop findings. */
function afterSurvey(linted: FileResult, { path, owner }: NativeFile, cache: Cache): FileResult {
  const survey = cache.surveyOf(owner);
  const { notice } = survey?.factsOf(path) ?? {};
  if (notice !== undefined) notify(notice);
  const notices = [linted.notices ?? [], notice ?? []].flat();
  const kept = survey?.sift?.(path, linted.result.messages);
  return { ...linted, notices, result: kept ? withMessages(linted.result, kept) : linted.result };
}

/** Runs the type-aware rules in tsgolint, and in ESLint where tsgolint cannot. It fixes nothing. */
export function typedEngine(cache: Cache): Engine<NativeFile> {
  return async (given) => {
    const job = { ...given, fixing: NO_FIXING, onLinted: () => undefined };
    await checkOptions(job, job.sources);
    // A component has been through its untyped rules by now, and is here only if they could read it.
    const admission = groupBy(
      job.sources,
      (own) => !isScript(own) || cache.factOf(own, "admitted", () => isAdmitted(own)),
    );
    const admitted = admission.get(true) ?? [];
    const findings = await checkPrograms(await requestsOf(job, admitted), cache).catch((error: unknown) => {
      announceFallback("tsgolint", error);
      return new Map<NativeFile, never>();
    });

    // Most importers of a changed type have the findings that they had, and so the same verdict.
    const restsOn = (own: NativeFile): string =>
      digestOf(findings.get(own), cache.surveyOf(own.owner)?.factsOf(own.path).gaps);
    const postprocessing = cache.verdicts("postprocessed", postprocessingEngine(findings), restsOn);
    const byPath = new Map(admitted.map((nativeFile) => [nativeFile.path, nativeFile]));
    const linted = (admission.get(false) ?? []).map((nativeFile) => postprocess(nativeFile, []));
    for (const own of await postprocessing({ ...job, sources: [...findings.keys()] })) {
      const nativeFile = byPath.get(own.result.filePath);
      linted.push(nativeFile ? afterSurvey(own, nativeFile, cache) : own);
    }
    const unserved = admitted.filter((nativeFile) => !findings.has(nativeFile));
    return [...linted, ...(await inESLint(job, unserved, { hasProgram: true }))];
  };
}
