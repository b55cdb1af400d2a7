import { lazyModule } from "@linted/core";
import type * as EditorConfig from "editorconfig";
import type { Values } from "./config-files.js";

const loadEditorConfig = lazyModule<typeof EditorConfig>(import.meta.url, "editorconfig");

function widthOf(value: unknown): number | undefined {
  return typeof value === "number" && Number.isInteger(value) && value > 0 ? value : undefined;
}

/** What `.editorconfig` says of a file, under Prettier's names. */
export function editorConfigOf(file: string, options: EditorConfig.ParseOptions): Values {
  const found = loadEditorConfig().parseSync(file, options);
  const useTabs =
    found.indent_style === "space" ? false : found.indent_style === "tab" || found.indent_size === "tab" || undefined;
  const values = {
    useTabs,
    tabWidth: (useTabs === false ? widthOf(found.indent_size) : undefined) ?? widthOf(found.tab_width),
    printWidth: found.max_line_length === "off" ? Infinity : widthOf(found.max_line_length),
    singleQuote: { single: true, double: false }[String(found.quote_type)],
  };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}
