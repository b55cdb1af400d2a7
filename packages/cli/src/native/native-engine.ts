import type { ESLint } from "eslint";
import { type Engine, type Job, type Linted, wouldChange } from "../engine/engine.js";
import { eslintEngine } from "../engine/eslint-engine.js";
import { notify, withNotices } from "../engine/notices.js";
import { type Subject, typesOf, wantsTypes } from "../engine/subjects.js";
import { hireHelper } from "../engine/thread.js";
import { codeOf, messageOf } from "../failure.js";
import { groupBy } from "../group-by.js";
import type { Candidate, Finding } from "./candidate.js";
import { divide } from "./division.js";
import { judge, replay } from "./judgement.js";
import { runOxlint } from "./oxlint.js";
import { preload } from "./replay.js";
import { TYPED_RULES } from "./rules.js";
import { type Case, isScreenable, screen } from "./screening.js";
import { runTsgolint } from "./tsgolint.js";

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/u;
const INLINE_RULES = /\/\*\s*eslint\s/u;

function candidatesOf({ sources, runsWarnings }: Job<Subject>): Candidate[] {
  const scripts = sources.filter(({ path, text }) => SCRIPT.test(path) && !INLINE_RULES.test(text));
  return [...groupBy(scripts, ({ config }) => config)].flatMap(([config, subjects]) => {
    const owner = subjects[0]?.owner;
    const division = owner && divide(config, owner, runsWarnings);
    if (!division) return [];
    return subjects
      .filter(({ path, text }) => config.processor?.preprocess?.(text, path)[0] === text)
      .map(subject => ({ ...subject, owner, division, body: subject.text.replace(/^\uFEFF/u, "") }));
  });
}

function fallBack(tool: string, error: unknown): ReadonlyMap<Candidate, never> {
  const cause = codeOf(error) === "MODULE_NOT_FOUND" ? "it is not installed. Install linted's optional dependencies" : messageOf(error);
  notify(`ESLint runs the rules of ${tool}, which takes longer: ${cause.replace(/\.$/u, "")}. --engine eslint does so without this notice.`);
  return new Map<Candidate, never>();
}

/** One program at a time, since each takes every core and much memory. */
async function typedFindings(candidates: readonly Candidate[]): Promise<ReadonlyMap<Candidate, readonly Finding[]>> {
  const findings = new Map<Candidate, readonly Finding[]>();
  for (const [survey, members] of groupBy(candidates, ({ owner }) => typesOf(owner))) {
    const portable = members.filter(({ path }) => survey?.factsOf(path).isPortable);
    for (const program of survey?.programsOf(portable.map(({ path, body }) => ({ path, text: body }))) ?? []) {
      const files = new Set(program.files);
      const found = await runTsgolint(program, members.filter(({ path }) => files.has(path))).catch((error: unknown) => fallBack("tsgolint", error));
      for (const [candidate, own] of found) findings.set(candidate, own);
    }
  }
  return findings;
}

/** A directive may look unused only because tsgolint puts the finding on another line, or misses it. */
function doubtsDirective({ messages }: ESLint.LintResult): boolean {
  return messages.some(({ ruleId, message }) => ruleId === null && message.startsWith("Unused eslint-disable")
    && (!message.includes("'") || [...TYPED_RULES].some(name => message.includes(`'${name}'`))));
}

/** The results of those candidates that the native tools could serve. */
async function lintNatively(job: Job, candidates: readonly Candidate[]): Promise<Linted[]> {
  // A fix must not hang on what oxlint sees.
  const screenable = job.fixing.applies ? [] : candidates.filter(isScreenable);
  const screening = screenable.length === 0 ? undefined : runOxlint(screenable).catch((error: unknown) => fallBack("oxlint", error));
  const checking = typedFindings(candidates.filter(({ division }) => division.typed.size > 0)).catch((error: unknown) => fallBack("tsgolint", error));
  const hits = await screening;
  const screened = candidates.map(candidate => screen(candidate, hits?.get(candidate)));
  const needsParse = ({ rules }: Case): boolean => rules?.size !== 0;
  for (const { candidate, rules } of screened.filter(needsParse)) preload(candidate.config, rules ?? []);

  const typed = await checking;
  const cases = screened
    .filter(({ candidate }) => candidate.division.typed.size === 0 || typed.has(candidate))
    .map(own => ({ ...own, findings: [...own.findings, ...typed.get(own.candidate) ?? []] }));
  const linted: Linted[] = [];
  for (const own of cases.filter(other => !needsParse(other))) linted.push(await withNotices(() => judge(own)));
  for (const [division, members] of groupBy(cases.filter(needsParse), ({ candidate }) => candidate.division)) {
    linted.push(...await replay(job, division, members));
  }
  return linted;
}

/**
 * tsgolint runs the type-aware rules, and oxlint tells which of the others have anything to find in a file. ESLint runs
 * those, and what neither tool has. It alone fixes, and it takes over any file that the tools cannot serve.
 */
export const nativeEngine: Engine<Subject> = async (job) => {
  const { sources, fixing, onLinted } = job;
  // Components need a program in JavaScript, which is the longest task, so it starts first.
  const components = new Set(sources.filter(({ path, config }) => !SCRIPT.test(path) && wantsTypes(config)));
  const helper = hireHelper(job, components.size);

  async function lintOthers(): Promise<Linted[]> {
    const native = await lintNatively(job, candidatesOf(job));
    const linted = native.filter(({ result }) => !wouldChange(fixing, result.filePath, result.messages) && !doubtsDirective(result));
    linted.forEach(onLinted);
    const done = new Set(linted.map(({ result }) => result.filePath));
    return [...linted, ...await eslintEngine({ ...job, sources: sources.filter(({ path, config }) => !done.has(path) && !wantsTypes(config)) })];
  }

  try {
    const first = helper.lint([...components]);
    const linted = (await Promise.all([first, helper.isThread ? lintOthers() : first.then(lintOthers)])).flat();
    const done = new Set(linted.map(({ result }) => result.filePath));
    return [...linted, ...await helper.lint(sources.filter(({ path }) => !done.has(path)))];
  } finally {
    helper.dismiss();
  }
};
