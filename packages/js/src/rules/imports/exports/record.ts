import { lazyModule, type SourceFile } from "@linted/core";
import { lazy } from "@linted/core/internal";
import type * as Oxc from "oxc-parser";
import { mayOverflow } from "../../../safeguards/depth-estimate.js";
import type * as Babel from "./babel.js";
import type { ModuleRecord } from "./types.js";

const loadBabel = lazyModule<typeof Babel>(import.meta.url, "./babel.js");

const optionalOxc = lazy(() => {
  try {
    return lazyModule<typeof Oxc>(import.meta.url, "oxc-parser")();
  } catch {
    return undefined;
  }
});

export function recordByOxc({ parseSync }: typeof Oxc, { path, text }: SourceFile): ModuleRecord | undefined {
  const parsed = parseSync(path, text, { lang: /\.[cm]?js$/u.test(path) ? "jsx" : undefined, sourceType: "module" });
  if (parsed.errors.length > 0) return undefined;
  const { staticExports, staticImports } = parsed.module;
  const entries = staticExports.flatMap((declaration) => declaration.entries);
  const sourcesOf = (some: typeof entries): string[] => some.flatMap(({ moduleRequest }) => moduleRequest?.value ?? []);
  const isStar = ({ exportName }: Oxc.StaticExportEntry): boolean => String(exportName.kind) === "None";
  const imports = staticImports.filter(
    (each) => each.entries.length === 0 || each.entries.some(({ isType }) => !isType),
  );
  return {
    exports: new Set(entries.filter((entry) => !isStar(entry)).map(({ exportName }) => exportName.name ?? "default")),
    stars: sourcesOf(entries.filter(isStar)),
    loads: [
      ...imports.map(({ moduleRequest }) => moduleRequest.value),
      ...sourcesOf(entries.filter(({ isType }) => !isType)),
    ],
  };
}

/** By path, the last text that was read. */
const records = new Map<string, { readonly text: string; readonly record?: ModuleRecord }>();

function read(file: SourceFile): ModuleRecord | undefined {
  if (mayOverflow(file)) return undefined;
  const oxc = optionalOxc();
  return (oxc && recordByOxc(oxc, file)) ?? loadBabel().recordByBabel(file);
}

/** Nothing, for a text that does not parse. */
export function recordOf(file: SourceFile): ModuleRecord | undefined {
  if (records.get(file.path)?.text !== file.text) records.set(file.path, { text: file.text, record: read(file) });
  return records.get(file.path)?.record;
}
