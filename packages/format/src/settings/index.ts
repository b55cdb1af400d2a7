import { readdirSync } from "node:fs";
import path from "node:path";
import { foldersUpFrom, lazyModule } from "@linted/core";
import { readText } from "@linted/core/disk";
import { isRecord, memoize, memoizeWeakly, relativeTo } from "@linted/core/internal";
import type { Ignore, Options as IgnoreOptions } from "ignore";
import type * as Json5 from "json5";
import type { Options } from "../oxfmt.js";
import { type ConfigFile, configIn, type Values } from "./config-files.js";
import { editorConfigOf } from "./editorconfig.js";
import { optionsOf, unhonouredIn } from "./options.js";
import { entriesFor } from "./overrides.js";

const loadIgnore = lazyModule<(options: IgnoreOptions) => Ignore>(import.meta.url, "ignore");
const loadJson5 = lazyModule<typeof Json5>(import.meta.url, "json5");

/** oxfmt goes by a file's name. These endings stand for the languages that settings may give a file. */
const ENDINGS: Readonly<Record<string, string>> = {
  angular: ".component.html",
  "angular-html": ".component.html",
  css: ".css",
  html: ".html",
  json: ".json",
  "json-stringify": "/package.json",
  json5: ".json5",
  jsonc: ".jsonc",
  less: ".less",
  markdown: ".md",
  scss: ".scss",
  vue: ".vue",
  yaml: ".yaml",
};

/** The parsers for which a file's own name does. */
const USUAL_PARSER =
  /^(?:acorn|astro|babel(?:-ts)?|espree|javascript|jsx|meriyah|oxc(?:-ts)?|svelte|toml|tsx|typescript)$/u;

const TAILWIND_CONFIG = /^tailwind\.config\.[cm]?[jt]s$/u;

const UNREAD_CONFIG = /^\.?(?:biome|dprint)\.jsonc?$/u;

/** How one file is printed. */
export interface Settings {
  /** The name to print it under. */
  readonly name: string;
  readonly options: Options;
  /** The file that the options come from, for messages. */
  readonly origin: string;
  readonly endOfLine?: string;
  /** Whether the config itself asks to print the code in tagged templates and code blocks. */
  readonly printsSamples: boolean;
  readonly requirePragma: boolean;
  readonly checkIgnorePragma: boolean;
  /** The text of the files that set Tailwind's order. */
  readonly tailwind: readonly (string | undefined)[];
  readonly notices: readonly string[];
  /** Whether the file's layout is set in a config that is not read, so that a fix would undo it. */
  readonly hasUnreadConfig: boolean;
}

function namesIn(folder: string): ReadonlySet<string> {
  try {
    return new Set(readdirSync(folder));
  } catch {
    return new Set();
  }
}

