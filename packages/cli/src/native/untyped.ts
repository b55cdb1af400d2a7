import { isOn, type On } from "@linted/core";
import { groupBy } from "@linted/core/internal";
import type { Linter } from "eslint";
import { type Engine, type Job, type FileResult, NO_FIXING } from "../engine/engine.js";
import { eslintEngine } from "../engine/eslint-engine.js";
import { withNotices } from "../engine/notices.js";
import { wantsTypes } from "../engine/resolved-files.js";
import { workingOn } from "../failure.js";
import { withMessages } from "../results.js";
import { rulesOfBlocks, withBlocks } from "./blocks.js";
import { commentsParser } from "./comments.js";
import { isBlanketDirective, rulesInDirectives } from "./directives.js";
import { type NativeFile, isAdmitted, isScript } from "./native-files.js";
import { announceFallback } from "./fallback.js";
import type { Finding } from "./finding.js";
import { postprocess } from "./postprocess.js";
import { type Hits, runOxlint } from "./oxlint.js";
import { replayingRule } from "./replay.js";
import { OXLINT_RULES, TSGOLINT_RULES } from "./rules.js";
import { isScreenable, screen } from "./screening.js";
import { setupWith } from "./setup.js";

/** For each file, the rules to run, or nothing for all. */
type Parses = ReadonlyMap<NativeFile, readonly string[] | undefined>;

/** They do not run here, and the real ones are slow to load. */
const IDLE_TYPED_RULES = new Map([...TSGOLINT_RULES].map((ruleId) => [ruleId, replayingRule(ruleId, () => [])]));

/** No rule sees a script that its scope skips or refuses, so none need load for it. */
function isTurnedAway(nativeFile: NativeFile): boolean {
  return isScript(nativeFile) && !isAdmitted(nativeFile);
}

