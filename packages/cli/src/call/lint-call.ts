import { createRequire } from "node:module";
import type { Edition } from "@linted/core";
import { didYouMean, Failure } from "@linted/core/command";
import { EDITIONS } from "@linted/core/internal";
import type { ESLint, Linter } from "eslint";
import type * as Levn from "levn";
import { wantsColor } from "../io/terminal.js";
import { type Arguments, readArguments, splitList } from "./arguments.js";
import { type CONFIG_FLAGS, LINT_FLAGS } from "./flags.js";

type Name = keyof typeof LINT_FLAGS;

/** One of -A, -W and -D, or one rule of a --rule. */
export type Adjustment =
  | { readonly kind: "level"; readonly name: string; readonly severity: Linter.Severity }
  | { readonly kind: "rule"; readonly name: string; readonly entry: Linter.RuleEntry };

const ENGINES = ["native", "eslint"] as const;

type EngineName = (typeof ENGINES)[number];

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

/** Which config to use. */
export interface ConfigChoice {
  readonly cwd: string;
  readonly configFile?: string;
  readonly looksForConfig: boolean;
  /** That of the `linted()` which stands in for a config file. */
  readonly edition?: Edition;
}

/** A call to lint, once checked. */
export interface LintCall extends ConfigChoice {
  readonly patterns: readonly string[];
  readonly passesAtOnce: boolean;
  readonly printsConfigOf?: string;
  readonly stdin?: { readonly fileName?: string };
  readonly changedSince?: string;
  readonly shard?: Shard;
  readonly ignorePatterns: readonly string[];
  readonly ignores: boolean;
  readonly warnsIgnored: boolean;
  readonly failsOnUnmatched: boolean;

  readonly adjustments: readonly Adjustment[];
  /** The globals and linter options that flags set. */
  readonly configs: readonly Linter.Config[];
  readonly allowsInlineConfig: boolean;

  readonly engine: EngineName;
  /** How many threads lint. One is the main thread alone. */
  readonly concurrency: number | "auto";
  readonly usesCache: boolean;
  readonly watches: boolean;

  readonly fixes: boolean;
  readonly fixTypes?: ESLint.FixType[];
  readonly suggestionsOf: readonly string[];
  readonly isDryRun: boolean;

  readonly baseline: {
    readonly isUsed: boolean;
    readonly location?: string;
    readonly suppresses?: "all" | readonly string[];
    readonly prunes: boolean;
    readonly failsOnUnused: boolean;
  };

  readonly quiet: boolean;
  readonly maxWarnings?: number;
  readonly deniesWarnings: boolean;
  readonly keptWarnings: readonly string[];
  readonly failsOnFatal: boolean;
  readonly format: string;
  readonly showsAll: boolean;
  readonly outputFile?: string;
  readonly color: boolean;
  readonly debugs: boolean;
}

const FIX_TYPES: readonly string[] = ["directive", "problem", "suggestion", "layout"];
const SEVERITIES: readonly unknown[] = [0, 1, 2, "off", "warn", "error"];
const LEVELS: Partial<Record<Name, Linter.Severity>> = { allow: 0, warn: 1, deny: 2 };
const BASELINE_WRITERS = ["suppress-all", "suppress-rule", "prune-suppressions"] as const;

/** In each set, no two flags go together. */
const RIVALS: readonly (readonly Name[])[] = [
  ["fix", "fix-dry-run"],
  ["stdin", "watch", ...BASELINE_WRITERS],
  ["no-suppressions", ...BASELINE_WRITERS],
  ["stdin", "changed"],
  ["stdin", "shard"],
  ["print-config", "stdin", "watch"],
  ["report-unused-disable-directives", "report-unused-disable-directives-severity"],
];

