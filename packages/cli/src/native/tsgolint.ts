import path from "node:path";
import type { PortableProgram } from "@linted/core";
import { joinFixes } from "@linted/core/internal";
import type { AST, Rule } from "eslint";
import { groupBy } from "../group-by.js";
import type { NativeFile, RuleOptions } from "./native-files.js";
import type { Finding } from "./finding.js";
import { indexer } from "./positions.js";
import { inScratchFolder, launch, tsgolintCommand } from "./processes.js";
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

/** A file, and the rules to run on it. */
export interface Request {
  readonly nativeFile: NativeFile;
  readonly rules: RuleOptions;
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

function aliasOf({ path: file }: NativeFile, program: PortableProgram): string {
  return program.aliasOf?.(file) ?? file.replaceAll(path.sep, "/");
}

/** ESLint knows one edit to a fix. */
function joined(edits: readonly Rule.Fix[], text: string): Rule.Fix | undefined {
  const inOrder = edits.toSorted((one, other) => one.range[0] - other.range[0] || one.range[1] - other.range[1]);
  return edits.length > 0 ? joinFixes(text, inOrder.map(fix => ({ fix }))) : undefined;
}

/** What starts or ends in generated code is no finding on the file, and no fix reaches across such code. */
function findingsIn(nativeFile: NativeFile, frames: readonly Frame[], program: PortableProgram): Finding[] {
  const { path: file, body } = nativeFile;
  const code = program.overlay[aliasOf(nativeFile, program)] ?? body;
  const indexOf = indexer(code);

  function originOf({ pos, end }: Span): AST.Range | undefined {
    const last = program.originOf(file, indexOf(end) - 1);
    const first = program.originOf(file, indexOf(pos));
    if (pos === end) {
      const point = last === undefined ? first : last + 1;
      return point === undefined ? undefined : [point, point];
    }
    return first === undefined || last === undefined || last < first ? undefined : [first, last + 1];
  }

  function fixOf(edits: readonly Edit[]): Rule.Fix | undefined {
    const moved = edits.flatMap(({ range: span, text }) => {
      const range = originOf(span);
      return range && body.slice(...range) === code.slice(indexOf(span.pos), indexOf(span.end)) ? { range, text } : [];
    });
    return moved.length === edits.length ? joined(moved, body) : undefined;
  }

  return frames.flatMap(({ rule = "", range: span = { pos: 0, end: 0 }, message, fixes = [], suggestions = [] }) => {
    const range = originOf(span);
    const offers = suggestions.flatMap((suggestion) => {
      const fix = fixOf(suggestion.fixes);
      return fix ? { messageId: suggestion.message.id, fix, desc: wordsOf(suggestion.message) } : [];
    });
    const words = { ruleId: TYPESCRIPT_PREFIX + rule, messageId: message.id, message: wordsOf(message) };
    return range ? { ...words, range, fix: fixOf(fixes), suggestions: offers } : [];
  });
}

/** Speaks tsgolint's own protocol, which unlike oxlint's command line takes files that are not on the disk. */
export async function runTsgolint(program: PortableProgram, requests: readonly Request[]): Promise<Map<NativeFile, Finding[]>> {
  if (program.obstacle !== undefined) throw new Error(program.obstacle);
  const command = [...tsgolintCommand(), "headless", "-fix", "-fix-suggestions"];
  const configs = [...groupBy(requests, ({ rules }) => rules)].map(([rules, members]) => ({
    file_paths: members.map(({ nativeFile }) => aliasOf(nativeFile, program)),
    rules: [...rules].map(([ruleId, [options]]) => ({ name: ruleId.slice(TYPESCRIPT_PREFIX.length), options })),
  }));
  const input = JSON.stringify({ version: 2, configs, source_overrides: program.overlay });
  const outcome = await inScratchFolder(async folder => launch(command, { folder, input, env: ENVIRONMENT }));
  if (!outcome.succeeded) throw new Error(outcome.complaint);

  const frames = framesIn(outcome.output);
  const fault = frames.find(({ rule }) => rule === undefined);
  if (fault) throw new Error(fault.error ?? wordsOf(fault.message));
  const byFile = groupBy(frames, ({ file_path: file }) => file);
  return new Map(requests.map(({ nativeFile }) => {
    return [nativeFile, findingsIn(nativeFile, byFile.get(aliasOf(nativeFile, program)) ?? [], program)];
  }));
}
