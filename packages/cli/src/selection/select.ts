import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import {
  asGlob,
  configFailure,
  configOf,
  Failure,
  isWithin,
  loading,
  messageOf,
  nearest,
  shown,
} from "@linted/core/command";
import { groupBy } from "@linted/core/internal";
import type { ESLint, Linter } from "eslint";
import type { LintCall } from "../call/lint-call.js";
import { preferringOutline } from "../config/outline.js";
import { complain } from "../io/terminal.js";
import { isDeadEnd, resolvePaths, targetOf } from "./links.js";
import { createESLint, folderOf, isFile, type Setup, type SetupFinder, withConfigs } from "./setup.js";
import { shardOf } from "./shard.js";

export interface Source {
  readonly path: string;
  /** Given for piped-in code, and once the file has been read. */
  readonly text?: string;
}

/** Files that share a setup, which now holds the call's ignores too. */
export interface Batch {
  readonly setup: Setup;
  readonly sources: readonly Source[];
  /** For some of the files, the first one that was seen to have the same config. It holds for this setup alone. */
  readonly firstAlike?: ReadonlyMap<string, string>;
}

export interface Selection {
  readonly batches: readonly Batch[];
  /** ESLint's warning for each named file that is ignored. */
  readonly ignored: readonly ESLint.LintResult[];
}

interface Found {
  readonly setup: Setup;
  readonly result: ESLint.LintResult;
  /** The same object for all files to which the same configs apply. */
  readonly config?: unknown;
}

/** ESLint's name for piped-in code that was given none. Its result is called `<text>`. */
const UNNAMED = "__placeholder__.js";

const PARSE_NOTHING: Linter.Config = { processor: { preprocess: () => [], postprocess: () => [] } };

/** ESLint would try to read whatever is no folder. */
const ONLY_FILES: Linter.Config = { ignores: [asGlob((target) => !target.endsWith(path.sep) && !isFile(target))] };

/** The setup with the ignores, globals and linter options that the call gives. */
export function withFlags(setup: Setup, call: LintCall): Setup {
  const { cwd, ignorePatterns, ignores, warnsIgnored, configs } = call;
  const basePath = isWithin(setup.root, cwd) || isWithin(cwd, setup.root) ? cwd : setup.root;
  const flagged =
    ignorePatterns.length > 0 ? [{ name: "--ignore-pattern", basePath, ignores: [...ignorePatterns] }] : [];
  return withConfigs(setup, [...flagged, ...configs], { ignore: ignores, warnIgnored: warnsIgnored });
}

function unmatched(pattern: string): Failure {
  const command = nearest(shown(pattern), ["init", "explain", "rules"]);
  const cure =
    command === undefined
      ? "Mend the path, or add --no-error-on-unmatched-pattern."
      : `Did you mean "linted ${command}"?`;
  return new Failure(`No file matches "${shown(pattern)}". ${cure}`);
}

function listingFailure(error: unknown, { configFile, options }: Setup): Failure {
  const { messageTemplate, messageData, syscall } = Object(error) as {
    messageTemplate?: string;
    messageData?: { pattern?: string };
    syscall?: string;
  };
  const pattern = path.resolve(options.cwd, messageData?.pattern ?? ".");
  if (messageTemplate === "file-not-found") return unmatched(pattern);
  if (messageTemplate === "all-matched-files-ignored") {
    return new Failure(
      `All files in "${shown(pattern)}" are ignored, or of a type that is not linted. "linted explain <file>" says why.`,
    );
  }
  return syscall === undefined
    ? configFailure(error, configFile)
    : new Failure(`${messageOf(error)}. Mend the file, or ignore it.`, { cause: error });
}

/** A fix to a link is written to its target, so a link to an ignored file is ignored as well. */
async function withoutIgnoredTargets(results: ESLint.LintResult[], setup: Setup): Promise<ESLint.LintResult[]> {
  let judge: ESLint | undefined;
  const kept: ESLint.LintResult[] = [];
  for (const result of results) {
    const target = result.messages.length > 0 ? undefined : targetOf(result.filePath, setup);
    // A target of a type that no config takes in is not ignored for that.
    if (target !== undefined) judge ??= createESLint(setup, [{ files: [asGlob(() => true)] }]);
    if (target === undefined || !(await judge?.isPathIgnored(target))) kept.push(result);
  }
  return kept;
}

