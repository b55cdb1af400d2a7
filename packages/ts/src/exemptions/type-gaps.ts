import path from "node:path";
import type { Exemption } from "@linted/core";
import { onlyRules, warnOnce } from "@linted/core/internal";

/** Where a file's types say less than they seem to. */
export interface TypeGaps {
  /** The project has no null checks, so any value may be missing. */
  readonly isLoose: boolean;
  /** An import that leads nowhere. What is built on it is `any` through no fault of the code. */
  readonly unresolved: string | undefined;
  /** The cause is a tsconfig that was reported already. */
  readonly isExplained: boolean;
}

function ruleIds(...names: readonly string[]): RegExp {
  return onlyRules(names.map(name => `@typescript-eslint/${name}`));
}

const TRUSTING_NULL_CHECKS = ruleIds(
  "no-unnecessary-boolean-literal-compare",
  "no-unnecessary-condition",
  "no-unnecessary-template-expression",
  "no-unnecessary-type-conversion",
  "no-useless-default-assignment",
);

export const MISLED_BY_ANY: RegExp = ruleIds(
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

const gapsByFile = new Map<string, TypeGaps>();

/** Whoever works out a file's types, the parser or the survey, says here what they lack. */
export function noteTypeGaps(file: string, gaps: TypeGaps): void {
  gapsByFile.set(path.resolve(file), gaps);
}

function warnOfImport(specifier: string, file: string): void {
  const cause = `Some imports have no types, such as "${specifier}" in ${file}`;
  const cure = "Install the dependencies and their @types, and generate what the project generates.";
  warnOnce("unresolved", `${cause}, so the findings about \`any\` in their files are left out. ${cure}`);
}

const missingTypes: Exemption = {
  rules: MISLED_BY_ANY,
  reason: "An import that has no types, or a type that does not resolve, is `any` through no fault of the code",
  applies(_, file, { message }) {
    const gaps = gapsByFile.get(path.resolve(file.path));
    if (gaps?.unresolved === undefined) return gaps !== undefined && UNRESOLVED_TYPE.test(message);
    if (!gaps.isExplained) warnOfImport(gaps.unresolved, file.path);
    return true;
  },
};

const noNullChecks: Exemption = {
  rules: TRUSTING_NULL_CHECKS,
  reason: "Without `strictNullChecks`, any value may be missing",
  applies: (_, file) => gapsByFile.get(path.resolve(file.path))?.isLoose ?? false,
};

export const typeGapExemptions: readonly Exemption[] = [missingTypes, noNullChecks];
