import type { ESLint } from "eslint";
import { languages, type YAMLSourceCode } from "eslint-plugin-yml";
import { indentStyleOf } from "../parser/indent-style.js";

type Language = NonNullable<ESLint.Plugin["languages"]>[string];
type Arguments = Parameters<typeof languages.yaml.createSourceCode>;

/** Source code is the only place from which a rule can be turned off by what a file holds. */
function createSourceCode(...parts: Arguments): YAMLSourceCode {
  const sourceCode = languages.yaml.createSourceCode(...parts);
  if (!indentStyleOf(sourceCode.ast).needsOwnRule) return sourceCode;
  const { configs, problems } = sourceCode.applyInlineConfig();
  // A file that configures the plugin's rule in a comment gets what it asks for.
  const idleRule = configs.some(({ config }) => "yml/indent" in config.rules) ? "linted-yml/indent" : "yml/indent";
  const handOver = { config: { rules: { [idleRule]: "off" as const } }, loc: sourceCode.ast.loc };
  return Object.assign(sourceCode, { applyInlineConfig: () => ({ problems, configs: [handOver, ...configs] }) });
}

/** The plugin's language, except that it gives each file to one of the two indent rules. */
export const yamlLanguage: Language = Object.assign(Object.create(languages.yaml) as Language, { createSourceCode });
