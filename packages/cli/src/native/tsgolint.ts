import path from "node:path";
import type { PortableProgram } from "@linted/core";
import type { Rule } from "eslint";
import { groupBy } from "../group-by.js";
import type { Candidate, Finding } from "./candidate.js";
import { indexer } from "./positions.js";
import { inScratchFolder, launch, tsgolintCommand } from "./processes.js";
import { reconciled } from "./reconcile.js";
import { TYPESCRIPT_PREFIX } from "./rules.js";

/** A frame is the length of its JSON in four bytes, its kind in one, and the JSON. */
const HEADER_LENGTH = 5;

/** Like our parser, it is to go on past a missing `types` entry or an option that is out of date. */
const ENVIRONMENT = { OXLINT_TSGOLINT_DANGEROUSLY_SUPPRESS_PROGRAM_DIAGNOSTICS: "true" };

interface Span {
  readonly pos: number;
  readonly end: number;
}

interface Wording {
  readonly id: string;
  readonly description: string;
  readonly help?: string;
}

interface Edit {
  readonly text: string;
  readonly range: Span;
}

interface Frame {
  readonly error?: string;
  /** Left out where the fault is in a tsconfig. */
  readonly rule?: string;
  readonly file_path?: string;
  readonly range?: Span;
  readonly message: Wording;
  readonly fixes?: readonly Edit[];
  readonly suggestions?: readonly { readonly message: Wording; readonly fixes: readonly Edit[] }[];
}

function framesIn(output: Buffer): Frame[] {
  const frames: Frame[] = [];
  for (let at = 0; at < output.length;) {
    const end = at + HEADER_LENGTH + output.readUInt32LE(at);
    frames.push(JSON.parse(output.toString("utf8", at + HEADER_LENGTH, end)) as Frame);
    at = end;
  }
  return frames;
}

function wordsOf({ description, help }: Wording): string {
  return (help === undefined ? description : `${description} ${help}`).replaceAll(/ {2,}/gu, " ").trim();
}

function findingsIn({ path: file, body }: Candidate, frames: readonly Frame[], { overlay, originOf }: PortableProgram): Finding[] {
  const indexInOverlay = indexer(overlay[file.replaceAll(path.sep, "/")] ?? body);
  const indexOf = (offset: number): number => Math.min(originOf(file, indexInOverlay(offset)), body.length);

  /** ESLint knows one edit to a fix. */
  function joined(edits: readonly Edit[]): Rule.Fix | undefined {
    const [first, ...rest] = edits
      .map(({ range: { pos, end }, text }): Rule.Fix => ({ range: [indexOf(pos), indexOf(end)], text }))
      .sort((one, other) => one.range[0] - other.range[0] || one.range[1] - other.range[1]);
    return first && rest.reduce((all, { range: [start, end], text }) => ({
      range: [all.range[0], Math.max(all.range[1], end)],
      text: all.text + body.slice(all.range[1], start) + text,
    }), first);
  }

  return frames.map(({ rule = "", range: { pos, end } = { pos: 0, end: 0 }, message, fixes = [], suggestions = [] }) => ({
    ruleId: TYPESCRIPT_PREFIX + rule,
    messageId: message.id,
    message: wordsOf(message),
    range: [indexOf(pos), indexOf(end)],
    fix: joined(fixes),
    suggestions: suggestions.flatMap((suggestion) => {
      const fix = joined(suggestion.fixes);
      return fix ? [{ messageId: suggestion.message.id, fix, desc: wordsOf(suggestion.message) }] : [];
    }),
  }));
}

/** Speaks tsgolint's own protocol, which unlike oxlint's command line takes files that are not on the disk. */
export async function runTsgolint(program: PortableProgram, candidates: readonly Candidate[]): Promise<ReadonlyMap<Candidate, Finding[]>> {
  const { overlay, obstacle } = program;
  if (obstacle !== undefined) throw new Error(obstacle);
  const command = [...tsgolintCommand(), "headless", "-fix", "-fix-suggestions"];
  const configs = [...groupBy(candidates, ({ division }) => division)].map(([{ typed }, members]) => ({
    file_paths: members.map(member => member.path),
    rules: [...typed].map(([ruleId, { options }]) => ({ name: ruleId.slice(TYPESCRIPT_PREFIX.length), options: options[0] })),
  }));
  const input = JSON.stringify({ version: 2, configs, source_overrides: overlay });
  const { succeeded, output, complaint } = await inScratchFolder(async folder => launch(command, { folder, input, env: ENVIRONMENT }));
  if (!succeeded) throw new Error(complaint);

  const frames = framesIn(output);
  const fault = frames.find(({ rule }) => rule === undefined);
  if (fault) throw new Error(fault.error ?? wordsOf(fault.message));
  const byFile = groupBy(frames, ({ file_path: file = "" }) => path.normalize(file));
  return new Map(candidates.map(candidate => [
    candidate,
    reconciled(findingsIn(candidate, byFile.get(candidate.path) ?? [], program), candidate, program),
  ]));
}
