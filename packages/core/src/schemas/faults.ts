import type { OutputUnit, Schema } from "@cfworker/json-schema";
import type { Lookup } from "./schema-set.js";
import type { Spot } from "./types.js";
import { alternativesIn, inWords, type Violation } from "./wording.js";

/** These only announce the errors that follow them. */
const HERALDS =
  /^(?:\$\w*[rR]ef|allOf|if|dependentSchemas|propertyNames|properties|items|(?:pattern|additional|unevaluated|prefix)\w+)$/u;

export interface Fault extends Spot {
  readonly problem: string;
  /** Whether the fault is that the value matches a schema. */
  readonly restsOnMatch: boolean;
}

function stepsOf(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => decodeURIComponent(step).replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The value of the keyword that an error comes from. */
function expectationAt(pointer: string, schema: Schema | boolean, lookup: Lookup): unknown {
  return stepsOf(pointer).reduce<unknown>((holder, step) => {
    const { [step]: value, __absolute_ref__: uri } = (holder ?? {}) as Record<string, unknown> & Schema;
    return step === "$ref" && typeof value === "string" ? lookup[uri ?? value] : value;
  }, schema);
}

/** Takes the errors of each branch of an `anyOf` or `oneOf` off a stack whose top is the next error. */
function takeBranches({ keywordLocation }: OutputUnit, stack: OutputUnit[]): OutputUnit[][] {
  const branches = new Map<string, OutputUnit[]>();
  let branch = "";
  for (let next = stack.at(-1); next; next = stack.at(-1)) {
    // The error of a `false` schema does not say where in the schema it is.
    if (next.keywordLocation.startsWith(`${keywordLocation}/`)) {
      [branch = ""] = next.keywordLocation.slice(keywordLocation.length + 1).split("/");
    } else if (next.keyword !== "false") break;
    const errors = branches.get(branch) ?? [];
    errors.push(next);
    branches.set(branch, errors);
    stack.pop();
  }
  return [...branches.values()];
}

/** The faults of the branch that the author most likely meant, or one fault that lists what the value may be. */
function likeliest(union: Violation, branches: Violation[][]): Violation[] {
  const misfitsAt = (branch: Violation[], depth: number): Violation[] =>
    branch.filter((fault) => fault.path.length === union.path.length + depth && alternativesIn(fault).length > 0);
  const candidates = branches.filter((branch) => misfitsAt(branch, 0).length === 0);
  if (candidates.length === 0) {
    const alternatives = branches.flatMap((branch) => misfitsAt(branch, 0).slice(-1)).flatMap(alternativesIn);
    return [
      alternatives.length > 0 ? { ...union, keyword: "alternatives", expected: [...new Set(alternatives)] } : union,
    ];
  }
  // A wrong constant in a property is the mark of another member of a tagged union.
  const wrongTags = (branch: Violation[]): number =>
    misfitsAt(branch, 1).filter(({ keyword }) => keyword !== "type").length;
  return candidates.toSorted((a, b) => wrongTags(a) - wrongTags(b) || a.length - b.length)[0] ?? [];
}

function violationsIn(errors: readonly OutputUnit[], expectationOf: (error: OutputUnit) => unknown): Violation[] {
  const stack = errors.toReversed();
  const found: Violation[] = [];
  let previous: OutputUnit | undefined;
  for (let error = stack.pop(); error; previous = error, error = stack.pop()) {
    const { keyword, instanceLocation, error: text } = error;
    if (HERALDS.test(keyword) || (keyword === "dependencies" && text.endsWith("schema."))) continue;
    const inKey = keyword === "false" || previous?.keyword === "propertyNames";
    const fault = {
      keyword,
      text,
      inKey,
      path: stepsOf(instanceLocation),
      expected: keyword === "false" ? false : expectationOf(error),
    };
    const branches = keyword === "anyOf" || keyword === "oneOf" ? takeBranches(error, stack) : [];
    if (keyword === "oneOf" && !text.includes("(0 matches)")) found.push({ ...fault, keyword: "ambiguous" });
    else if (branches.length === 0) found.push(fault);
    else {
      for (const likely of likeliest(
        fault,
        branches.map((branch) => violationsIn(branch, expectationOf)),
      )) {
        found.push(likely);
      }
    }
  }
  // Naming the schema is no fault, even where the schema allows no other keys.
  return found.filter(({ keyword, path }) => keyword !== "false" || path.join("/") !== "$schema");
}

/**
 * Leaves out what only follows from another fault: a key that counts as unknown for its bad value, or the type of a
 * wrong choice.
 */
function withoutEchoes(faults: readonly Violation[]): Violation[] {
  const keyOf = (path: readonly string[]): string => JSON.stringify(path);
  const causes = faults.filter(({ keyword }) => keyword !== "false");
  const faulty = new Set(causes.flatMap(({ path }) => path.map((_, index) => keyOf(path.slice(0, index + 1)))));
  const wrongChoices = new Set(
    causes.filter(({ keyword }) => keyword === "const" || keyword === "enum").map(({ path }) => keyOf(path)),
  );
  return faults.filter(
    ({ keyword, path }) =>
      !(keyword === "false" ? faulty.has(keyOf(path)) : keyword === "type" && wrongChoices.has(keyOf(path))),
  );
}

/** Turns the validator's trail of errors into one fault for each mistake. */
export function faultsOf(errors: readonly OutputUnit[], schema: Schema | boolean, lookup: Lookup): Fault[] {
  return withoutEchoes(violationsIn(errors, (error) => expectationAt(error.keywordLocation, schema, lookup))).map(
    (fault) => ({
      path: fault.path,
      inKey: fault.inKey,
      problem: inWords(fault),
      restsOnMatch: fault.keyword === "not" || fault.keyword === "ambiguous",
    }),
  );
}
