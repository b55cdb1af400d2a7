import type { Node, ObjectExpression } from "@babel/types";
import { toSource } from "../../text/source.js";
import { aimsAt } from "../globs.js";
import type { Files } from "../old-config.js";
import type { Item } from "./lists.js";
import { comesFromCovered, isCoveredPrefix, presetText, type Rewriting, withItems } from "./rewriting.js";
import { type Reach, rewriteRules } from "./rules.js";
import { keyOf, literalOf, type Property, textOf, valueAt } from "./syntax.js";

/** The keys that say which files an object is for, and do nothing to them. */
const MATCHING_KEYS = ["basePath", "files", "ignores", "name"];
/** The keys that do no harm in a file of any language. */
const HARMLESS_KEYS = [...MATCHING_KEYS, "linterOptions", "plugins", "settings"];
/** linted finds the tsconfig of each file, and the settings of Svelte, by itself. */
const NEEDLESS_PARSER_OPTIONS = [
  "extraFileExtensions",
  "programs",
  "project",
  "projectService",
  "svelteConfig",
  "tsconfigRootDir",
];

export interface RewrittenObject {
  /** Left out where nothing remains of the object. */
  readonly text?: string;
  /** Whether it may still reach the excluded files, and has to be wrapped. */
  readonly needsWrapping: boolean;
  /** The objects that follow it, with the rules that only some of its files can run. */
  readonly followers: readonly string[];
}

type Change = (value: Node, key: string) => string | undefined;

function propertyItem(property: Property, change: Change, rewriting: Rewriting): Item {
  const { module } = rewriting;
  const key = keyOf(property);
  if (property.type === "SpreadElement") return { node: property, text: presetText(property, rewriting) };
  if (property.type !== "ObjectProperty" || key === undefined) {
    return { node: property, text: textOf(module, property) };
  }
  const value = change(property.value, key);
  if (value === textOf(module, property.value)) return { node: property, text: textOf(module, property) };
  return { node: property, text: value && `${textOf(module, property.key)}: ${value}` };
}

/** The text of an object with its values changed. Anything but a literal stays as it is. */
function mapped(expression: Node, change: Change, rewriting: Rewriting): string | undefined {
  const object = rewriting.bindings.valueOf(expression);
  if (object.type !== "ObjectExpression") return textOf(rewriting.module, expression);
  return withItems(
    expression,
    object,
    object.properties.map((each) => propertyItem(each, change, rewriting)),
    rewriting,
  );
}

function withoutParsers(expression: Node, rewriting: Rewriting): string | undefined {
  return mapped(
    expression,
    (value, key) => {
      if (key === "parserOptions") return withoutParsers(value, rewriting);
      const isNeedless =
        NEEDLESS_PARSER_OPTIONS.includes(key) || (key === "parser" && comesFromCovered(value, rewriting));
      return isNeedless ? undefined : textOf(rewriting.module, value);
    },
    rewriting,
  );
}

function withoutPresets(expression: Node, rewriting: Rewriting): string | undefined {
  const list = rewriting.bindings.valueOf(expression);
  if (list.type !== "ArrayExpression") return presetText(expression, rewriting);
  const items = list.elements
    .filter((node) => node !== null)
    .map((node) => ({ node, text: presetText(node, rewriting) }));
  return withItems(expression, list, items, rewriting);
}

/** Jest's plugin stays, since a team's tests may lie where linted does not look for them. */
function staysRegistered(prefix: string, value: Node, rewriting: Rewriting): boolean {
  return prefix === "jest" || !isCoveredPrefix(prefix, rewriting) || !comesFromCovered(value, rewriting);
}

function filesOf(object: ObjectExpression, { bindings }: Rewriting): Files | undefined {
  const expression = valueAt(object, "files");
  const files = expression && literalOf(bindings.valueOf(expression));
  return Array.isArray(files) ? (files as Files) : undefined;
}

