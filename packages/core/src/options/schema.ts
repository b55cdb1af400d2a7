import { closest, distance } from "fastest-levenshtein";
import { CATEGORIES, prefixOf } from "../decisions.js";
import { EDITIONS } from "../editions.js";
import { aStructure } from "../structure/option.js";
import {
  aBoolean,
  aFunction,
  anyOf,
  aText,
  type Check,
  isRecord,
  listOf,
  oneOf,
  OptionError,
  recordOf,
  shape,
  verify,
} from "./checks.js";
import { ASPECTS, FORMAT_CHOICES } from "./format.js";
import { PRESETS, type ProjectOptions } from "./types.js";

const LONGEST_TYPO = 2;
const WIDEST_INDENT = 16;

const aGlob: Check = {
  ...aText("a glob"),
  inside(glob, path) {
    if (/^!?\.\.[/\\]/u.test(String(glob))) {
      throw new OptionError(
        `"${path}" leaves the project, where ESLint cannot look. Move the config file up, or drop the "../".`,
      );
    }
  },
};

export const someGlobs: Check = anyOf(aGlob, listOf("an array of globs", aGlob));

const aSeverity: Check = {
  ...oneOf(["off", "warn", "error"]),
  fits: (value) => (["off", "warn", "error", 0, 1, 2] as unknown[]).includes(value),
};

export const aRuleEntry: Check = anyOf(aSeverity, {
  expected: "[severity, ...options]",
  fits: Array.isArray,
  inside(entry, path) {
    verify((entry as unknown[])[0], aSeverity, `${path}[0]`);
  },
});

const anEdition: Check = {
  expected: `a known edition: ${EDITIONS.join(" or ")}`,
  fits: (value) => EDITIONS.some((edition) => edition === value),
};

const aWidth: Check = {
  expected: `a whole number from 1 to ${WIDEST_INDENT}`,
  fits: (value) => typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= WIDEST_INDENT,
};

function aChoice(values: readonly unknown[]): Check {
  return typeof values[0] === "boolean" ? aBoolean : oneOf(values.map(String));
}

function aFormat(scopeNames: readonly string[]): Check {
  const keys = {
    indent: anyOf(aWidth, oneOf(["tab"])),
    ...Object.fromEntries(Object.entries(FORMAT_CHOICES).map(([key, values]) => [key, aChoice(values)])),
    unchecked: listOf("an array of aspects", oneOf(ASPECTS)),
  };
  const ofScopes = scopeNames.filter((name) => !(name in keys)).map((name) => [name, shape(keys)] as const);
  return shape({ ...keys, ignores: someGlobs, ...Object.fromEntries(ofScopes) });
}

/** Only near misses are refused: any other id may be a deprecated rule, or another plugin's. */
function refuseMisspeltRule(ruleId: string, path: string, knownRules: ReadonlySet<string>): void {
  if (knownRules.has(ruleId)) return;
  const siblings = [...knownRules].filter((known) => prefixOf(known) === prefixOf(ruleId));
  if (siblings.length === 0) return;
  const nearest = closest(ruleId, siblings);
  if (distance(ruleId, nearest) <= LONGEST_TYPO) {
    throw new OptionError(`"${path}" is not a rule. Did you mean "${nearest}"?`);
  }
}

export function someRules(knownRules: ReadonlySet<string>): Check {
  return recordOf("an object of rules", anyOf(aRuleEntry, aFunction), (ruleId, path) => {
    refuseMisspeltRule(ruleId, path, knownRules);
  });
}

export function scopeFields(knownRules: ReadonlySet<string>): Record<string, Check> {
  return { files: someGlobs, ignores: someGlobs, rules: someRules(knownRules) };
}

export function projectFields(
  knownRules: ReadonlySet<string>,
  scopeNames: readonly string[] = [],
): Record<keyof ProjectOptions, Check> {
  const aRuleId: Check = {
    ...aText("a rule id"),
    inside(ruleId, path) {
      refuseMisspeltRule(String(ruleId), path, knownRules);
    },
  };
  return {
    edition: anEdition,
    root: aText("the path of a folder"),
    gitignore: aBoolean,
    typeAware: aBoolean,
    format: anyOf(aBoolean, oneOf(["prettier"]), aFormat(scopeNames)),
    schemas: recordOf(
      "an object of globs and their schemas",
      anyOf(aText("a path, a URL"), { expected: "a schema", fits: isRecord }),
    ),
    remoteSchemas: aBoolean,
    categories: shape(Object.fromEntries(["all", ...CATEGORIES].map((category) => [category, aSeverity]))),
    noAutofix: listOf("an array of rule ids", aRuleId),
    presets: listOf("an array of presets", oneOf(PRESETS)),
    boundaries: recordOf("an object of modules and the globs that may import them", someGlobs),
    structure: aStructure,
  };
}
