import { lazyModule, type SourceFile } from "@linted/core";
import { mayOverflow } from "@linted/js/internal";
import type * as Oxc from "oxc-parser";
import { DECLARATIONS } from "../../files.js";

export const loadOxc = lazyModule<typeof Oxc>(import.meta.url, "oxc-parser");

/** As in TypeScript, a known extension decides whether there is JSX. */
export function languageOf(file: string): "dts" | "jsx" | "ts" | "tsx" {
  if (/\.[cm]?jsx?$/u.test(file)) return "jsx";
  if (/\.[cm]?ts$/u.test(file)) return DECLARATIONS.test(file) ? "dts" : "ts";
  return file.endsWith(".tsx") ? "tsx" : "ts";
}

/** Gives nothing where the optional parser is missing or has any doubt. typescript-eslint's then has the last word. */
export function parseNatively({ path, text }: SourceFile): Oxc.ParseResult | undefined {
  const lang = languageOf(path);
  if (mayOverflow({ path, text })) return undefined;
  try {
    const options = { astType: "ts", preserveParens: false, range: true, showSemanticErrors: true } as const;
    const parsed = loadOxc().parseSync(path, text, { ...options, lang, sourceType: "unambiguous" });
    return parsed.errors.length === 0 ? parsed : undefined;
  } catch {
    return undefined;
  }
}