function reachOf(object: ObjectExpression, rewriting: Rewriting): Reach {
  const files = filesOf(object, rewriting);
  const plugins = valueAt(object, "plugins");
  const isNarrowed = ["basePath", "ignores", ...(files ? [] : ["files"])].some((key) => valueAt(object, key));
  return {
    files,
    isForAll: !isNarrowed && (files ?? []).flat().every((glob) => /^\*\*\/\*\.(?:\w+|\{[\w,]+\})$/u.test(glob)),
    prefixes: plugins?.type === "ObjectExpression" && valueAt(plugins, "jest") ? ["jest"] : [],
  };
}

function followerText(
  object: ObjectExpression,
  prefix: string,
  rules: readonly string[],
  rewriting: Rewriting,
): string[] {
  const { module, book } = rewriting;
  const files = filesOf(object, rewriting);
  const runnable = book.filesFor(prefix, files);
  const content = `files: ${toSource(runnable)},\nrules: {\n${rules.join(",\n")},\n},`;
  const inherited = object.properties
    .filter((property) => ["basePath", "ignores", ...(files ? [] : ["files"])].includes(keyOf(property) ?? ""))
    .map((property) => `${textOf(module, property)},\n`);
  const isComputed = !files && valueAt(object, "files");
  return runnable.length === 0
    ? []
    : [`{\n${inherited.join("")}${isComputed ? `extends: [{\n${content}\n}],` : content}\n}`];
}

/** Whether an object's files are all scripts, or all of the other languages, as its author meant. */
function isAimed(files: Files | undefined, { excludedTypes, book }: Rewriting): boolean {
  return (
    aimsAt(files, (type) => !excludedTypes.includes(type)) || aimsAt(files, (type) => book.otherTypes.includes(type))
  );
}

/** Drops from a config object what linted brings, and keeps the rest from the excluded files. */
export function rewriteObject(expression: Node, object: ObjectExpression, rewriting: Rewriting): RewrittenObject {
  const { module, bindings, book, dropsPresets, names } = rewriting;
  const reach = reachOf(object, rewriting);
  const followers: string[] = [];

  function rulesText(value: Node): string | undefined {
    const rules = bindings.valueOf(value);
    if (rules.type !== "ObjectExpression") return presetText(value, rewriting);
    const { text, narrower } = rewriteRules(value, rules, reach, rewriting);
    for (const [prefix, own] of narrower) followers.push(...followerText(object, prefix, own, rewriting));
    return text;
  }

  const change: Change = (value, key) => {
    const text = textOf(module, value);
    if (!dropsPresets) return text;
    if (key === "rules") return rulesText(value);
    if (key === "extends") return withoutPresets(value, rewriting);
    if (key === "languageOptions") return withoutParsers(value, rewriting);
    if (key === "plugins") {
      return mapped(
        value,
        (plugin, prefix) => (staysRegistered(prefix, plugin, rewriting) ? textOf(module, plugin) : undefined),
        rewriting,
      );
    }
    if (key !== "language" && key !== "processor") return text;
    const isOurs =
      comesFromCovered(value, rewriting) ||
      isCoveredPrefix(String(literalOf(value)).replace(/\/[^/]+$/u, ""), rewriting);
    return isOurs ? undefined : text;
  };

  const items: Item[] = object.properties.map((property) => propertyItem(property, change, rewriting));
  const keys = object.properties.filter((_, index) => items[index]?.text !== undefined).map(keyOf);
  const onlyHas = (allowed: readonly string[]): boolean => keys.every((key) => allowed.includes(key ?? ""));
  const isOurFiles = aimsAt(reach.files, (type) => [...book.scriptTypes, ...book.otherTypes].includes(type));
  const isSpent = onlyHas(MATCHING_KEYS) && (keys.length < items.length || isOurFiles);
  if (isSpent) return { needsWrapping: false, followers };

  const needsScoping = !onlyHas(HARMLESS_KEYS) && !isAimed(reach.files, rewriting);
  // A spread may bring `ignores` of its own, which one more key would replace.
  const needsWrapping = needsScoping && (keys.includes(undefined) || keys.includes("ignores"));
  if (needsScoping && !needsWrapping) {
    const position =
      object.properties.findLastIndex((property) => ["files", "name"].includes(keyOf(property) ?? "")) + 1;
    items.splice(position, 0, { text: `ignores: ${names.excluded}` });
  }
  return { text: withItems(expression, object, items, rewriting), needsWrapping, followers };
}
