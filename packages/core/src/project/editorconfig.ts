import type * as OneIni from "@one-ini/wasm";
import { loadMinimatch } from "../globs/matches.js";
import { rebase } from "../globs/rebase.js";
import { lazyModule } from "../loading/lazy-module.js";
import { type Folder, readIn } from "./walk.js";

const loadParser = lazyModule<typeof OneIni>(import.meta.url, "@one-ini/wasm");

/** Here `**` crosses folders even inside a name, as in `lib/**.js`. */
const STARS_IN_NAME = /(?<=[^/*])\*{2,}|\*{2,}(?=[^/*])/u;

const UNSET = { style: "unset", size: "unset", tabWidth: "unset" };

/** One section of an `.editorconfig`, with what it says of indentation. */
export interface IndentSection {
  readonly globs: readonly string[];
  readonly style?: string;
  readonly size?: string;
  readonly tabWidth?: string;
}

interface IniNode {
  readonly name?: string;
  readonly key?: string;
  readonly value?: string;
  readonly body?: readonly IniNode[];
}

function parse(text: string): IniNode {
  // The parser gives up at the first line that it cannot read, where editors skip that line.
  const lines = text.split(/\r?\n/u).map((line) => line.replace(/\s[#;].*/u, "").trim());
  return loadParser().parse_to_json(lines.filter((line) => /^\[.+\]$|^[\w.-]+\s*=/u.test(line)).join("\n")) as IniNode;
}

function valueOf(node: IniNode, key: string): string | undefined {
  return node.body?.findLast((child) => child.key?.toLowerCase() === key)?.value?.toLowerCase();
}

function withWholeStars(glob: string): string[] {
  const found = STARS_IN_NAME.exec(glob);
  if (!found) return [glob];
  const before = glob.slice(0, found.index);
  const after = glob.slice(found.index + found[0].length);
  const ways = before === "" || before.endsWith("/") ? ["**/*"] : ["*", "*/**/*"];
  return ways.flatMap((way) => withWholeStars(before + way + after));
}

function toGlobs(sectionName: string): string[] {
  const anchored = sectionName.includes("/") ? sectionName.replace(/^\//u, "") : `**/${sectionName}`;
  return STARS_IN_NAME.test(anchored) ? loadMinimatch().braceExpand(anchored).flatMap(withWholeStars) : [anchored];
}

export function indentSections(folder: Folder): IndentSection[] {
  const text = readIn(folder, ".editorconfig");
  if (text === undefined) return [];
  const file = parse(text);
  const reset = valueOf(file, "root") === "true" ? [{ globs: rebase("**/*", folder), ...UNSET }] : [];
  const sections = (file.body ?? []).flatMap((section) => {
    if (section.name === undefined) return [];
    return [
      {
        globs: toGlobs(section.name).flatMap((glob) => rebase(glob, folder)),
        style: valueOf(section, "indent_style"),
        size: valueOf(section, "indent_size"),
        tabWidth: valueOf(section, "tab_width"),
      },
    ];
  });
  return [...reset, ...sections];
}
