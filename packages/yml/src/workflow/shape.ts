import { lazyModule } from "@linted/core";
import { correctionOf, didYouMean, nearestName } from "@linted/core/references";
import type * as Cron from "../upstream/cron.js";
import { type Definition, definitions, type Mapping, ROOT } from "../upstream/workflow-schema.js";
import { expressionFaults } from "./expressions.js";
import { type Fault, isOpen, keysOf, type Node, type Workflow } from "./tree.js";

const loadCron = lazyModule<typeof Cron>(import.meta.url, "../upstream/cron.js");

const CONDITION = /^(?:job|snapshot|step)-if$/u;
/** GitHub adds to the events and their activities all the time. */
const GROWING = /^on-|-activity/u;

const ALL_KEYS = new Set(Object.values(definitions).flatMap(({ mapping }) => Object.keys(mapping?.properties ?? {})));
// GitHub takes this one at the top too, though its schema does not say so.
ALL_KEYS.delete("description");

interface Place {
  readonly type: string;
  /** What messages call it. */
  readonly title: string;
  readonly allowed: readonly string[];
  /** Under `on`, GitHub passes over empty values and braces. */
  readonly isLenient: boolean;
}

function choicesOf(type: string): Definition[] {
  const definition = definitions[type] ?? {};
  return definition["one-of"]?.flatMap(choicesOf) ?? [definition];
}

function valuesOf(choices: readonly Definition[]): string[] {
  return choices.flatMap((choice) => choice["allowed-values"] ?? choice.string?.constant ?? []);
}

function takesScalar(choice: Definition, text: string): boolean {
  if (choice.boolean) return /^(?:false|true)$/iu.test(text);
  if (choice.number) return !Number.isNaN(Number(text));
  return valuesOf([choice]).includes(text) || (choice.string !== undefined && choice.string.constant === undefined);
}

function describeChoices(choices: readonly Definition[], { type, title }: Place): string {
  const values = valuesOf(choices).map((value) => `"${value}"`);
  const kinds = choices.flatMap((choice) => [
    choice.mapping && "a mapping",
    choice.sequence && "a sequence",
    choice.boolean && "true or false",
    choice.number && "a number",
    choice.string && choice.string.constant === undefined && "text",
  ]);
  const all = new Set([...(GROWING.test(type) ? ["a name"] : values), ...kinds].filter(Boolean));
  return `GitHub expects ${[...all].join(" or ") || "no value"} for ${title}.`;
}

function scalarFaults(node: Node, choices: readonly Definition[], place: Place): Fault[] {
  const { text = "" } = node;
  const { type, allowed, isLenient } = place;
  const isCondition = CONDITION.test(type);
  if (isOpen(node) || isCondition) {
    const isPlain = allowed.length === 0 && (isLenient || type === "workflow-name");
    return isPlain ? [] : expressionFaults(node, allowed, isCondition);
  }
  if (type === "cron-pattern" && !loadCron().isSchedule(text)) {
    return [{ node, message: `"${text}" is no schedule. Give a minute, an hour, a day, a month and a weekday.` }];
  }
  if (choices.some((choice) => takesScalar(choice, text))) return [];
  const values = valuesOf(choices);
  if (!GROWING.test(type)) {
    return [{ node, message: describeChoices(choices, place) + didYouMean(nearestName(text, values)) }];
  }
  const meant = correctionOf(text, values);
  return meant === undefined
    ? []
    : [
        {
          node,
          message: `GitHub has no ${type.startsWith("on-") ? "event" : "activity"} "${text}".${didYouMean(meant)}`,
        },
      ];
}

function requiredOf({ properties = {} }: Mapping): string[] {
  return Object.entries(properties).flatMap(([key, value]) => (typeof value === "object" && value.required ? key : []));
}

