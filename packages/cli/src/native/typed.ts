import type { Rule } from "eslint";
import type { Cache } from "../cache/cache.js";
import { digestOf } from "../cache/digest.js";
import { type Engine, type Job, type Linted, NO_FIXING } from "../engine/engine.js";
import { eslintEngine } from "../engine/eslint-engine.js";
import { withNotices } from "../engine/notices.js";
import { workingOn } from "../failure.js";
import { groupBy } from "../group-by.js";
import { configOf, severityOf } from "../config/rules.js";
import { withMessages } from "../results.js";
import { loading } from "../selection/config-failure.js";
import { createESLint } from "../selection/setup.js";
import { canListDirectives, commentsParser } from "./comments.js";
import { typedPartOf } from "./directives.js";
import { type Candidate, isAdmitted, isScript } from "./native-files.js";
import { announceFallback } from "./fallback.js";
import type { Finding } from "./finding.js";
import { judge } from "./postprocess.js";
import { replayingRule } from "./replay.js";
import { TSGOLINT_RULES } from "./rules.js";
import { hasDirectives } from "./screening.js";
import { type Changes, setupWith } from "./setup.js";
import { type Request, runTsgolint } from "./tsgolint.js";

type Findings = ReadonlyMap<Candidate, readonly Finding[]>;

/** Through this rule, the plugins of component languages apply the directives in markup. */
const MARKUP_DIRECTIVES = "/comment-directive";

function runs(_: string, ruleId: string): boolean {
  return TSGOLINT_RULES.has(ruleId) || ruleId.endsWith(MARKUP_DIRECTIVES);
}

/** Has ESLint run the type-aware rules alone, or what stands in for them. */
async function inESLint(job: Job, candidates: readonly Candidate[], changes: Changes): Promise<Linted[]> {
  const needsNoCode = (candidate: Candidate): boolean =>
    !changes.hasProgram && isScript(candidate) && canListDirectives(candidate.body, candidate.path);
  const linted: Linted[] = [];
  for (const [config, members] of groupBy(candidates, candidate => candidate.config)) {
    const ruleIds = new Set(Object.keys(config.rules ?? {}).filter(ruleId => runs("", ruleId)));
    const reportsDirectives = job.runsWarnings && severityOf(config.linterOptions?.reportUnusedDisableDirectives as 0) > 0;
    for (const [isBare, sources] of groupBy(members, needsNoCode)) {
      const setup = setupWith(job.setup, config, sources.map(({ path }) => path), {
        ...changes,
        ruleIds,
        parser: isBare ? commentsParser : undefined,
        linterOptions: { reportUnusedDisableDirectives: "warn" },
      });
      for (const own of await eslintEngine({ ...job, setup, sources, runs })) {
        linted.push(own.hasFailed ? own : { ...own, result: typedPartOf(own.result, reportsDirectives) });
      }
    }
  }
  return linted;
}

function standInsBy(ruleFor: (ruleId: string) => Rule.RuleModule): Changes {
  return { standIns: new Map([...TSGOLINT_RULES].map(ruleId => [ruleId, ruleFor(ruleId)])) };
}

/** Where comments may set a rule, ESLint tells what comes of them by starting it. */
async function requestsOf(job: Job, candidates: readonly Candidate[]): Promise<Request[]> {
  const configuring = candidates.filter(({ hasInlineConfig }) => hasInlineConfig);
  const started = new Map(configuring.map(({ path }) => [path, new Map<string, readonly unknown[]>()]));
  await inESLint(job, configuring, standInsBy(ruleId => ({
    meta: { schema: false },
    create({ filename, options }) {
      started.get(filename)?.set(ruleId, options);
      return {};
    },
  })));
  return candidates.map(candidate => ({ candidate, rules: started.get(candidate.path) ?? candidate.division.typed }));
}

/** tsgolint would stop at a wrong option, or pass over it. */
async function checkOptions({ setup }: Job, candidates: readonly Candidate[]): Promise<void> {
  const unchecked = candidates.filter(({ division }) => division.hasUncheckedOptions);
  for (const [, [sample]] of groupBy(unchecked, ({ config }) => config)) {
    if (sample) await loading(setup.configFile, configOf(createESLint(setup), sample.path));
  }
}