/** Lets ESLint find the files, and parse none of them. */
async function list(setup: Setup, patterns: readonly string[], call: LintCall): Promise<Found[]> {
  const isChanged =
    call.changedSince === undefined
      ? undefined
      : (await import("./changed.js")).changeTest([...new Set(patterns.map(folderOf))], call.changedSince);
  const missing = patterns.find((pattern) => !existsSync(pattern) && !/[*?[{(]/u.test(pattern));
  if (missing !== undefined && call.failsOnUnmatched) throw unmatched(missing);

  const configs = [
    PARSE_NOTHING,
    ONLY_FILES,
    // A package's own config may know file types that the default does not.
    ...setup.configuredFolders.map((folder) => ({ files: [asGlob((file) => isWithin(folder, file) && isFile(file))] })),
    ...(isChanged ? [{ ignores: [asGlob((target) => !isChanged(target))] }] : []),
  ];
  const eslint = createESLint(setup, configs, {
    errorOnUnmatchedPattern: call.failsOnUnmatched && !isChanged,
    // Without `cache`, ESLint deletes the cache file, which belongs to the user's own runs.
    cacheLocation: path.join(os.devNull, "none"),
  });
  try {
    // The folders above the project may have names that read as globs.
    const results = await eslint.lintFiles(patterns.map((pattern) => path.relative(setup.options.cwd, pattern) || "."));
    const wanted = results.filter(({ filePath }) => isChanged?.(filePath) ?? true);
    const found: Found[] = [];
    for (const result of await withoutIgnoredTargets(wanted, setup)) {
      const isIgnored = result.messages.length > 0;
      found.push({ setup, result, config: isIgnored ? undefined : await configOf(eslint, result.filePath) });
    }
    return found;
  } catch (error) {
    throw listingFailure(error, setup);
  }
}

function batchOf(setup: Setup, files: readonly Found[]): Batch {
  const firstAlike = [...groupBy(files, ({ config, result }) => config ?? result).values()].flatMap((alike) =>
    alike.map(({ result }) => [result.filePath, alike[0]?.result.filePath ?? result.filePath] as const),
  );
  return { setup, sources: files.map(({ result }) => ({ path: result.filePath })), firstAlike: new Map(firstAlike) };
}

async function selectFiles(call: LintCall, setupFor: SetupFinder, patterns: readonly string[]): Promise<Selection> {
  const found = new Map<string, Found>();
  for (const [setup, own] of groupBy(patterns, (pattern) => setupFor(folderOf(pattern)))) {
    const ownerOf = ({ result: { filePath } }: Found): Setup =>
      setup.configuredFolders.some((folder) => isWithin(folder, filePath)) ? setupFor(path.dirname(filePath)) : setup;
    for (const [owner, owned] of groupBy(await list(setup, own, call), ownerOf)) {
      const judge = owner === setup ? undefined : createESLint(owner);
      for (const { result, config } of owned) {
        if (!judge || !(await loading(owner.configFile, judge.isPathIgnored(result.filePath)))) {
          found.set(result.filePath, { setup: owner, result, config: judge ? undefined : config });
        }
      }
    }
  }

  const inShard = call.shard && shardOf([...found.keys()], call.shard);
  const chosen = [...found.keys()]
    .sort()
    .filter((file) => inShard?.has(file) ?? true)
    .flatMap((file) => found.get(file) ?? []);
  const isIgnored = ({ result }: Found): boolean => result.messages.length > 0;
  return {
    batches: [
      ...groupBy(
        chosen.filter((file) => !isIgnored(file)),
        ({ setup }) => setup,
      ),
    ].map(([setup, files]) => batchOf(setup, files)),
    ignored: chosen.filter(isIgnored).map(({ result }) => result),
  };
}

async function selectPiped(file: string, setupFor: SetupFinder): Promise<Selection> {
  const setup = setupFor(folderOf(path.dirname(file)));
  const code = (await buffer(process.stdin)).toString();
  const results = await loading(
    setup.configFile,
    createESLint(setup, [PARSE_NOTHING]).lintText(code, { filePath: file }),
  );
  const isLinted = results[0]?.messages.length === 0;
  return isLinted
    ? { batches: [{ setup, sources: [{ path: file, text: code }] }], ignored: [] }
    : { batches: [], ignored: results };
}

/** A shell's glob, or a hook's list of staged files, may well name a broken link. */
function withoutDeadEnds(patterns: readonly string[], { warnsIgnored }: LintCall): string[] {
  const deadEnds = new Set(patterns.filter(isDeadEnd));
  for (const deadEnd of warnsIgnored ? deadEnds : []) complain(`Skipped ${shown(deadEnd)}, which leads to no file.`);
  return patterns.filter((pattern) => !deadEnds.has(pattern));
}

/** Decides which files to lint, and under which config. */
export async function select(call: LintCall, finder: SetupFinder): Promise<Selection> {
  const setups = new Map<Setup, Setup>();
  function setupFor(folder: string): Setup {
    const plain = finder(folder);
    const setup = setups.get(plain) ?? withFlags(plain, call);
    setups.set(plain, setup);
    return setup;
  }
  if (call.stdin) {
    const [file = UNNAMED] = resolvePaths([call.stdin.fileName ?? UNNAMED], call);
    return selectPiped(file, setupFor);
  }
  const patterns = withoutDeadEnds(resolvePaths(call.patterns, call), call);
  return preferringOutline(async () => selectFiles(call, setupFor, patterns));
}