/** A job or a step is of the kind whose required keys it has, and then of the one that has most of its keys. */
function bestFit(mappings: readonly Mapping[], keys: readonly string[]): Mapping | undefined {
  const fitOf = (mapping: Mapping): number =>
    keys.filter((key) => Object.hasOwn(mapping.properties ?? {}, key)).length +
    (requiredOf(mapping).every((key) => keys.includes(key)) ? keys.length : 0);
  return mappings.toSorted((one, other) => fitOf(other) - fitOf(one))[0];
}

/** A key that is like none that GitHub has may be newer than the schema, and gets no message. */
function describeStray(
  key: string,
  keys: readonly string[],
  mapping: Mapping,
  { type, title }: Place,
): string | undefined {
  const known = Object.keys(mapping.properties ?? {});
  const meant = correctionOf(key, known);
  if (meant !== undefined && !keys.includes(meant)) return `"${key}" is no key of ${title}.${didYouMean(meant)}`;
  const isStep = type === "steps-item";
  const kind = isStep || type === "job" ? requiredOf(mapping).find((each) => keys.includes(each)) : undefined;
  if (ALL_KEYS.has(key)) return `"${key}" does not belong in ${title}${kind ? `, which has "${kind}"` : ""}.`;
  const isInput = isStep && kind === "uses" && !keys.includes("with");
  return isInput ? `"${key}" is no key of a step. An action's inputs go under "with".` : undefined;
}

function mappingFaults(node: Node, mapping: Mapping, place: Place): Fault[] {
  const { properties = {} } = mapping;
  const keys = keysOf(node);
  const strays = keys.filter((key) => !Object.hasOwn(properties, key));
  const faults = node.children.flatMap((child): Fault[] => {
    const { key = { text: "", range: child.range } } = child;
    const property = strays.includes(key.text) ? mapping["loose-value-type"] : properties[key.text];
    if (property === undefined) {
      const message = describeStray(key.text, keys, mapping, place);
      return message === undefined ? [] : [{ node: key, message }];
    }
    const type = typeof property === "string" ? property : property.type;
    const title = type === "job" ? `the job "${key.text}"` : `"${key.text}"`;
    return faultsIn(child, { ...place, type, title, isLenient: place.isLenient || type === "on-strict" });
  });
  // A misspelt key is one fault, and not also a missing one.
  const missing = requiredOf(mapping).filter((key) => !keys.includes(key) && !correctionOf(key, strays));
  const lacks = missing.map((key) => (key === "run" ? '"run" or "uses"' : `"${key}"`));
  return [...lacks.map((keyName) => ({ node, message: `GitHub needs ${keyName} in ${place.title}.` })), ...faults];
}

function faultsIn(node: Node, outer: Place): Fault[] {
  const choices = choicesOf(outer.type);
  const place = { ...outer, allowed: [...new Set([...outer.allowed, ...(definitions[outer.type]?.context ?? [])])] };
  const isEmpty = node.kind !== "scalar" && node.children.length === 0;
  if (node.kind === "unknown" || (isEmpty && place.isLenient)) return [];
  if (node.kind === "scalar") return scalarFaults(node, choices, place);
  if (node.kind === "null" && choices.some((choice) => choice.null ?? takesScalar(choice, ""))) return [];

  const type = choices.find(({ sequence }) => sequence)?.sequence?.["item-type"];
  if (node.kind === "sequence" && type !== undefined) {
    const title = type === "steps-item" ? "this step" : `an item of ${place.title}`;
    return node.children.flatMap((child) => faultsIn(child, { ...place, type, title }));
  }
  const mappings = choices.flatMap((choice) => choice.mapping ?? []);
  const mapping = node.kind === "mapping" ? bestFit(mappings, keysOf(node)) : undefined;
  return mapping ? mappingFaults(node, mapping, place) : [{ node, message: describeChoices(choices, place) }];
}

export function shapeFaults({ root }: Workflow): Fault[] {
  return faultsIn(root, { type: ROOT, title: "a workflow", allowed: [], isLenient: false });
}
