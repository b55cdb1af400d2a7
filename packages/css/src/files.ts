import path from "node:path";
import type { Context } from "@linted/core";
import { extensionsIn } from "@linted/core/internal";

export const PREPROCESSORS = ["scss", "less"] as const;

export type Syntax = "css" | (typeof PREPROCESSORS)[number];

export const FILE_TYPES = { extensions: ["css", "pcss"], extensionsSince: { 2: PREPROCESSORS } } as const;

/** A file that only a glob gives to the scope is read as CSS. */
export function syntaxOf(file: string, { settings }: Context): Syntax {
  const extension = path.extname(file).slice(1).toLowerCase();
  const isOwn = extensionsIn(settings.edition, FILE_TYPES).includes(extension);
  return PREPROCESSORS.find((syntax) => isOwn && syntax === extension) ?? "css";
}
