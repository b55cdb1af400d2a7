import path from "node:path";
import { CATEGORIES, type Decision, isOn, type Scope } from "@linted/core";
import { collectedPlans, columns, didYouMean, Failure, loading, print } from "@linted/core/command";
import { awaitsPreset, groupBy, type Product } from "@linted/core/internal";
import { readArguments } from "../call/arguments.js";
import { RULES_FLAGS } from "../call/flags.js";
import { readConfigChoice } from "../call/lint-call.js";
import { createESLint, setupFinder } from "../selection/setup.js";
import { traitsOf } from "./explain/wording.js";

const SECTIONS: readonly string[] = [...CATEGORIES, "off"];

interface Listed {
  readonly scope: Scope;
  readonly ruleId: string;
  readonly decision: Decision;
  /** The layer that decides it, if not the scope's defaults. */
  readonly layer?: string;
}

function sectionOf({ decision }: Listed): string {
  const isLeftOut = collectedPlans().every(({ settings }) => awaitsPreset(decision, settings));
  return isOn(decision) && (decision.strictest === undefined || !isLeftOut) ? decision.category : "off";
}

/** A scope's own defaults, and what its layers turn on in this project. */
function rulesOf(scope: Scope): Listed[] {
  const listed = new Map(
    Object.entries(scope.defaults).map(([ruleId, decision]): [string, Listed] => [ruleId, { scope, ruleId, decision }]),
  );
  const stacks = collectedPlans()
    .flatMap((plan) => plan.stacks)
    .filter((stack) => stack.scope.name === scope.name);
  for (const { owner, purpose, rules: decisions } of stacks.flatMap((stack) => stack.layers)) {
    for (const [ruleId, decision] of Object.entries(owner === scope.name ? decisions : {})) {
      if (isOn(decision) && !isOn(listed.get(ruleId)?.decision)) {
        listed.set(ruleId, { scope, ruleId, decision, layer: purpose });
      }
    }
  }
  const rankOf = (rule: Listed): number => SECTIONS.indexOf(sectionOf(rule));
  return [...listed.values()].sort(
    (one, other) => rankOf(one) - rankOf(other) || one.ruleId.localeCompare(other.ruleId, "en"),
  );
}

/** Filters of one kind widen the list, and filters of different kinds narrow it. */
function filtered(all: readonly Listed[], filters: readonly string[], scopeNames: readonly string[]): Listed[] {
  const words = filters.filter((filter) => !scopeNames.includes(filter) && !SECTIONS.includes(filter));
  const unknown = words.find((word) => !all.some(({ ruleId }) => ruleId.includes(word)));
  if (unknown !== undefined) {
    const names = [...scopeNames, ...SECTIONS, ...all.map(({ ruleId }) => ruleId)];
    throw new Failure(`No scope, category or rule matches "${unknown}".${didYouMean(unknown, names)}`);
  }
  const admits = (kind: readonly string[], value: string): boolean =>
    filters.includes(value) || !kind.some((name) => filters.includes(name));
  return all.filter(
    (rule) =>
      admits(scopeNames, rule.scope.name) &&
      admits(SECTIONS, sectionOf(rule)) &&
      (words.length === 0 || words.some((word) => rule.ruleId.includes(word))),
  );
}

function asText(listed: readonly Listed[]): string {
  const titleOf = (scope: Scope): string =>
    scope.extends ? `${scope.name} (extends ${scope.extends.name})` : scope.name;
  const sections = [...groupBy(listed, (rule) => `${titleOf(rule.scope)}: ${sectionOf(rule)}`)];
  const notesOn = ({ decision, layer }: Listed): string[] => [
    ...traitsOf(decision),
    ...(layer === undefined ? [] : [`in the "${layer}" layer`]),
  ];
  return (
    sections
      .map(([title, own]) =>
        [`${title} (${own.length})`, ...columns(own.map((rule) => [rule.ruleId, notesOn(rule).join("; ")]))].join("\n"),
      )
      .join("\n\n") || "No rules match."
  );
}

function asJson(listed: readonly Listed[]): string {
  return JSON.stringify(
    listed.map(({ scope, ruleId, decision, layer }) => ({ scope: scope.name, ruleId, layer, ...decision })),
    undefined,
    2,
  );
}

export async function rules(product: Product, argv: readonly string[]): Promise<number> {
  const flags = readArguments(argv, RULES_FLAGS);
  const format = flags.last("format") ?? "human";
  if (format !== "human" && format !== "json") {
    throw new Failure(`"linted rules" has the formats human and json, not "${format}".`);
  }

  // The project's config may add scopes and layers. A name that no glob matches loads it without any plugin.
  const choice = readConfigChoice(flags);
  const setup = setupFinder(product, choice)(choice.cwd);
  await loading(setup.configFile, createESLint(setup).isPathIgnored(path.join(choice.cwd, "none")));

  const askedFor = Object.entries(product.optionalScopes ?? {}).filter(([key]) => flags.positionals.includes(key));
  const known = [
    ...product.scopes,
    ...askedFor.map(([, { load }]) => load()),
    ...collectedPlans().flatMap((plan) => plan.scopes),
  ];
  const scopes = new Map(known.map((scope) => [scope.name, scope]));
  const listed = filtered([...scopes.values()].flatMap(rulesOf), flags.positionals, [...scopes.keys()]);
  print(format === "json" ? asJson(listed) : asText(listed));
  return 0;
}
