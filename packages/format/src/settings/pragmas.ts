import type { Settings } from "./index.js";

const FIRST_COMMENT = /^(?:#!.*\n)?\s*(?:\/\*[^]*?\*\/|<!--[^]*?-->|#.*)/u;

/** Prettier can be told to go by a word in each file's first comment. */
export function isLeftOutByPragma(text: string, { requirePragma, checkIgnorePragma }: Settings): boolean {
  if (!requirePragma && !checkIgnorePragma) return false;
  const comment = FIRST_COMMENT.exec(text)?.[0] ?? "";
  if (checkIgnorePragma && /@no(?:format|prettier)\b/u.test(comment)) return true;
  return requirePragma && !/@(?:format|prettier)\b/u.test(comment);
}
