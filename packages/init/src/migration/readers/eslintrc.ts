import { existsSync } from "node:fs";
import path from "node:path";
import { type ConfigArray, type Criteria, type Element, Legacy } from "@eslint/eslintrc";
import { foldersUpFrom } from "@linted/core";
import { Failure, isWithin, messageOf, shown } from "@linted/core/command";
import { groupBy, relativeTo } from "@linted/core/internal";
import { Loader } from "../../upstream/eslintrc-loader.js";
import { intersected, typeOf } from "../globs.js";
import { type Block, type Files, isOff, type Kind, type OldConfig, type Reach } from "../old-config.js";
import { isCovered, isPublished } from "../packages.js";
import { frameworkFor } from "./frameworks.js";
import { folderGlob, ignoreGlobs, isIgnored, overrideGlobs } from "./patterns.js";
import { type Environments, fieldsIn, settingsIn, severitiesIn, unlessEmpty } from "./values.js";

const EVERYTHING = /^!?(?:\*\*\/)?\*{1,2}$/u;

interface Request {
  readonly root: string;
  /** The folders below the root that have a legacy config. */
  readonly folders: readonly string[];
  readonly files: readonly string[];
  /** The types that are taken to have been linted, since `--ext` is no part of the config. */
  readonly scriptTypes: readonly string[];
}

