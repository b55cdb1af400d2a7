import type { TypeSurvey } from "@linted/core";
import { groupBy } from "@linted/core/internal";
import type { Cache } from "../cache/cache.js";
import { announceFallback } from "./notices.js";
import type { Finding } from "./finding.js";
import type { NativeFile } from "./native-files.js";
import { type Request, runTsgolint } from "./tsgolint.js";

export type Findings = ReadonlyMap<NativeFile, readonly Finding[]>;

async function checkSurveyed(survey: TypeSurvey, requests: readonly Request[]): Promise<Findings> {
  const portable = requests.filter(({ nativeFile }) => survey.factsOf(nativeFile.path).isPortable);
  const byPath = new Map(portable.map((request) => [request.nativeFile.path, request]));
  const programs = survey
    .programsOf(portable.map(({ nativeFile }) => ({ path: nativeFile.path, text: nativeFile.body })))
    .filter(({ files }) => files.length > 0)
    .sort((one, other) => other.files.length - one.files.length);
  // A component in JavaScript is in no program, and has nothing to find.
  const findings = new Map<NativeFile, readonly Finding[]>(portable.map(({ nativeFile }) => [nativeFile, []]));

  /** One program at a time, since each takes every core and much memory. */
  async function checkInTurn(): Promise<void> {
    for (const program of programs) {
      const own = program.files.flatMap((file) => byPath.get(file) ?? []);
      try {
        for (const [nativeFile, found] of await runTsgolint(program, own)) findings.set(nativeFile, found);
      } catch (error) {
        announceFallback(error);
        for (const { nativeFile } of own) findings.delete(nativeFile);
      }
    }
  }

  // The survey goes on while tsgolint works on the largest.
  const checking = checkInTurn();
  const incomplete = programs.filter(({ isComplete }) => isComplete?.() === false);
  await checking;
  return incomplete.length === 0 ? findings : checkSurveyed(survey, requests);
}

/** Has tsgolint check the files, program by program. One that it cannot serve is left out. */
export async function checkPrograms(requests: readonly Request[], cache: Cache): Promise<Findings> {
  const findings = new Map<NativeFile, readonly Finding[]>();
  for (const [survey, members] of groupBy(requests, ({ nativeFile }) => cache.surveyOf(nativeFile.owner))) {
    for (const [nativeFile, found] of survey ? await checkSurveyed(survey, members) : []) {
      findings.set(nativeFile, found);
    }
  }
  return findings;
}