async function hitsIn(nativeFiles: readonly NativeFile[]): Promise<ReadonlyMap<NativeFile, Hits | undefined>> {
  const screenable = nativeFiles.filter(isScreenable);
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

function decisionOn(ruleId: string, { owner }: NativeFile): On | undefined {
  const decision = owner.stack.decisions[ruleId];
  return isOn(decision) ? decision : undefined;
}

/** A fix may give any rule something to find, unless it is one of layout, which keeps the syntax tree. */
function mayRewrite(ruleId: string, nativeFile: NativeFile): boolean {
  const decision = decisionOn(ruleId, nativeFile);
  return !decision || (!decision.layout && decision.fixProof !== undefined && !OXLINT_RULES.has(ruleId));
}

/** How much the parser has to work out for the rules that run on a file. */
function needOf(nativeFile: NativeFile, parses: Parses): "program" | "scopes" | "tokens" {
  if (nativeFile.programRules.length > 0) return "program";
  const isLayoutOnly = parses.get(nativeFile)?.every((ruleId) => decisionOn(ruleId, nativeFile)?.layout);
  return isLayoutOnly && isScript(nativeFile) ? "tokens" : "scopes";
}

/** Files of one config, which need the same of the parser. */
async function parseAlike(job: Job, members: readonly NativeFile[], parses: Parses): Promise<FileResult[]> {
  const [first] = members;
  if (!first) return [];
  const { config } = first;
  const need = needOf(first, parses);
  const byPath = new Map(
    members.map((member) => {
      const ruleIds = parses.get(member);
      return [member.path, ruleIds && new Set([...ruleIds, ...rulesOfBlocks(member)])];
    }),
  );
  // A rule that neither runs nor is named need not load.
  const needed = (member: NativeFile): string[] => [...(parses.get(member) ?? []), ...rulesInDirectives(member)];
  const ruleIds = members.every((member) => parses.get(member)) ? new Set(members.flatMap(needed)) : undefined;
  const isTyped = wantsTypes(config);
  // The real rules check the options in comments.
  const standIns = isTyped && !members.some(({ hasInlineConfig }) => hasInlineConfig) ? IDLE_TYPED_RULES : undefined;
  const changes = { ruleIds, standIns, hasProgram: need === "program", isLayoutOnly: need === "tokens" };
  function runs(path: string, ruleId: string): boolean {
    if (isTyped && TSGOLINT_RULES.has(ruleId)) return false;
    return byPath.get(path)?.has(ruleId) ?? job.runs?.(path, ruleId) ?? true;
  }
  const linted = await eslintEngine({
    ...job,
    setup: await withBlocks(setupWith(job.setup, config, [...byPath.keys()], changes), job.setup, members),
    sources: members,
    runs,
  });
  return isTyped ? linted.map(withoutBlankets) : linted;
}

async function parse(job: Job, parses: Parses): Promise<FileResult[]> {
  const linted: FileResult[] = [];
  for (const members of groupBy(parses.keys(), ({ config }) => config).values()) {
    for (const alike of groupBy(members, (member) => needOf(member, parses)).values()) {
      linted.push(...(await parseAlike(job, alike, parses)));
    }
  }
  return linted;
}

async function applyDirectives(job: Job, found: ReadonlyMap<NativeFile, readonly Finding[]>): Promise<FileResult[]> {
  const byPath = new Map([...found].map(([{ path }, findings]) => [path, findings]));
  const replays = [...OXLINT_RULES].map(
    (ruleId) => [ruleId, replayingRule(ruleId, (file) => byPath.get(file) ?? [])] as const,
  );
  const standIns = new Map([...IDLE_TYPED_RULES, ...replays]);
  const linted: FileResult[] = [];
  for (const [config, sources] of groupBy(found.keys(), (nativeFile) => nativeFile.config)) {
    const named = sources.flatMap(rulesInDirectives);
    const ruleIds = new Set([...OXLINT_RULES, ...named]);
    const setup = setupWith(job.setup, config, [...byPath.keys()], { ruleIds, standIns, parser: commentsParser });
    const runs = (_: string, ruleId: string): boolean => OXLINT_RULES.has(ruleId);
    linted.push(
      ...(await eslintEngine({ ...job, setup, sources, runs, fixing: NO_FIXING, onLinted: () => undefined })),
    );
  }
  return linted;
}

/** Runs the rules that need no types: oxlint reports some, and tells which of the others are worth a parse. */
export const untypedEngine: Engine<NativeFile> = async (job) => {
  const { sources, fixing, onLinted } = job;
  const turnedAway = new Set(sources.filter(isTurnedAway));
  const admitted = sources.filter((nativeFile) => !turnedAway.has(nativeFile));
  const hits = await hitsIn(admitted);
  const linted: FileResult[] = [];
  const disabling = new Map<NativeFile, readonly Finding[]>();
  const parses = new Map<NativeFile, readonly string[] | undefined>([...turnedAway].map((each) => [each, []]));
  for (const nativeFile of admitted) {
    const work = screen(nativeFile, hits.get(nativeFile), job);
    const needsAll = (ruleIds?: readonly string[]): boolean =>
      fixing.applies && (ruleIds?.some((ruleId) => mayRewrite(ruleId, nativeFile)) ?? true);
    if (work.kind === "parse") parses.set(nativeFile, needsAll(work.ruleIds) ? undefined : work.ruleIds);
    else if (work.kind === "directives") disabling.set(nativeFile, work.findings);
    else linted.push(await withNotices(() => workingOn(nativeFile.path, () => postprocess(nativeFile, work.findings))));
  }

  const byPath = new Map(sources.map((nativeFile) => [nativeFile.path, nativeFile]));
  for (const replayed of await applyDirectives(job, disabling)) {
    const nativeFile = byPath.get(replayed.result.filePath);
    // What is said of a directive itself, the real rules must confirm.
    if (nativeFile && !replayed.result.messages.every(({ ruleId }) => OXLINT_RULES.has(ruleId ?? ""))) {
      parses.set(nativeFile, undefined);
    } else linted.push(replayed);
  }
  linted.forEach(onLinted);
  return [...linted, ...(await parse(job, parses))];
};
