import type { Linter } from "eslint";
import { type Job, type Linted, NO_FIXING } from "../engine/engine.js";
import { eslintEngine } from "../engine/eslint-engine.js";
import { typesOf } from "../engine/subjects.js";
import { resultOf } from "../results.js";
import type { Candidate } from "./candidate.js";
import type { Division } from "./division.js";
import { locator } from "./positions.js";
import { replaySetup } from "./replay.js";
import type { Case } from "./screening.js";

function sift({ path, owner, division }: Candidate, messages: Linter.LintMessage[]): Linter.LintMessage[] {
  return division.typed.size > 0 ? typesOf(owner)?.sift(path, messages) ?? messages : messages;
}

/** A file without directives, on which ESLint has no rule to run, needs only the judgement of its scope's processor. */
export function judge({ candidate, findings }: Case): Linted {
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

/** The files of one config, through ESLint, which runs the rules that are left and repeats what tsgolint found. */
export async function replay(job: Job, division: Division, cases: readonly Case[]): Promise<Linted[]> {
  const byPath = new Map(cases.map(own => [own.candidate.path, own]));
  const runsAll = cases.some(({ rules }) => !rules);
  const ruleIds = runsAll ? undefined : new Set(cases.flatMap(({ rules = [], findings }) => [...rules, ...findings.map(({ ruleId }) => ruleId)]));
  const setup = replaySetup(job.setup, division, {
    ruleIds,
    findings: new Map(cases.map(({ candidate, findings }) => [candidate.path, findings])),
    sift(path, messages) {
      const candidate = byPath.get(path)?.candidate;
      return candidate ? sift(candidate, messages) : messages;
    },
  });
  return eslintEngine({
    ...job,
    setup,
    sources: cases.map(({ candidate }) => candidate),
    fixing: NO_FIXING,
    runs: (path, ruleId) => division.typed.has(ruleId) || (byPath.get(path)?.rules?.has(ruleId) ?? true),
    onLinted: () => undefined,
  });
}