/** The names in `extends` whose configs the team did not write, each with the files that it holds for. */
export interface Eslintrc extends OldConfig {
  readonly extended: readonly (Reach & { readonly name: string })[];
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

/**
 * A workspace may ignore everything at the top, and take that back in each package. A flat config never enters an ignored
 * folder, so both halves go.
 */
function ignoresOf(elements: readonly Element[], root: string, isTakenBack: (folder: string) => boolean): string[] {
  return elements.filter(isTeams).flatMap(({ ignorePattern: { patterns = [], basePath = root } = {} }) => {
    const lines = patterns.filter((line) => !EVERYTHING.test(line) || !isTakenBack(basePath));
    return ignoreGlobs(lines, basePath, root);
  });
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

function isTeams({ filePath }: Pick<Element, "filePath">): boolean {
  return filePath !== "" && !isPublished(filePath);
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

/** `strict` asks opposite things of scripts and of modules, so it has to know what the files are. */
function sourceTypeBlocks(levels: readonly Level[], blocks: readonly Block[]): Block[] {
  const elements = levels.flatMap((level) => level.elements);
  const hasModules = elements.some(({ parserOptions }) => parserOptions?.sourceType === "module");
  if (hasModules || blocks.every(({ rules }) => isOff(rules.strict))) return [];
  const sourceType = elements.some(({ env }) => env?.node === true || env?.commonjs === true) ? "commonjs" : "script";
  return [{ files: ["**/*.js"], rules: {}, fields: { languageOptions: { sourceType } } }];
}

/** A file that a folder and one below it both extend is carried over once, for the outer one. */
function blocksOf(level: Level, levels: readonly Level[], root: string, { omissions }: Loader): Block[] {
  const folder = isWithin(level.folder, root) ? undefined : [folderGlob(level.folder, root)];
  const environments = pluginEnvironments(levels.flatMap(({ elements }) => elements));
  const others = levels.filter((other) => other !== level);
  const has = ({ elements }: Level, file: string): boolean => elements.some(({ filePath }) => filePath === file);
  const isInherited = (file: string): boolean =>
    others.some((other) => isWithin(other.folder, level.folder) && has(other, file));
  const separate = others.filter((other) => isRoot(other) && isWithin(level.folder, other.folder));

  return level.elements
    .filter((element) => isTeams(element) && !isInherited(element.filePath))
    .map((element) => {
      const { filePath, parser, processor, noInlineConfig, reportUnusedDisableDirectives } = element;
      if (parser && parser.id !== "espree" && !isCovered(parser.id)) {
        omissions.push({ what: `parser ${parser.id}`, why: "linted picks a parser for each language" });
      }
      if (processor !== undefined) omissions.push({ what: `processor ${processor}`, why: "linted has its own" });
      const { files, ignores } = matcherOf(element.criteria, root);
      const unreached = separate
        .filter((other) => !has(other, filePath))
        .map((other) => folderGlob(other.folder, root));
      const { envGlobals, fields } = fieldsIn(element, omissions, environments);
      const linterOptions = unlessEmpty({
        noInlineConfig,
        reportUnusedDisableDirectives: reportUnusedDisableDirectives === false ? "off" : undefined,
      });
      return {
        files: files ?? folder,
        ignores: [...ignores, ...unreached],
        rules: settingsIn(element.rules, omissions),
        envGlobals,
        fields: { ...fields, linterOptions },
      };
    });
}

/** What ESLint 8 made of each file. Its own library says so, which makes it a check on the globs above. */
function kindsOf(levels: readonly Level[], ignoreFile: readonly Element[], request: Request): Kind[] {
  // A plugin or parser that does not load would throw.
  const arrayOf = (elements: readonly Element[]): ConfigArray =>
    new Legacy.ConfigArray(...elements.map((element) => ({ ...element, parser: undefined, plugins: undefined })));
  const nearest = groupBy(request.files, (file) => levels.findLast(({ folder }) => isWithin(folder, file)));
  return [...nearest].flatMap(([level, files]) => {
    const around = level ? levels.filter(({ folder }) => isWithin(folder, level.folder)) : [];
    const elements = around.slice(Math.max(around.findLastIndex(isRoot), 0)).flatMap((each) => each.elements);
    const [all, teams] = [arrayOf([...elements, ...ignoreFile]), arrayOf(elements.filter(isTeams))];
    const linted = files
      .filter((file) => request.scriptTypes.includes(typeOf(file)) || all.isAdditionalTargetPath(file))
      .filter((file) => level && !all.extractConfig(file).ignores?.(file));
    return [...groupBy(linted, (file) => all.extractConfig(file))].map(([{ rules }, own]) => {
      return { files: own, rules: severitiesIn(rules), own: severitiesIn(teams.extractConfig(own[0] ?? "").rules) };
    });
  });
}

/** Reads every `.eslintrc`, `eslintConfig` and `.eslintignore` that bears on the project, as ESLint 8 did. */
export function readEslintrc(request: Request): Eslintrc {
  const { root, folders } = request;
  const loader = new Loader(root);
  const ignoreFile = reading(path.join(root, ".eslintignore"), () => ignoreFileOf(loader));
  const levels = levelsAround(root, loader);
  const elements = (): Element[] => [...levels.flatMap((level) => level.elements), ...ignoreFile];

  // ESLint never came by the configs in ignored folders, which are often fixtures.
  for (const folder of folders.toSorted()) {
    const ignores = ignoresOf(elements(), root, () => true);
    if (!isIgnored(path.join(folder, "index.js"), ignores, root)) levels.push(...levelIn(folder, loader));
  }

  const reopened = elements().flatMap(({ ignorePattern: given }) =>
    given?.patterns.some((line) => line.startsWith("!") && EVERYTHING.test(line)) ? [given.basePath] : [],
  );
  const blocks = levels.flatMap((level) => blocksOf(level, levels, root, loader));
  const extended = loader.extended
    .filter(({ from, file = "" }) => !isPublished(from) && !isTeams({ filePath: file }))
    .map(({ name, folder }) => ({ name, files: isWithin(folder, root) ? undefined : [folderGlob(folder, root)] }));
  const files = [
    ...levels.map(({ file }) => file),
    ...elements()
      .filter(isTeams)
      .map(({ filePath }) => filePath),
  ];
  return {
    sources: [...new Set(files.map((file) => relativeTo(root, file)))],
    ignores: ignoresOf(elements(), root, (folder) => reopened.some((inner) => isWithin(folder, inner))),
    entries: [...sourceTypeBlocks(levels, blocks), ...blocks],
    presets: extended.map(({ name }) => name).filter((name) => !frameworkFor(name)),
    omissions: loader.omissions,
    kinds: levels.length > 0 ? kindsOf(levels, ignoreFile, request) : undefined,
    extended,
  };
}