function checkCombinations({ has, positionals }: Arguments<Name>): void {
  for (const rivals of RIVALS) {
    const [one, other] = rivals.filter(has);
    if (one && other) throw new Failure(`--${one} and --${other} cannot be used together. Leave one out.`);
  }
  if (has("stdin") && (has("fix") || has("fix-suggestions")) && !has("fix-dry-run")) {
    throw new Failure("Piped-in code has no file to fix. Use --fix-dry-run with --format json, and read `output`.");
  }
  if (has("fix-type") && !has("fix") && !has("fix-dry-run")) {
    throw new Failure("--fix-type needs --fix or --fix-dry-run.");
  }
  if (has("keep-warning") && !has("deny-warnings")) throw new Failure("--keep-warning needs --deny-warnings.");
  if (has("print-config") && positionals.length > 0) {
    throw new Failure("--print-config takes one file, and no other path.");
  }
  if (positionals.some((pattern) => pattern.trim() === "")) {
    throw new Failure("A path is empty. Give a file, a folder or a glob, or leave it out.");
  }
}

function parseRules(text: string): Record<string, unknown> {
  try {
    return (createRequire(import.meta.url)("levn") as typeof Levn).parse("Object", text) as Record<string, unknown>;
  } catch (error) {
    throw new Failure(`Cannot read --rule '${text}'. Write it as 'eqeqeq: warn' or 'eqeqeq: [error, smart]'.`, {
      cause: error,
    });
  }
}

function readAdjustments({ given }: Arguments<Name>): Adjustment[] {
  return given.flatMap(({ name: flag, value }): Adjustment[] => {
    const severity = LEVELS[flag];
    if (severity !== undefined) return splitList(value).map((name) => ({ kind: "level", name, severity }));
    return Object.entries(flag === "rule" ? parseRules(value) : {}).map(([name, entry]) => {
      if (!SEVERITIES.includes([entry].flat()[0])) {
        throw new Failure(`--rule '${value}' needs a severity: off, warn or error.`);
      }
      return { kind: "rule", name, entry: entry as Linter.RuleEntry };
    });
  });
}

function readSeverity({ last }: Arguments<Name>, flag: Name): Linter.RuleSeverity | undefined {
  const text = last(flag);
  const severity = SEVERITIES.find((known) => String(known) === text);
  if (text !== undefined && severity === undefined) {
    throw new Failure(`--${flag} takes off, warn or error, not "${text}".`);
  }
  return severity as Linter.RuleSeverity | undefined;
}

function readConfigs(flags: Arguments<Name>): Linter.Config[] {
  const globals = flags.list("global").map((entry) => {
    const [name = "", isWritable] = entry.split(":");
    return [name, isWritable === "true"] as const;
  });
  const directives = flags.has("report-unused-disable-directives")
    ? "error"
    : readSeverity(flags, "report-unused-disable-directives-severity");
  const inlineConfigs = readSeverity(flags, "report-unused-inline-configs");
  const configs: (Linter.Config | false)[] = [
    globals.length > 0 && { languageOptions: { globals: Object.fromEntries(globals) } },
    directives !== undefined && { linterOptions: { reportUnusedDisableDirectives: directives } },
    inlineConfigs !== undefined && { linterOptions: { reportUnusedInlineConfigs: inlineConfigs } },
  ];
  return configs.filter((config) => config !== false).map((config) => ({ name: "command line", ...config }));
}

function readFixType(type: string): ESLint.FixType {
  if (FIX_TYPES.includes(type)) return type as ESLint.FixType;
  throw new Failure(
    `"${type}" is not a type of fix.${didYouMean(type, FIX_TYPES)} --fix-type takes ${FIX_TYPES.join(", ")}.`,
  );
}

function readEngine(name = "native"): EngineName {
  const engine = ENGINES.find((known) => known === name);
  if (engine === undefined) {
    throw new Failure(
      `"${name}" is not an engine.${didYouMean(name, ENGINES)} --engine takes ${ENGINES.join(" or ")}.`,
    );
  }
  return engine;
}

