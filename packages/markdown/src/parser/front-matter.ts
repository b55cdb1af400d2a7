import { lazyModule } from "@linted/core";
import type * as Toml from "toml-eslint-parser";
import type * as Yaml from "yaml";

const loadToml = lazyModule<typeof Toml>(import.meta.url, "toml-eslint-parser");
const loadYaml = lazyModule<typeof Yaml>(import.meta.url, "yaml");

export interface FrontMatter {
  /** `yaml`, `toml` or `json`, or whatever the opening fence names. */
  readonly format: string;
  readonly source: string;
  /** Where the source starts in the file. */
  readonly start: number;
  /** Where the closing fence ends. */
  readonly end: number;
}

/** The data, or else what is wrong and where in the source. */
export type Reading = { readonly data: unknown } | { readonly fault: string; readonly offset: number };

const YAML = /^(?<fence>---(?<named>[a-z]*)[ \t]*\r?\n)(?<source>[^]*?)(?<=\n)(?:---|\.\.\.)[ \t]*(?![^\r\n])/u;
const TOML = /^(?<fence>\+\+\+[ \t]*\r?\n)(?<source>[^]*?)(?<=\n)\+\+\+[ \t]*(?![^\r\n])/u;
/** Hugo's JSON has no fences. */
const BARE_JSON = /^(?<source>\{[ \t]*"[^"\n]*"\s*:.*\}|\{\s*"[^]*?\n\})[ \t]*(?![^\r\n])/u;

export function frontMatterOf(text: string): FrontMatter | undefined {
  for (const [format, pattern] of Object.entries({ yaml: YAML, toml: TOML, json: BARE_JSON })) {
    const match = pattern.exec(text);
    if (!match) continue;
    const { fence = "", named = "", source = "" } = match.groups ?? {};
    return { format: named === "" ? format : named, source, start: fence.length, end: match[0].length };
  }
  return undefined;
}

function readYaml(source: string): Reading {
  const document = loadYaml().parseDocument(source, { prettyErrors: false, logLevel: "error" });
  const [error] = document.errors;
  return error ? { fault: error.message, offset: error.pos[0] } : { data: document.toJS() };
}

function readToml(source: string): Reading {
  const { tokens } = loadToml().parseTOML(source, { tomlVersion: "1.1" });
  return { data: tokens.map(({ value }) => value).filter((value) => value !== ",") };
}

const READERS: ReadonlyMap<string, (source: string) => Reading> = new Map([
  ["yaml", readYaml],
  ["toml", readToml],
  ["json", (source) => ({ data: JSON.parse(source) as unknown })],
]);

/** A format that is not known here, such as JavaScript, is read as its text. */
export function readFrontMatter({ format, source }: FrontMatter): Reading {
  try {
    return READERS.get(format)?.(source) ?? { data: source };
  } catch (error) {
    const { message, index } = error as Error & { index?: number };
    const position = /at position (?<offset>\d+)/u.exec(message)?.groups?.offset;
    return { fault: message, offset: index ?? Number(position ?? 0) };
  }
}
