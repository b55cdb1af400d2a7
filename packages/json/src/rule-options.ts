export type RuleOptions = unknown;