function readConcurrency(text = "auto"): LintCall["concurrency"] {
  if (text === "auto") return text;
  if (text === "off" || /^[1-9]\d*$/u.test(text)) return Number(text) || 1;
  throw new Failure(`--concurrency takes a positive whole number, auto or off, not "${text}".`);
}

function readShard(text: string | undefined): Shard | undefined {
  if (text === undefined) return undefined;
  const [index = 0, count = 0] = /^\d+\/\d+$/u.test(text) ? text.split("/").map(Number) : [];
  if (index < 1 || index > count) {
    throw new Failure(`--shard takes a part from 1/n to n/n, such as 2/4, not "${text}".`);
  }
  return { index, count };
}

function readMaxWarnings(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^-?\d+$/u.test(text)) throw new Failure(`--max-warnings takes a whole number, not "${text}".`);
  return Number(text) < 0 ? undefined : Number(text);
}

function readEdition(text: string | undefined): Edition | undefined {
  const edition = EDITIONS.find((known) => String(known) === text);
  if (text !== undefined && edition === undefined) {
    throw new Failure(`--edition takes ${EDITIONS.join(" or ")}, not "${text}".`);
  }
  return edition;
}

export function readConfigChoice(
  { has, last }: Pick<Arguments<keyof typeof CONFIG_FLAGS>, "has" | "last">,
  cwd = process.cwd(),
): ConfigChoice {
  return {
    cwd,
    configFile: last("config"),
    looksForConfig: !has("no-config-lookup"),
    edition: readEdition(last("edition")),
  };
}

export function readLintCall(argv: readonly string[], cwd = process.cwd()): LintCall {
  const flags = readArguments(argv, LINT_FLAGS);
  checkCombinations(flags);
  const { has, last, all, list, given, positionals } = flags;
  const colorFlag = given.findLast(({ name }) => name === "color" || name === "no-color");
  const suppressedRules = has("suppress-rule") ? list("suppress-rule") : undefined;
  return {
    ...readConfigChoice(flags, cwd),
    patterns: positionals.length > 0 ? positionals : ["."],
    passesAtOnce: has("pass-on-no-patterns") && positionals.length === 0 && !has("stdin") && !has("print-config"),
    printsConfigOf: last("print-config"),
    stdin: has("stdin") ? { fileName: last("stdin-filename") } : undefined,
    changedSince: last("changed"),
    shard: readShard(last("shard")),
    ignorePatterns: all("ignore-pattern"),
    ignores: !has("no-ignore"),
    warnsIgnored: !has("no-warn-ignored"),
    failsOnUnmatched: !has("no-error-on-unmatched-pattern"),
    adjustments: readAdjustments(flags),
    configs: readConfigs(flags),
    allowsInlineConfig: !has("no-inline-config"),
    engine: readEngine(last("engine")),
    concurrency: readConcurrency(last("concurrency")),
    usesCache: given.findLast(({ name }) => name === "cache" || name === "no-cache")?.name !== "no-cache",
    watches: has("watch"),
    fixes: has("fix") || has("fix-dry-run"),
    fixTypes: has("fix-type") ? list("fix-type").map(readFixType) : undefined,
    suggestionsOf: list("fix-suggestions"),
    isDryRun: has("fix-dry-run"),
    baseline: {
      isUsed: !has("no-suppressions") && !has("stdin"),
      location: last("suppressions-location"),
      suppresses: has("suppress-all") ? "all" : suppressedRules,
      prunes: has("prune-suppressions"),
      failsOnUnused: !has("pass-on-unpruned-suppressions"),
    },
    quiet: has("quiet"),
    maxWarnings: readMaxWarnings(last("max-warnings")),
    deniesWarnings: has("deny-warnings"),
    keptWarnings: list("keep-warning"),
    failsOnFatal: has("exit-on-fatal-error"),
    format: last("format") ?? "human",
    showsAll: has("all"),
    outputFile: last("output-file"),
    color: colorFlag ? colorFlag.name === "color" : !has("output-file") && wantsColor(),
    debugs: has("debug"),
  };
}
