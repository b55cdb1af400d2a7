import type { Context } from "../context.js";
import { keptIn } from "../editions.js";
import { isBroughtBack } from "../globs/brought-back.js";
import { attributedOrigin } from "../project/attributes.js";
import type { Origin } from "../project/foreign-folders.js";
import { encodingRefusal } from "./encoding.js";
import { isGenerated } from "./generated.js";
import { isCopiedAsset, isLibrary } from "./libraries.js";
import { DEFAULT_MAX_LENGTH } from "./size-limit.js";
import type { Safeguards, SourceFile } from "./types.js";

type Sign = Origin | "copied" | `linguist-${Origin}`;

const WIDER_SEARCH = { since: 2 } as const;

/** What `.gitattributes` or the file's content shows, if it is not the team's own work and no glob asks for it. */
export function foreignOrigin(file: SourceFile, context: Context): Sign | undefined {
  if (isBroughtBack(file.path, context)) return undefined;
  if (isGenerated(file)) return "generated";
  const { project, settings } = context;
  if (isLibrary(file, project)) return "vendored";
  if (keptIn(settings.edition, [WIDER_SEARCH]).length === 0) return undefined;
  const attributed = attributedOrigin(file.path, project);
  if (attributed) return `linguist-${attributed}`;
  return isCopiedAsset(file, project) ? "copied" : undefined;
}

function sizeRefusal({ text }: SourceFile, maxLength: number): string | undefined {
  if (text.length <= maxLength) return undefined;
  const inMegabytes = (length: number): string => `${Math.ceil(length / 1e5) / 10} MB`;
  const sizes = `its size is ${inMegabytes(text.length)}, and the limit is ${inMegabytes(maxLength)}`;
  return `This file is too large to lint: ${sizes}. Split it, or add it to "ignores".`;
}

export type Admission = "admitted" | "skipped" | { readonly refusal: string };

export function admit(file: SourceFile, safeguards: Safeguards, context: Context): Admission {
  const { maxLength = DEFAULT_MAX_LENGTH, skips, refusal: ownRefusal } = safeguards;
  if (foreignOrigin(file, context) !== undefined) return "skipped";
  const unreadable = encodingRefusal(file);
  if (unreadable !== undefined) return { refusal: unreadable };
  // A bundle is often past the size limit, and its start shows what it is.
  if (skips?.({ ...file, text: file.text.slice(0, maxLength) })) return "skipped";
  const refusal = sizeRefusal(file, maxLength) ?? ownRefusal?.(file);
  return refusal === undefined ? "admitted" : { refusal };
}
