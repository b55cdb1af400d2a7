import { encodingRefusal } from "./encoding.js";
import { DEFAULT_MAX_LENGTH } from "./size-limit.js";
import type { Safeguards, SourceFile } from "./types.js";

const HEADER_LENGTH = 1000;

const LEADING_COMMENTS = /^(?:\s*(?:\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$)))*/u;
const GENERATED_TAG = /(?<![\w`"'])@generated\b/u;
const SAYS_GENERATED = /\b(?:auto-?|(?:automatically|been|code|is|was) )generated\b|\bgenerated (?:automatically|by|code|file|from|using|with)\b/iu;
const FORBIDS_EDITS = /\b(?:do not|don't|should not|must not) (?:\w+ )?(?:edit|modif)/iu;

function isGenerated({ text }: SourceFile): boolean {
  const header = LEADING_COMMENTS.exec(text.slice(0, HEADER_LENGTH))?.[0] ?? "";
  return GENERATED_TAG.test(header) || (SAYS_GENERATED.test(header) && FORBIDS_EDITS.test(header));
}

function sizeRefusal({ text }: SourceFile, maxLength: number): string | undefined {
  if (text.length <= maxLength) return undefined;
  const inMegabytes = (length: number): string => `${Math.ceil(length / 1e5) / 10} MB`;
  const sizes = `its size is ${inMegabytes(text.length)}, and the limit is ${inMegabytes(maxLength)}`;
  return `This file is too large to lint: ${sizes}. Split it, or add it to "ignores".`;
}

export type Admission = "admitted" | "skipped" | { readonly refusal: string };

export function admit(file: SourceFile, { maxLength = DEFAULT_MAX_LENGTH, skips, refusal: ownRefusal }: Safeguards): Admission {
  if (isGenerated(file)) return "skipped";
  const unreadable = encodingRefusal(file) ?? sizeRefusal(file, maxLength);
  if (unreadable !== undefined) return { refusal: unreadable };
  if (skips?.(file)) return "skipped";
  const refusal = ownRefusal?.(file);
  return refusal === undefined ? "admitted" : { refusal };
}
