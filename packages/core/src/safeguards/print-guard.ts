import { isDeepStrictEqual } from "node:util";
import type { Linter } from "eslint";
import { fixFilterOf } from "../upstream/linter-calls.js";
import { applyFixes } from "./edits.js";
import { type Read, readerOf } from "./reading.js";
import { keepsComments } from "./trials.js";
import type { Safeguards, SourceFile } from "./types.js";

const ALPHANUMERIC = /[^\W_]/u;
const ASCII = 128;

/** How often each letter and digit occurs, whatever its case. All beyond ASCII count as one letter. */
function lettersOf(text: string): number[] {
  const counts = Array.from({ length: ASCII + 1 }, () => 0);
  const lowered = text.toLowerCase();
  for (let index = 0; index < lowered.length; index += 1) {
    const code = Math.min(lowered.charCodeAt(index), ASCII);
    counts[code] = (counts[code] ?? 0) + 1;
  }
  return counts.filter((_, code) => code === ASCII || ALPHANUMERIC.test(String.fromCharCode(code)));
}

function keepsData(file: SourceFile, printed: SourceFile, { data }: Safeguards): boolean {
  if (!data) return true;
  const [before, after] = [file, printed].map(readerOf(data));
  return before !== undefined && after !== undefined && isDeepStrictEqual(before.meaning, after.meaning);
}

function parsesWithComments(file: SourceFile, printed: SourceFile, read: Read): boolean {
  const [before, after] = [file, printed].map(read);
  if (!before || !after) return false;
  const [from, to] = [
    { ...file, meaning: "", comments: before.comments },
    { ...printed, meaning: "", comments: after.comments },
  ];
  return keepsComments(from, to, new Set(), false);
}

function isSafe(file: SourceFile, printed: SourceFile, safeguards: Safeguards, read: Read | undefined): boolean {
  if (!keepsData(file, printed, safeguards)) return false;
  // While every letter is still there, no comment is lost, and only a fix that is about to be written is worth a parse.
  const keepsLetters = isDeepStrictEqual(lettersOf(file.text), lettersOf(printed.text));
  const needsParse = !keepsLetters || fixFilterOf(file.path) !== undefined;
  return !read || !needsParse || parsesWithComments(file, printed, read);
}

/** The printer's findings share one fix. Where that would change the data or lose a comment, they all go. */
export function guardPrinting(
  file: SourceFile,
  findings: readonly Linter.LintMessage[],
  safeguards: Safeguards,
  read: Read | undefined,
): readonly Linter.LintMessage[] {
  const fix = findings.find((finding) => finding.fix)?.fix;
  return !fix || isSafe(file, { ...file, text: applyFixes(file.text, [{ fix }]) }, safeguards, read) ? findings : [];
}
