import { filledIn } from "@linted/core";
import type { Linter } from "eslint";
import { type Engine, type Job, type Linted, wouldChange } from "../engine/engine.js";
import { eslintEngine } from "../engine/eslint-engine.js";
import { notify, withNotices } from "../engine/notices.js";
import { type Subject, typesOf } from "../engine/subjects.js";
import { codeOf, messageOf } from "../failure.js";
import { groupBy } from "../group-by.js";
import { resultOf } from "../results.js";
import type { Candidate, Finding } from "./candidate.js";
import { divide } from "./division.js";
import { type Hits, runOxlint } from "./oxlint.js";
import { locator } from "./positions.js";
import { replaySetup } from "./replay.js";
import { SCREENS } from "./rules.js";
import { runTsgolint } from "./tsgolint.js";
import { verbatim } from "./verbatim.js";

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/u;
const INLINE_RULES = /\/\*\s*eslint\s/u;
const DIRECTIVE = /\/[*/]\s*eslint-|\/\*\s*(?:globals?|exported)\s/u;
const OXLINT_RULE = /^(?:eslint|typescript)\//u;

/** What is left for ESLint to do on a file, and what is known without it. */
interface Screening {
  /** Nothing, if every rule is to run. */
  readonly rules?: ReadonlySet<string>;
  readonly findings: readonly Finding[];
}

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
    for (const program of survey?.programsOf(members.map(({ path, body }) => ({ path, text: body }))) ?? []) {
      const files = new Set(program.files);
      const found = await runTsgolint(program, members.filter(({ path }) => files.has(path))).catch((error: unknown) => fallBack("tsgolint", error));
      for (const [candidate, own] of found) findings.set(candidate, own);
    }
  }
  return findings;
}

function screen({ body, division: { screened, rest } }: Candidate, hits: Hits | undefined): Screening {
  if (!hits || [...hits.keys()].some(name => !OXLINT_RULE.test(name))) return { findings: [] };
  const rules = new Set(rest);
  const worded = new Map<string, Finding[]>();
  for (const ruleId of screened.keys()) {
    const { oxlint = "", sign } = SCREENS.get(ruleId) ?? {};
    const findings = sign?.test(body) ? undefined : verbatim(ruleId, body, hits.get(oxlint) ?? []);
    if (!findings) rules.add(ruleId);
    else if (findings.length > 0) worded.set(ruleId, findings);
  }
  return rules.size === 0 ? { rules, findings: [...worded.values()].flat() } : { rules: new Set([...rules, ...worded.keys()]), findings: [] };
}

function sift({ path, owner, division }: Candidate, messages: Linter.LintMessage[]): Linter.LintMessage[] {
  return division.typed.size > 0 ? typesOf(owner)?.sift(path, messages) ?? messages : messages;
}

/** A file without directives, on which ESLint has no rule to run, needs only the judgement of its scope's processor. */
function judge(candidate: Candidate, findings: readonly Finding[]): Linted {
  const { path, text, body, config: { processor }, division: { screened, typed } } = candidate;
  const locate = locator(body);
  const messages = findings.map(({ ruleId, message, messageId, range, fix, suggestions }): Linter.LintMessage => {
    const { line, column, ...end } = locate(...range);
    const severity = (screened.get(ruleId) ?? typed.get(ruleId))?.severity === 1 ? 1 : 2;
    return { ruleId, severity, message, line, column, messageId, ...end, ...fix && { fix }, ...suggestions.length > 0 && { suggestions: [...suggestions] } };
  });
  messages.sort((one, other) => one.line - other.line || one.column - other.column);
  processor?.preprocess?.(text, path);
  return { result: resultOf(path, text, processor?.postprocess?.([sift(candidate, messages)], path) ?? []) };
}

/** A directive may look unused only because tsgolint puts the finding on another line, or misses it. */
function doubtsDirective({ division }: Candidate, { result }: Linted): boolean {
  return division.typed.size > 0 && result.messages.some(({ ruleId, message }) => ruleId === null
    && message.startsWith("Unused eslint-disable") && (!message.includes("'") || [...division.typed.keys()].some(name => message.includes(`'${name}'`))));
}

/**
 * tsgolint runs the type-aware rules, and oxlint tells which of the others have anything to find in a file. ESLint runs
 * those, and what neither tool has. It alone fixes, and it takes over any file that the tools cannot serve.
 */
export const nativeEngine: Engine<Subject> = async (job) => {
  const { setup, fixing, onLinted } = job;
  const candidates = candidatesOf(job);
  // A fix must not hang on what oxlint sees, and whether a directive is used hangs on every rule.
  const screenable = fixing.applies ? [] : candidates.filter(({ body }) => !DIRECTIVE.test(body));
  const screening = screenable.length === 0 ? undefined : runOxlint(screenable).catch((error: unknown) => fallBack("oxlint", error));
  const checking = typedFindings(candidates.filter(({ division }) => division.typed.size > 0));

  // This process works while the others do.
  const portable = candidates.filter(({ path, owner, division }) => division.typed.size === 0 || typesOf(owner)?.factsOf(path).isPortable);
  const taken = new Set(portable.map(({ path }) => path));
  const linted = await eslintEngine({ ...job, sources: job.sources.filter(({ path }) => !taken.has(path)) });

  const hits = await screening;
  const screenings = new Map(portable.map(candidate => [candidate.path, screen(candidate, hits?.get(candidate))]));
  const needsParse = ({ path }: Candidate): boolean => screenings.get(path)?.rules?.size !== 0;
  const parsed = groupBy(portable.filter(needsParse), ({ division }) => division);
  for (const { config } of parsed.keys()) filledIn(config.languageOptions?.parser as object);

  const typed = await checking;
  const isServed = (candidate: Candidate): boolean => candidate.division.typed.size === 0 || typed.has(candidate);
  const unserved = portable.filter(candidate => !isServed(candidate));
  function settle(candidate: Candidate, outcome: Linted): void {
    if (wouldChange(fixing, candidate.path, outcome.result.messages) || doubtsDirective(candidate, outcome)) {
      unserved.push(candidate);
    } else {
      linted.push(outcome);
      onLinted();
    }
  }

  for (const candidate of portable.filter(own => isServed(own) && !needsParse(own))) {
    settle(candidate, await withNotices(() => judge(candidate, [...screenings.get(candidate.path)?.findings ?? [], ...typed.get(candidate) ?? []])));
  }
  for (const [division, members] of parsed) {
    const sources = members.filter(isServed);
    const [first] = sources;
    if (!first) continue;
    const findings = new Map(sources.map(candidate => [candidate.path, typed.get(candidate) ?? []]));
    const wanted = sources.map(({ path }) => screenings.get(path)?.rules);
    const found = [...findings.values()].flat().map(({ ruleId }) => ruleId);
    const ruleIds = wanted.includes(undefined) ? undefined : new Set([...found, ...wanted.flatMap(rules => [...rules ?? []])]);
    const outcomes = await eslintEngine({
      ...job,
      setup: replaySetup(setup, division, { ruleIds, findings, sift: (path, messages) => sift({ ...first, path }, messages) }),
      sources,
      fixing: { ...fixing, applies: false, types: undefined, suggestionsOf: new Set() },
      runs: (file, ruleId) => division.typed.has(ruleId) || (screenings.get(file)?.rules?.has(ruleId) ?? true),
      onLinted: () => undefined,
    });
    for (const [index, outcome] of outcomes.entries()) settle(sources[index] ?? first, outcome);
  }
  return [...linted, ...await eslintEngine({ ...job, sources: unserved })];
};
