import type { Linter } from "eslint";
import { type Engine, type Job, type FileResult, NO_FIXING } from "../engine/engine.js";
import { eslintEngine } from "../engine/eslint-engine.js";
import { withNotices } from "../engine/notices.js";
import { wantsTypes } from "../engine/resolved-files.js";
import { workingOn } from "../failure.js";
import { groupBy } from "../group-by.js";
import { withMessages } from "../results.js";
import { commentsParser } from "./comments.js";
import { isBlanketDirective } from "./directives.js";
import { type NativeFile, isAdmitted } from "./native-files.js";
import { announceFallback } from "./fallback.js";
import type { Finding } from "./finding.js";
import { postprocess } from "./postprocess.js";
import { type Hits, runOxlint } from "./oxlint.js";
import { replayingRule } from "./replay.js";
import { OXLINT_RULES, TSGOLINT_RULES } from "./rules.js";
import { hasDirectives, isScreenable, screen } from "./screening.js";
import { setupWith } from "./setup.js";

/** For each file, the rules to run, or nothing for all. */
type Parses = ReadonlyMap<NativeFile, readonly string[] | undefined>;

/** They do not run here, and the real ones are slow to load. */
const IDLE_TYPED_RULES = new Map([...TSGOLINT_RULES].map(ruleId => [ruleId, replayingRule(ruleId, () => [])]));

async function hitsIn(nativeFiles: readonly NativeFile[]): Promise<ReadonlyMap<NativeFile, Hits | undefined>> {
  const screenable = nativeFiles.filter(nativeFile => isScreenable(nativeFile) && workingOn(nativeFile.path, () => isAdmitted(nativeFile)));
  try {
    return screenable.length === 0 ? new Map() : await runOxlint(screenable);
  } catch (error) {
    announceFallback("oxlint", error);
    return new Map();
  }
}

/** A comment that names no rule may be there for a type-aware one. */
function withoutBlankets(linted: FileResult): FileResult {
  const { messages } = linted.result;
  const kept = messages.filter((message: Linter.LintMessage) => !isBlanketDirective(message));
  return kept.length === messages.length ? linted : { ...linted, result: withMessages(linted.result, kept) };
}

/** Files of one config, which all need a program or all need none. */
async function parseAlike(job: Job, members: readonly NativeFile[], parses: Parses): Promise<FileResult[]> {
  const [first] = members;
  if (!first) return [];
  const { config, programRules } = first;
  const byPath = new Map(members.map((member) => {
    const ruleIds = parses.get(member);
    return [member.path, ruleIds && new Set(ruleIds)];
  }));
  // Directives are judged by the whole config. Elsewhere, a rule that does not run need not load.
  const loadsAll = members.some(member => hasDirectives(member) || !parses.get(member));
  const ruleIds = loadsAll ? undefined : new Set(members.flatMap(member => parses.get(member) ?? []));
  const isTyped = wantsTypes(config);
  // The real rules check the options in comments.
  const standIns = isTyped && !members.some(({ hasInlineConfig }) => hasInlineConfig) ? IDLE_TYPED_RULES : undefined;
  const changes = { ruleIds, standIns, hasProgram: programRules.length > 0 };
  const linted = await eslintEngine({
    ...job,
    setup: setupWith(job.setup, config, [...byPath.keys()], changes),
    sources: members,
    runs: (path, ruleId) => !(isTyped && TSGOLINT_RULES.has(ruleId)) && (byPath.get(path)?.has(ruleId) ?? true),
  });
  return isTyped ? linted.map(withoutBlankets) : linted;
}

async function parse(job: Job, parses: Parses): Promise<FileResult[]> {
  const linted: FileResult[] = [];
  for (const members of groupBy(parses.keys(), ({ config }) => config).values()) {
    for (const alike of groupBy(members, ({ programRules }) => programRules.length > 0).values()) {
      linted.push(...await parseAlike(job, alike, parses));
    }
  }
  return linted;
}

async function applyDirectives(job: Job, found: ReadonlyMap<NativeFile, readonly Finding[]>): Promise<FileResult[]> {
  const byPath = new Map([...found].map(([{ path }, findings]) => [path, findings]));
  const replays = [...OXLINT_RULES].map(ruleId => [ruleId, replayingRule(ruleId, file => byPath.get(file) ?? [])] as const);
  const standIns = new Map([...IDLE_TYPED_RULES, ...replays]);
  const linted: FileResult[] = [];
  for (const [config, sources] of groupBy(found.keys(), nativeFile => nativeFile.config)) {
    const setup = setupWith(job.setup, config, [...byPath.keys()], { standIns, parser: commentsParser });
    const runs = (_: string, ruleId: string): boolean => OXLINT_RULES.has(ruleId);
    linted.push(...await eslintEngine({ ...job, setup, sources, runs, fixing: NO_FIXING, onLinted: () => undefined }));
  }
  return linted;
}

/** Runs the rules that need no types: oxlint reports some, and tells which of the others are worth a parse. */
export const untypedEngine: Engine<NativeFile> = async (job) => {
  const { sources, fixing, onLinted } = job;
  const hits = await hitsIn(sources);
  const linted: FileResult[] = [];
  const disabling = new Map<NativeFile, readonly Finding[]>();
  const parses = new Map<NativeFile, readonly string[] | undefined>();
  for (const nativeFile of sources) {
    const work = screen(nativeFile, hits.get(nativeFile), ruleId => fixing.suggestionsOf.has(ruleId));
    // A fix may give any rule something to find.
    if (work.kind === "parse") parses.set(nativeFile, fixing.applies ? undefined : work.ruleIds);
    else if (work.kind === "directives") disabling.set(nativeFile, work.findings);
    else linted.push(await withNotices(() => workingOn(nativeFile.path, () => postprocess(nativeFile, work.findings))));
  }

  const byPath = new Map(sources.map(nativeFile => [nativeFile.path, nativeFile]));
  for (const replayed of await applyDirectives(job, disabling)) {
    const nativeFile = byPath.get(replayed.result.filePath);
    // What is said of a directive itself, the real rules must confirm.
    if (nativeFile && !replayed.result.messages.every(({ ruleId }) => OXLINT_RULES.has(ruleId ?? ""))) parses.set(nativeFile, undefined);
    else linted.push(replayed);
  }
  linted.forEach(onLinted);
  return [...linted, ...await parse(job, parses)];
};
