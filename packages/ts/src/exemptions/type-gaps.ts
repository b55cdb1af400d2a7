import path from "node:path";
import type { Exemption, SourceFile } from "@linted/core";
import { compareVersions, locatorIn, onlyRules, warnOnce } from "@linted/core/internal";
import { childrenOf, type Node, type Syntax, syntaxIn } from "@linted/js/internal";
import type { AST, Linter } from "eslint";
import { restingOn } from "./missing-types.js";

/** Where a file's types say less than they seem to. */
export interface TypeGaps {
  /** The project has no null checks, so any value may be missing. */
  readonly isLoose: boolean;
  /** The imports that lead nowhere. What is built on them is `any` through no fault of the code. */
  readonly unresolved: readonly string[];
  /** The cause is a tsconfig that was reported already. */
  readonly isExplained: boolean;
  /** That of the project's own TypeScript, if it has one. It may infer less than the one that lints. */
  readonly compilerVersion: string | undefined;
}

function ruleIds(...names: readonly string[]): RegExp {
  return onlyRules(names.map((name) => `@typescript-eslint/${name}`));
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

/** Only a framework's own tools can type such a file, so there is nothing to install. */
const COMPONENT = /\/.*\.(?:astro|coffee|gjs|gts|marko|mdx?|riot|svelte|vue)(?:\?.*)?$/u;

// The compiler reports an unresolved type. The rules give it the message id of `any`, and other words.
const UNRESOLVED_TYPE =
  /error`? (?:type )?typed|of (?:type|an) `?error\b|'error' type|(?:cannot|could not) be resolved/u;

const gapsByFile = new Map<string, TypeGaps>();

/** Whoever works out a file's types, the parser or the survey, says here what they lack. */
export function noteTypeGaps(file: string, gaps: TypeGaps): void {
  gapsByFile.set(path.resolve(file), gaps);
}

function gapsOf(file: SourceFile): TypeGaps | undefined {
  return gapsByFile.get(path.resolve(file.path));
}

function warnOfImport(specifier: string, file: string): void {
  const cause = `Some imports have no types, such as "${specifier}" in ${file}`;
  const cure = "Install the dependencies and their @types, and generate what the project generates.";
  warnOnce("unresolved", `${cause}, so the findings that rest on them are left out. ${cure}`);
}

function namesUnresolvedType({ ruleId, message }: Linter.LintMessage): boolean {
  return MISLED_BY_ANY.test(ruleId ?? "") && UNRESOLVED_TYPE.test(message);
}

function flaggedNode(finding: Linter.LintMessage, file: SourceFile, { nodesAt, program }: Syntax): Node {
  const { line, column, endLine = line, endColumn = column } = finding;
  const locate = locatorIn(file);
  return nodesAt(locate(line, column)).find(({ range }) => range[1] >= locate(endLine, endColumn)) ?? program;
}

/** The nodes whose types a finding speaks of. */
function subjectsOf({ ruleId }: Linter.LintMessage, flagged: Node, { placeOf }: Syntax): Node[] {
  if (ruleId?.endsWith("/prefer-promise-reject-errors")) return childrenOf(flagged, "arguments");
  const { parent, key } = placeOf(flagged);
  // What is unnecessary depends on what takes it.
  return key === "property" || key === "key" || ruleId?.includes("/no-unnecessary-") ? [flagged, parent] : [flagged];
}

/** By the findings of a file. */
const restingNodes = new WeakMap<object, ReadonlySet<Node>>();

const missingTypes: Exemption = {
  rules: MISLED_BY_ANY,
  reason:
    "The finding rests on a type that does not resolve, or on an import without types, which is no fault of the code",
  applies(_, file, finding, { findings, safeguards }) {
    const gaps = gapsOf(file);
    if (!gaps) return false;

    function restsOnGap({ unresolved }: TypeGaps): boolean {
      // A missing module may be many imports away, and then shows only in the words of some findings.
      if (unresolved.length === 0 && !findings.some(namesUnresolvedType)) return false;
      const syntax = syntaxIn(file, safeguards.syntaxTree as (file: SourceFile) => AST.Program);
      if (!syntax) return true;
      const nodeOf = (each: Linter.LintMessage): Node => flaggedNode(each, file, syntax);
      const resting =
        restingNodes.get(findings) ?? restingOn(unresolved, findings.filter(namesUnresolvedType).map(nodeOf), syntax);
      restingNodes.set(findings, resting);
      return subjectsOf(finding, nodeOf(finding), syntax).some((node) => resting.has(node));
    }

    if (!namesUnresolvedType(finding) && !restsOnGap(gaps)) return false;
    const [specifier] = gaps.unresolved;
    if (specifier !== undefined && !gaps.isExplained && !COMPONENT.test(specifier)) warnOfImport(specifier, file.path);
    return true;
  },
};

function predates(version: string, file: SourceFile): boolean {
  const own = gapsOf(file)?.compilerVersion;
  return own !== undefined && compareVersions(own, version) < 0;
}

const olderCompiler: Exemption = {
  rules: /\/no-unnecessary-type-assertion$/u,
  reason: "Before TypeScript 5.4 a variable is not narrowed inside functions, and before 5.5 `filter` narrows nothing",
  applies(_, file, { line, column, endLine = line, endColumn = column }) {
    // The engines agree on where the finding ends.
    const locate = locatorIn(file);
    const code = file.text.slice(locate(line, 1), locate(endLine, endColumn));
    return (
      (predates("5.4", file) && /(?<![\w$.])[\w$]+!$/u.test(code)) ||
      (predates("5.5", file) && code.includes(".filter("))
    );
  },
};

export function lacksNullChecks(file: SourceFile): boolean {
  return gapsOf(file)?.isLoose ?? false;
}

const noNullChecks: Exemption = {
  rules: TRUSTING_NULL_CHECKS,
  reason: "Without `strictNullChecks`, any value may be missing",
  applies: (_, file) => lacksNullChecks(file),
};

const looseOperand: Exemption = {
  since: 2,
  rules: /\/no-unsafe-unary-minus$/u,
  reason: "Without `strictNullChecks`, an optional number is a number",
  applies: (_, file, { message }) => lacksNullChecks(file) && /\b(?:null|undefined) instead/u.test(message),
};

export const typeGapExemptions: readonly Exemption[] = [missingTypes, noNullChecks, looseOperand, olderCompiler];
