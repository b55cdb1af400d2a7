export interface Flag {
  /** What the help calls its value. A flag without one is a switch. */
  readonly value?: string;
  /** The value that it has when given alone. */
  readonly bare?: string;
  readonly short?: string;
  readonly about: string;
}

export type Flags<Name extends string = string> = Readonly<Record<Name, Flag>>;

export const CONFIG_FLAGS = {
  config: { short: "c", value: "<file>", about: "Use this config file" },
  "no-config-lookup": { about: "Use linted() even where there is a config file" },
  edition: { value: "<n>", about: "The edition of the defaults, where there is no config file: 1 or 2" },
  debug: { about: "Show the stack trace of a failure" },
} satisfies Flags;

export const LINT_FLAG_GROUPS = {
  Fixing: {
    fix: { about: "Mend what can be mended safely" },
    "fix-dry-run": { about: "Work out the fixes, and write nothing" },
    "fix-type": { value: "<types>", about: "Only these fixes: directive, problem, suggestion, layout" },
    "fix-suggestions": {
      value: "<rule>",
      about: "Apply the rule's suggestion where it has just one. May change behaviour",
    },
  },
  Rules: {
    allow: { short: "A", value: "<name>", about: "Turn off a rule, a category or all" },
    warn: { short: "W", value: "<name>", about: "Make it a warning" },
    deny: { short: "D", value: "<name>", about: "Make it an error. These apply left to right" },
    rule: { value: "<setting>", about: "Set a rule, as in 'eqeqeq: [error, smart]'" },
    global: { value: "<names>", about: "Declare globals. name:true is writable" },
    "no-inline-config": { about: "Ignore eslint comments" },
    "report-unused-disable-directives": { about: "Make unused eslint-disable comments errors, as linted() does" },
    "report-unused-disable-directives-severity": { value: "<level>", about: "Make them off, warn or error" },
    "report-unused-inline-configs": { value: "<level>", about: "Report eslint comments that change no setting" },
  },
  Warnings: {
    quiet: { about: "Report errors only" },
    "max-warnings": { value: "<n>", about: "Fail on more warnings than this" },
    "deny-warnings": { about: "Fail on any warning" },
    "keep-warning": { value: "<rule>", about: "Exempt a rule from --deny-warnings" },
    "exit-on-fatal-error": { about: "Exit with 2 where a file cannot be parsed" },
  },
  Baseline: {
    "suppress-all": { about: "Record today's errors, so that only new ones fail" },
    "suppress-rule": { value: "<rule>", about: "Record the errors of one rule" },
    "prune-suppressions": { about: "Drop the entries that no longer occur" },
    "pass-on-unpruned-suppressions": { about: "Do not fail on such entries" },
    "suppressions-location": { value: "<path>", about: "The baseline, if not eslint-suppressions.json" },
    "no-suppressions": { about: "Report and fix as if there were no baseline" },
  },
  Files: {
    changed: {
      value: "[ref]",
      bare: "HEAD",
      about: "Only uncommitted files, or all that changed since the branch left ref",
    },
    shard: { value: "<i/n>", about: "Only part i of n" },
    "ignore-pattern": { value: "<glob>", about: "Skip these files too" },
    "no-ignore": { about: "Skip no files" },
    "no-warn-ignored": { about: "Say nothing of a named file that is ignored" },
    "no-error-on-unmatched-pattern": { about: "Accept a path that matches no file" },
    "pass-on-no-patterns": { about: "Lint nothing where no path is given" },
    watch: { about: "Lint again after each change" },
    stdin: { about: "Lint standard input" },
    "stdin-filename": { value: "<file>", about: "The name to lint it under" },
  },
  Output: {
    format: { short: "f", value: "<name>", about: "human, compact, json, github, sarif, or any ESLint formatter" },
    all: { about: "Show each finding, and fold none" },
    "output-file": { short: "o", value: "<file>", about: "Write the report there" },
    color: { about: "Force colour" },
    "no-color": { about: "Force no colour" },
  },
  Speed: {
    engine: { value: "<name>", about: "native, or eslint to run every rule in ESLint" },
    concurrency: { value: "<n>", about: "How many threads lint: a number, off, or auto, which is the default" },
    "no-cache": { about: "Neither read nor write the cache" },
    cache: { about: "Use the cache, which is the default" },
  },
  General: {
    ...CONFIG_FLAGS,
    "print-config": { value: "<file>", about: "Print the file's config as JSON" },
    "env-info": { about: "Print the versions of linted, ESLint and Node" },
  },
} satisfies Record<string, Flags>;

const { Fixing, Rules, Warnings, Baseline, Files, Output, Speed, General } = LINT_FLAG_GROUPS;

/** Scripts that were written for ESLint give these, and the run has no use for them. */
export const IDLE_FLAGS = {
  ext: { value: "<types>", about: "The config says which types are linted" },
  "cache-file": { value: "<path>", about: "The cache is in node_modules/.cache/linted" },
  "cache-location": { value: "<path>", about: "Likewise" },
  "cache-strategy": { value: "<name>", about: "The cache always goes by content" },
} satisfies Flags;

export const LINT_FLAGS = {
  ...Fixing,
  ...Rules,
  ...Warnings,
  ...Baseline,
  ...Files,
  ...Output,
  ...Speed,
  ...General,
  ...IDLE_FLAGS,
};

export const INIT_FLAGS = {
  yes: { short: "y", about: "Ask nothing, and record the baseline" },
  migrate: { about: "Rewrite a flat config to use linted, and keep the old one beside it" },
  "dry-run": { about: "Show what would change, and write nothing" },
  debug: CONFIG_FLAGS.debug,
} satisfies Flags;

export const RULES_FLAGS = {
  format: { short: "f", value: "<name>", about: "human or json" },
  ...CONFIG_FLAGS,
} satisfies Flags;
