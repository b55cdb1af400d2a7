import { digestOf, isPassedOver } from "@linted/core/command";
import { groupBy } from "@linted/core/internal";
import { workingOn } from "../blame.js";
import type { Cache } from "../cache/cache.js";
import { eslintEngine } from "../engine/eslint-engine.js";
import { type Engine, type FileResult, type Job, NO_FIXING } from "../job/job.js";
import { notify, withNotices } from "../job/notices.js";
import { withMessages } from "../results.js";
import { typedPartOf } from "./directives.js";
import type { Finding } from "./finding.js";
import { isScript, type NativeFile } from "./native-files.js";
import { announceFallback } from "./notices.js";
import { mayMove } from "./places.js";
import { postprocess } from "./postprocess.js";
import { checkPrograms, type Findings } from "./programs.js";
import { replayingRule } from "./replay.js";
import { isOfTypedRun, type StandIn, typedSetup } from "./setup.js";
import type { Request } from "./tsgolint.js";

/** Has ESLint run the type-aware rules alone, or what stands in for them. */
async function inESLint(job: Job, nativeFiles: readonly NativeFile[], standIn?: StandIn): Promise<FileResult[]> {
  const linted: FileResult[] = [];
  for (const [config, sources] of groupBy(nativeFiles, (nativeFile) => nativeFile.config)) {
    const setup = typedSetup(job.setup, config, sources, standIn);
    for (const own of await eslintEngine({ ...job, setup, sources }, isOfTypedRun)) {
      linted.push(own.hasFailed ? own : { ...own, result: typedPartOf(own.result) });
    }
  }
  return linted;
}

/** Where comments may set a rule, ESLint tells what comes of them by starting it. */
async function requestsOf(job: Job, nativeFiles: readonly NativeFile[]): Promise<Request[]> {
  const configuring = nativeFiles.filter(({ hasInlineConfig }) => hasInlineConfig);
  const started = new Map(configuring.map(({ path }) => [path, new Map<string, readonly unknown[]>()]));
  await inESLint(job, configuring, (ruleId) => ({
    meta: { schema: false },
    create({ filename, options }) {
      started.get(filename)?.set(ruleId, options);
      return {};
    },
  }));
  return nativeFiles.map((nativeFile) => ({
    nativeFile,
    rules: started.get(nativeFile.path) ?? nativeFile.typedRules,
  }));
}

function postprocessingEngine(findings: Findings): Engine<NativeFile> {
  const byPath = new Map([...findings].map(([{ path }, own]) => [path, own]));
  const findingsIn = (file: string): readonly Finding[] => byPath.get(file) ?? [];
  const namesTypedRule = ({ body, typedRules }: NativeFile): boolean =>
    [...typedRules.keys()].some((ruleId) => body.includes(ruleId));
  function needsESLint(nativeFile: NativeFile): boolean {
    const own = findingsIn(nativeFile.path);
    const mayHaveDirectives = nativeFile.body.includes("eslint");
    return own.some(mayMove) || (mayHaveDirectives && (own.length > 0 || namesTypedRule(nativeFile)));
  }
  return async (job) => {
    const groups = groupBy(job.sources, needsESLint);
    const linted = await inESLint(job, groups.get(true) ?? [], (ruleId) => replayingRule(ruleId, findingsIn));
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

function isAdmitted({ path, text, config }: NativeFile): boolean {
  return !workingOn(path, () => isPassedOver(path, text, config));
}

/** Runs the type-aware rules in tsgolint, and in ESLint where tsgolint cannot. It fixes nothing. */
export function typedEngine(cache: Cache): Engine<NativeFile> {
  return async (given) => {
    const job = { ...given, fixing: NO_FIXING, onLinted: () => undefined };
    // A component has been through its untyped rules by now, and is here only if they could read it.
    const admission = groupBy(
      job.sources,
      (own) => !isScript(own) || cache.factOf(own, "admitted", () => isAdmitted(own)),
    );
    const admitted = admission.get(true) ?? [];
    const findings = await checkPrograms(await requestsOf(job, admitted), cache).catch((error: unknown) => {
      announceFallback(error);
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
    return [...linted, ...(await inESLint(job, unserved))];
  };
}
