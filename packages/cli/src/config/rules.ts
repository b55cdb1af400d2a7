export { configOf, knownRules, languageIdsOf, type ResolvedConfig, ruleIn, severityOf } from "@linted/core/command";
