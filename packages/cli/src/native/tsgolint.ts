import path from "node:path";
import type { PortableProgram } from "@linted/core";
import { groupBy, joinFixes } from "@linted/core/internal";
import type { AST, Rule } from "eslint";
import {
  askTsgolint,
  type Edit,
  type Frame,
  messageIn,
  type Span,
  spanOf,
  wordsOf,
} from "../upstream/tsgolint-protocol.js";
import type { NativeFile, RuleOptions } from "./native-files.js";
import type { Finding } from "./finding.js";
import { indexer } from "./positions.js";
import { TYPESCRIPT_PREFIX } from "./rules.js";

/** A file, and the rules to run on it. */
export interface Request {
  readonly nativeFile: NativeFile;
  readonly rules: RuleOptions;
}

function aliasOf({ path: file }: NativeFile, program: PortableProgram): string {
  return program.aliasOf?.(file) ?? file.replaceAll(path.sep, "/");
}

/** ESLint knows one edit to a fix. */
function joined(edits: readonly Rule.Fix[], text: string): Rule.Fix | undefined {
  const inOrder = edits.toSorted((one, other) => one.range[0] - other.range[0] || one.range[1] - other.range[1]);
  return edits.length > 0
    ? joinFixes(
        text,
        inOrder.map((fix) => ({ fix })),
      )
    : undefined;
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

  return frames.flatMap((frame) => {
    const { rule = "", message, fixes = [], suggestions = [] } = frame;
    const range = originOf(spanOf(frame));
    const offers = suggestions.flatMap((suggestion) => {
      const fix = fixOf(suggestion.fixes);
      return fix ? { messageId: suggestion.message.id, fix, desc: wordsOf(suggestion.message) } : [];
    });
    const words = { ruleId: TYPESCRIPT_PREFIX + rule, messageId: message.id, message: messageIn(frame) };
    return range ? { ...words, range, fix: fixOf(fixes), suggestions: offers } : [];
  });
}

export async function runTsgolint(
  program: PortableProgram,
  requests: readonly Request[],
): Promise<Map<NativeFile, Finding[]>> {
  if (program.obstacle !== undefined) throw new Error(program.obstacle);
  const configs = [...groupBy(requests, ({ rules }) => rules)].map(([rules, members]) => ({
    file_paths: members.map(({ nativeFile }) => aliasOf(nativeFile, program)),
    rules: [...rules].map(([ruleId, [options]]) => ({ name: ruleId.slice(TYPESCRIPT_PREFIX.length), options })),
  }));
  const byFile = groupBy(await askTsgolint(configs, program.overlay), ({ file_path: file }) => file);
  return new Map(
    requests.map(({ nativeFile }) => {
      return [nativeFile, findingsIn(nativeFile, byFile.get(aliasOf(nativeFile, program)) ?? [], program)];
    }),
  );
}
