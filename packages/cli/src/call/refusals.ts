/** The flags of ESLint that linted lacks, each with what to do instead. */
export const REFUSALS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    env: "Put the globals into the config's `languageOptions.globals`, or name them with --global.",
    flag: "Set the environment variable ESLINT_FLAGS to its value.",
    "ignore-path":
      "linted reads .gitignore by itself. Put other globs into the config's `ignores`, or give --ignore-pattern.",
    init: 'Run "linted init".',
    "inspect-config": 'Run "linted explain <file>", or "eslint --inspect-config" on the same config.',
    mcp: 'Run "eslint --mcp", which works with the same config.',
    "no-eslintrc": "Use --no-config-lookup.",
    parser: "linted picks a parser for each language. To use another, set `languageOptions.parser` in the config.",
    "parser-options": "Set `languageOptions.parserOptions` in the config.",
    plugin: "Import the plugin in the config, and name it under `plugins`.",
    "resolve-plugins-relative-to": "Import the plugins in the config, from wherever they are.",
    rulesdir: "Import the rules in the config, as `plugins: { local: { rules } }`.",
    stats: 'Run "eslint --stats --format json", which works with the same config.',
  }),
);
