import type * as OneIni from "@one-ini/wasm";
import { rebase } from "../globs/rebase.js";
import { lazyModule } from "../loading/lazy-module.js";
import { type Folder, readIn } from "./walk.js";

const loadParser = lazyModule<typeof OneIni>(import.meta.url, "@one-ini/wasm");

/** One section of an `.editorconfig`, with what it says of indentation. */
export interface IndentSection {
  readonly globs: readonly string[];
  readonly style?: string;
  readonly size?: string;
}

interface IniNode {
  readonly name?: string;
  readonly key?: string;
  readonly value?: string;
  readonly body?: readonly IniNode[];
}

function parse(text: string): IniNode {
  // The parser gives up at the first line that it cannot read, where editors skip that line.
  const lines = text.split(/\r?\n/u).map(line => line.replace(/\s[#;].*/u, "").trim());
  return loadParser().parse_to_json(lines.filter(line => /^\[.+\]$|^[\w.-]+\s*=/u.test(line)).join("\n")) as IniNode;
}

function valueOf(node: IniNode, key: string): string | undefined {
  return node.body?.findLast(child => child.key?.toLowerCase() === key)?.value?.toLowerCase();
}

function toGlob(sectionName: string): string {
  const anchored = sectionName.includes("/") ? sectionName.replace(/^\//u, "") : `**/${sectionName}`;
  // Here `**` crosses folders even inside a segment, as in `lib/**.js`.
  return anchored.replaceAll(/(?<=^|\/)\*\*(?=[^/])/gu, "**/*");
}

export function indentSections(folder: Folder): IndentSection[] {
  const text = readIn(folder, ".editorconfig");
  if (text === undefined) return [];
  const file = parse(text);
  const reset = valueOf(file, "root") === "true" ? [{ globs: rebase("**/*", folder), style: "unset", size: "unset" }] : [];
  const sections = (file.body ?? []).flatMap((section) => {
    if (section.name === undefined) return [];
    const size = valueOf(section, "indent_size");
    return [{
      globs: rebase(toGlob(section.name), folder),
      style: valueOf(section, "indent_style"),
      size: size === "tab" ? valueOf(section, "tab_width") : size,
    }];
  });
  return [...reset, ...sections];
}
