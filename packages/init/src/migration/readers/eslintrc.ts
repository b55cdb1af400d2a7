import { existsSync } from "node:fs";
import path from "node:path";
import { type Criteria, type Element, Legacy } from "@eslint/eslintrc";
import { foldersUpFrom, matchesGlobs } from "@linted/core";
import { Failure, isWithin, messageOf, shown } from "@linted/core/command";
import { relativeTo } from "@linted/core/internal";
import { Loader } from "../../upstream/eslintrc-loader.js";
import { isCoveredName, isCoveredPackage } from "../covered.js";
import { intersected } from "../globs.js";
import type { Author, Entry, Files, OldConfig } from "../old-config.js";
import { folderGlob, ignoreGlobs, overrideGlobs } from "./patterns.js";
import { dataIn, type Environments, globalsIn, settingsIn } from "./values.js";

interface Request {
  readonly root: string;
  /** The folders below the root that have a legacy config. */
  readonly folders: readonly string[];
}

/** The config of one folder, with all that it extends. */
interface Level {
  readonly folder: string;
  readonly file: string;
  readonly elements: readonly Element[];
}

function reading<Value>(file: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    const cause = messageOf(error)
      .replace(/^Cannot read config file: .*\nError: /u, "")
      .replace(/\nRequire stack:.*/su, "");
    throw new Failure(`Cannot read ${shown(file)}: ${cause}\nMend the file, or move it away.`, { cause: error });
  }
}

function levelIn(folder: string, loader: Loader): Level[] {
  const file = Legacy.ConfigArrayFactory.getPathToConfigFileInDirectory(folder);
  return file === null ? [] : [{ folder, file, elements: reading(file, () => loader.loadInDirectory(folder)) }];
}

/** The library takes any bytes for patterns, which would then match nothing. */
function ignoreFileOf(loader: Loader): Element[] {
  const elements = loader.loadDefaultESLintIgnore();
  const lines = elements.flatMap(({ ignorePattern }) => ignorePattern?.patterns ?? []);
  if (lines.some((line) => /[\0\r\uFFFD]/u.test(line))) throw new Error("it is not UTF-8 with LF or CRLF line ends.");
  return elements;
}

function isRoot({ elements }: Level): boolean {
  return elements.findLast(({ root }) => root !== undefined)?.root === true;
}

/** The project's own config and those above it, outermost first. Those outside the repository are someone else's. */
function levelsAround(root: string, loader: Loader): Level[] {
  const upward = foldersUpFrom(root);
  const top = upward.findIndex((folder) => existsSync(path.join(folder, ".git")));
  const levels: Level[] = [];
  for (const folder of upward.slice(0, Math.max(top, 0) + 1)) {
    levels.unshift(...levelIn(folder, loader));
    if (levels.some(isRoot)) break;
  }
  return levels;
}

function ignoresOf(elements: readonly Element[], root: string): string[] {
  return elements.flatMap(({ ignorePattern: given }) =>
    given ? ignoreGlobs(given.patterns, given.basePath, root) : [],
  );
}

function matcherOf(criteria: Criteria | null, root: string): { files?: Files; ignores: string[] } {
  if (!criteria) return { ignores: [] };
  const { basePath, patterns } = criteria;
  function globsOf(matchers: Criteria["patterns"][number]["includes"]): string[] {
    const written = (matchers ?? []).map(
      ({ pattern, negate, options }) => `${negate ? "!" : ""}${options.matchBase ? "" : "./"}${pattern}`,
    );
    return overrideGlobs(written, basePath, root);
  }
  return {
    files: patterns.map(({ includes }) => globsOf(includes)).reduce<Files | undefined>(intersected, undefined),
    ignores: patterns.flatMap(({ excludes }) => globsOf(excludes)),
  };
}

function authorOf(element: Element, loader: Loader): Author {
  if (loader.covered.has(element)) return "covered";
  return element.filePath === "" || element.filePath.split(path.sep).includes("node_modules") ? "shared" : "team";
}

function pluginEnvironments(elements: readonly Element[]): Environments {
  const plugins = elements.flatMap((element) => Object.entries(element.plugins ?? {}));
  return new Map(
    plugins.flatMap(([prefix, { definition }]) => {
      return Object.entries(definition?.environments ?? {}).map(
        ([name, environment]) => [`${prefix}/${name}`, environment] as const,
      );
    }),
  );
}

function entriesOf(level: Level, levels: readonly Level[], root: string, loader: Loader): Entry[] {
  const { omissions } = loader;
  const isNested = !isWithin(level.folder, root);
  const environments = pluginEnvironments(levels.flatMap(({ elements }) => elements));
  const separate = levels.filter((other) => other !== level && isRoot(other) && isWithin(level.folder, other.folder));

  return level.elements.map((element) => {
    const { parser, processor, noInlineConfig, reportUnusedDisableDirectives } = element;
    const author = authorOf(element, loader);
    if (author === "team" && parser && parser.id !== "espree" && !isCoveredPackage(parser.id)) {
      omissions.push({ what: `parser ${parser.id}`, why: "linted picks a parser for each language" });
    }
    if (author === "team" && processor !== undefined) {
      omissions.push({ what: `processor ${processor}`, why: "linted has its own" });
    }

    const { files, ignores } = matcherOf(element.criteria, root);
    const folder = isNested ? [folderGlob(level.folder, root)] : undefined;
    return {
      author,
      files: files ?? folder,
      ignores: [...ignores, ...separate.map((other) => folderGlob(other.folder, root))],
      rules: settingsIn(element.rules, omissions),
      globals: author === "covered" ? {} : globalsIn(element, omissions, environments),
      settings: dataIn(element.settings, omissions),
      linterOptions: {
        ...(noInlineConfig !== undefined && { noInlineConfig }),
        ...(reportUnusedDisableDirectives === false && { reportUnusedDisableDirectives: "off" }),
      },
    };
  });
}

function sourceTypeOf(levels: readonly Level[]): OldConfig["sourceType"] {
  const elements = levels.flatMap((level) => level.elements);
  if (elements.some(({ parserOptions }) => parserOptions?.sourceType === "module")) return undefined;
  return elements.some(({ env }) => env?.node === true || env?.commonjs === true) ? "commonjs" : "script";
}

/** Reads every `.eslintrc`, `eslintConfig` and `.eslintignore` that bears on the project, as ESLint 8 did. */
export function readEslintrc({ root, folders }: Request): OldConfig {
  const loader = new Loader(root, isCoveredName);
  const ignoreFile = reading(path.join(root, ".eslintignore"), () => ignoreFileOf(loader));
  const levels = levelsAround(root, loader);
  const ignoresSoFar = (): string[] => ignoresOf([...levels.flatMap(({ elements }) => elements), ...ignoreFile], root);

  // ESLint never came by the configs in ignored folders, which are often fixtures.
  for (const folder of folders.toSorted()) {
    const ignores = ignoresSoFar().flatMap((glob) => [glob, `${glob.replace(/\/$/u, "")}/**`]);
    if (!matchesGlobs(path.join(folder, "index.js"), ignores, root)) levels.push(...levelIn(folder, loader));
  }

  const entries = levels.flatMap((level) => entriesOf(level, levels, root, loader));
  const files = [...levels.map(({ file }) => file), ...ignoreFile.map(({ filePath }) => filePath)];
  return {
    sources: [...new Set(files.map((file) => relativeTo(root, file)))],
    ignores: ignoresSoFar(),
    entries,
    omissions: loader.omissions,
    sourceType: levels.length > 0 ? sourceTypeOf(levels) : undefined,
  };
}