/** One program at a time, since each takes every core and much memory. A file that tsgolint cannot serve is left out. */
async function find(requests: readonly Request[], cache: Cache): Promise<Findings> {
  const findings = new Map<Candidate, readonly Finding[]>();
  for (const [survey, members] of groupBy(requests, ({ candidate }) => cache.surveyOf(candidate.owner))) {
    const portable = members.filter(({ candidate }) => survey?.factsOf(candidate.path).isPortable);
    const byPath = new Map(portable.map(request => [request.candidate.path, request]));
    const programs = survey?.programsOf(portable.map(({ candidate }) => ({ path: candidate.path, text: candidate.body }))) ?? [];
    // A component in JavaScript is in no program, and has nothing to find.
    for (const { candidate } of portable) findings.set(candidate, []);
    for (const program of programs.filter(({ files }) => files.length > 0)) {
      const own = program.files.flatMap(file => byPath.get(file) ?? []);
      try {
        for (const [candidate, found] of await runTsgolint(program, own)) findings.set(candidate, found);
      } catch (error) {
        announceFallback("tsgolint", error);
        for (const { candidate } of own) findings.delete(candidate);
      }
    }
  }
  return findings;
}

function judgingEngine(findings: Findings): Engine<Candidate> {
  const byPath = new Map([...findings].map(([{ path }, own]) => [path, own]));
  const findingsIn = (file: string): readonly Finding[] => byPath.get(file) ?? [];
  const namesTypedRule = ({ body, division }: Candidate): boolean => [...division.typed.keys()].some(ruleId => body.includes(ruleId));
  const needsESLint = (candidate: Candidate): boolean =>
    hasDirectives(candidate) && (findingsIn(candidate.path).length > 0 || namesTypedRule(candidate));
  return async (job) => {
    const groups = groupBy(job.sources, needsESLint);
    const linted = await inESLint(job, groups.get(true) ?? [], standInsBy(ruleId => replayingRule(ruleId, findingsIn)));
    for (const candidate of groups.get(false) ?? []) {
      linted.push(await withNotices(() => workingOn(candidate.path, () => judge(candidate, findingsIn(candidate.path)))));
    }
    return linted;
  };
}

async function sifted(linted: Linted, { path, owner }: Candidate, cache: Cache): Promise<Linted> {
  const { result } = linted;
  const survey = cache.surveyOf(owner);
  if (!survey) return linted;
  return withNotices(() => {
    const suppressedMessages = survey.sift(path, result.suppressedMessages) as typeof result.suppressedMessages;
    return { ...linted, result: withMessages({ ...result, suppressedMessages }, survey.sift(path, result.messages)) };
  });
}

/** Runs the type-aware rules in tsgolint, and in ESLint where tsgolint cannot. It fixes nothing. */
export function typedEngine(cache: Cache): Engine<Candidate> {
  return async (given) => {
    const job = { ...given, fixing: NO_FIXING, onLinted: () => undefined };
    await checkOptions(job, job.sources);
    // A component has been through its untyped rules by now, and is here only if they could read it.
    const admission = groupBy(job.sources, own => !isScript(own) || workingOn(own.path, () => isAdmitted(own)));
    const admitted = admission.get(true) ?? [];
    const findings = await find(await requestsOf(job, admitted), cache).catch((error: unknown) => {
      announceFallback("tsgolint", error);
      return new Map<Candidate, never>();
    });

    // Most importers of a changed type have the findings that they had, and so the same verdict.
    const judging = cache.verdicts("judged", judgingEngine(findings), candidate => digestOf(findings.get(candidate)));
    const byPath = new Map(admitted.map(candidate => [candidate.path, candidate]));
    const linted = (admission.get(false) ?? []).map(candidate => judge(candidate, []));
    for (const own of await judging({ ...job, sources: [...findings.keys()] })) {
      const candidate = byPath.get(own.result.filePath);
      linted.push(candidate ? await sifted(own, candidate, cache) : own);
    }
    const unserved = admitted.filter(candidate => !findings.has(candidate));
    return [...linted, ...await inESLint(job, unserved, { hasProgram: true })];
  };
}
