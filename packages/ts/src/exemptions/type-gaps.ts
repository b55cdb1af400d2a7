import type { Linter } from "eslint";
import { warnOnce } from "../warn-once.js";

/** Where a file's types say less than they seem to. */
export interface Doubts {
  /** The project has no null checks, so any value may be missing. */
  readonly isLoose: boolean;
  /** An import that leads nowhere. What is built on it is `any` through no fault of the code. */
  readonly unresolved: string | undefined;
  /** The cause is a tsconfig that was reported already. */
  readonly isExplained: boolean;
}

const ruleIds = (...names: string[]): ReadonlySet<string | null> => new Set(names.map(name => `@typescript-eslint/${name}`));

const TRUSTING_NULL_CHECKS = ruleIds(
  "no-unnecessary-boolean-literal-compare",
  "no-unnecessary-condition",
  "no-unnecessary-template-expression",
  "no-unnecessary-type-conversion",
  "no-useless-default-assignment",
);

const MISLED_BY_ANY = ruleIds(
  "no-duplicate-type-constituents",
  "no-redundant-type-constituents",
  "no-unnecessary-type-arguments",
  "no-unnecessary-type-assertion",
  "no-unsafe-argument",
  "no-unsafe-assignment",
  "no-unsafe-call",
  "no-unsafe-member-access",
  "no-unsafe-return",
  "only-throw-error",
  "prefer-promise-reject-errors",
  "restrict-plus-operands",
  "restrict-template-expressions",
  "strict-boolean-expressions",
);

// The compiler reports an unresolved type. The rules give it the message id of `any`, and other words.
const UNRESOLVED_TYPE = /error`? (?:type )?typed|of (?:type|an) `?error\b|'error' type|(?:cannot|could not) be resolved/u;

/** Drops the findings that rest on types which are missing, or which the project does not enforce. */
export function withoutDoubtful(messages: Linter.LintMessage[], { isLoose, unresolved, isExplained }: Doubts, file: string): Linter.LintMessage[] {
  const lacksTypes = ({ ruleId, message }: Linter.LintMessage): boolean =>
    MISLED_BY_ANY.has(ruleId) && (unresolved !== undefined || UNRESOLVED_TYPE.test(message));

  if (unresolved !== undefined && !isExplained && messages.some(lacksTypes)) {
    warnOnce("unresolved", `Some imports have no types, such as "${unresolved}" in ${file}, so the findings about \`any\` in their files are left out. `
      + "Install the dependencies and their @types, and generate what the project generates.");
  }
  return messages.filter(message => !lacksTypes(message) && !(isLoose && TRUSTING_NULL_CHECKS.has(message.ruleId)));
}
