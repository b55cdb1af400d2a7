import { encodingRefusal } from "./encoding.js";
import type { Safeguards, SourceFile } from "./types.js";

const DEFAULT_MAX_LENGTH = 3_000_000;
const HEADER_LENGTH = 1000;

const LEADING_COMMENTS = /^(?:\s*(?:\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$)))*/u;
const GENERATED_MARK = /(?<![\w`"'])@generated\b|\b(?:auto-?)?generated\b[^]{0,200}\b(?:do not|don't) (?:\w+ )?(?:edit|modify)\b|\bdo not (?:edit|modify)\b[^]{0,200}generated\b/iu;

function isGenerated({ text }: SourceFile): boolean {
  return GENERATED_MARK.test(LEADING_COMMENTS.exec(text.slice(0, HEADER_LENGTH))?.[0] ?? "");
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