function ignoreTest(folder: string, patterns: string): (file: string) => boolean {
  const list = loadIgnore()({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  return (file) => list.ignores(relativeTo(folder, file));
}

/**
 * A config's values for one file. A `parser` counts only in an override: at the top it would be wrong for most files.
 */
function valuesFor(file: string, config: ConfigFile): Values {
  const overrides = entriesFor(file, config, "overrides")
    .map(({ options }) => options)
    .filter(isRecord);
  const associations = entriesFor(file, config, "associations").map(({ language }) => ({ parser: language }));
  return Object.assign({}, config.values, { parser: undefined }, ...overrides, ...associations) as Values;
}

function isKnownParser(parser: string): boolean {
  return parser in ENDINGS || USUAL_PARSER.test(parser);
}

/** One notice for all that a config asks for in vain. */
const noticesOn = memoizeWeakly(({ path: file, values }: ConfigFile): string[] => {
  const overrides = [values.overrides]
    .flat()
    .filter(isRecord)
    .map(({ options }) => options)
    .filter(isRecord);
  const parsers = overrides.flatMap(({ parser }) =>
    typeof parser === "string" && !isKnownParser(parser) ? `the parser ${parser}` : [],
  );
  const unhonoured = new Set([...[values, ...overrides].flatMap(unhonouredIn), ...parsers]);
  return unhonoured.size === 0
    ? []
    : [`The printer cannot honour ${[...unhonoured].join(", ")} in ${file}, and goes on without.`];
});

/** Biome may be there to lint only. */
function setsLayout(config: string, text = ""): boolean {
  try {
    const { formatter } = loadJson5().parse<{ formatter?: { enabled?: boolean } }>(text);
    return !path.basename(config).includes("biome") || formatter?.enabled !== false;
  } catch {
    return true;
  }
}

function unreadNotice(config: string): string {
  const tool = path.basename(config).includes("biome") ? "Biome" : "dprint";
  return (
    `The printer does not read the settings of ${tool} in ${config}, and so rewrites no file under it. ` +
    `Put your layout in a .prettierrc beside it, or leave it to ${tool} by removing format: "prettier".`
  );
}

/** Finds the settings of files, and gives none for a file that is to keep its layout. It reads each folder once. */
export function settingsFinder(): (file: string) => Promise<Settings | undefined> {
  const listing = memoize(namesIn);
  const textOf = memoize(readText);
  const editorConfigs = new Map();

  const configAbove: (folder: string) => Promise<ConfigFile | undefined> = memoize(async (folder) => {
    const parent = path.dirname(folder);
    return (await configIn(folder, listing(folder))) ?? (parent === folder ? undefined : configAbove(parent));
  });

  const ignoresIn = memoize((folder: string) => ignoreTest(folder, textOf(path.join(folder, ".prettierignore")) ?? ""));
  const ignoresOf = memoize(({ path: file, values }: ConfigFile) =>
    ignoreTest(path.dirname(file), [values.ignorePatterns].flat().join("\n")),
  );

  /** Up to the top of the repository, if the file is in one. */
  const foldersAbove = memoize((folder: string) => {
    const upward = foldersUpFrom(folder);
    const top = upward.findIndex((above) => listing(above).has(".git"));
    return top === -1 ? upward : upward.slice(0, top + 1);
  });

  /** That of another formatter, if it is nearer than any that is read. */
  const unreadConfigAbove = memoize(async (start: string) => {
    const config = await configAbove(start);
    const folders = foldersAbove(start);
    const read = config ? folders.indexOf(path.dirname(config.path)) : -1;
    return (read === -1 ? folders : folders.slice(0, read))
      .flatMap((folder) =>
        [...listing(folder)].filter((name) => UNREAD_CONFIG.test(name)).map((name) => path.join(folder, name)),
      )
      .find((file) => setsLayout(file, textOf(file)));
  });

  function tailwindTexts({ sortTailwindcss }: Options, folders: readonly string[]): Settings["tailwind"] {
    if (!isRecord(sortTailwindcss)) return [];
    const found = folders.flatMap((folder) =>
      [...listing(folder)].filter((name) => TAILWIND_CONFIG.test(name)).map((name) => path.join(folder, name)),
    );
    return [sortTailwindcss.config, sortTailwindcss.stylesheet, ...found]
      .filter((file) => typeof file === "string")
      .map(textOf);
  }

  return async (file) => {
    const folders = foldersAbove(path.dirname(file));
    const holding = (name: string): string[] => folders.filter((folder) => listing(folder).has(name));
    if (holding(".prettierignore").some((folder) => ignoresIn(folder)(file))) return undefined;
    const config = await configAbove(path.dirname(file));
    if (config?.values.ignorePatterns !== undefined && ignoresOf(config)(file)) return undefined;

    const hasEditorConfig = holding(".editorconfig").length > 0;
    const ofEditors = hasEditorConfig ? editorConfigOf(file, { root: folders.at(-1), cache: editorConfigs }) : {};
    const values = { ...ofEditors, ...(config && valuesFor(file, config)) };
    const options = optionsOf(file, values, config);
    const unread = await unreadConfigAbove(path.dirname(file));
    return {
      name: file + (ENDINGS[String(values.parser)] ?? ""),
      options,
      origin: config?.path ?? ".editorconfig",
      endOfLine: typeof values.endOfLine === "string" ? values.endOfLine : undefined,
      printsSamples: values.embeddedLanguageFormatting === "auto",
      requirePragma: values.requirePragma === true,
      checkIgnorePragma: values.checkIgnorePragma === true,
      tailwind: tailwindTexts(options, folders),
      notices: [...(config ? noticesOn(config) : []), ...(unread === undefined ? [] : [unreadNotice(unread)])],
      hasUnreadConfig: unread !== undefined,
    };
  };
}
