import type { Node } from "@babel/types";
import { rewriteObject } from "./config-object.js";
import { type Item, listText } from "./lists.js";
import { presetText, type Rewriting, withValue } from "./rewriting.js";
import { bare, textOf, valueAt } from "./syntax.js";

/** An item of the array that a config exports. */
export interface ConfigItem extends Item {
  /** Whether it holds rules that the team set, which have to come after linted's. */
  readonly setsRules: boolean;
}

const DEFINERS =
  /^(?:eslint\/config|@eslint\/config-helpers):defineConfig$|^typescript-eslint:(?:default\.)?config$|^eslint-define-config:/u;
const IGNORERS = /:(?:globalIgnores|includeIgnoreFile)$|^eslint-config-flat-gitignore:/u;
const PRETTIER = /^eslint-config-prettier(?:\/flat)?:/u;

function matches(pattern: RegExp, node: Node, { bindings }: Rewriting): boolean {
  const origin = bindings.originOf(node);
  return origin !== undefined && pattern.test(`${origin.packageName}:${origin.steps.join(".")}`);
}

/** The configs in an array, or in a call that makes one. */
export function listIn(node: Node, rewriting: Rewriting): { list: Node; nodes: Node[] } | undefined {
  if (node.type === "ArrayExpression") {
    return { list: node, nodes: node.elements.filter((element) => element !== null) };
  }
  const isDefinition =
    node.type === "CallExpression" &&
    matches(DEFINERS, node.callee, rewriting) &&
    bare(node.callee).type !== "CallExpression";
  const isMethod =
    isDefinition && node.callee.type === "MemberExpression" && node.callee.object.type === "CallExpression";
  if (!isDefinition || isMethod) return undefined;
  const [first, ...rest] = node.arguments;
  return first?.type === "ArrayExpression" && rest.length === 0
    ? listIn(first, rewriting)
    : { list: node, nodes: node.arguments };
}

/**
 * An object that passes a preset on to the files that it is meant for. `extends` takes no config that has one itself.
 */
export function wrapped(text: string, mayExtend: boolean, { names }: Rewriting): string {
  const configs = text.replace(/^\.\.\./u, "");
  const content = [
    `ignores: ${names.excluded}`,
    `extends: [${mayExtend ? `${names.defineConfig}(${configs})` : configs}]`,
  ];
  return configs.includes("\n") ? `{\n${content.join(",\n")},\n}` : `{ ${content.join(", ")} }`;
}

export function definitionText(list: Node, items: readonly Item[], rewriting: Rewriting): string {
  const { module, names } = rewriting;
  const hasBrackets = list.type === "ArrayExpression";
  return listText(
    module,
    list,
    items,
    hasBrackets ? [`${names.defineConfig}([`, "])"] : [`${names.defineConfig}(`, ")"],
  );
}

function rewriteItem(node: Node, rewriting: Rewriting): ConfigItem[] {
  const { module, bindings } = rewriting;
  const value = bindings.valueOf(node);
  if (matches(IGNORERS, node, rewriting)) return [{ node, text: textOf(module, node), setsRules: false }];

  if (value.type === "ObjectExpression") {
    const { text, needsWrapping, followers } = rewriteObject(node, value, rewriting);
    const setsRules = valueAt(value, "rules") !== undefined;
    const scoped =
      text !== undefined && needsWrapping ? wrapped(text, valueAt(value, "extends") !== undefined, rewriting) : text;
    return [{ node, text: scoped, setsRules }, ...followers.map((follower) => ({ text: follower, setsRules }))];
  }

  const inner = listIn(value, rewriting);
  if (inner) {
    const items = rewriteItems(inner.nodes, rewriting);
    if (items.every(({ text }) => text === undefined)) return [{ node, setsRules: false }];
    const text = withValue(node, value, definitionText(inner.list, items, rewriting), rewriting);
    return [{ node, text, setsRules: items.some(({ setsRules }) => setsRules) }];
  }

  const text = presetText(node, rewriting);
  const isFromPackage = /^[^.]/u.test(bindings.originOf(node)?.packageName ?? "");
  return [
    { node, text: text && wrapped(text, !isFromPackage, rewriting), setsRules: text !== undefined && !isFromPackage },
  ];
}

export function rewriteItems(nodes: readonly Node[], rewriting: Rewriting): ConfigItem[] {
  const items = nodes.flatMap((node) => rewriteItem(node, rewriting));
  // Prettier's preset turns off the layout rules of other presets, and so has work only while one of those remains.
  const isPrettier = ({ node }: Item): boolean => node !== undefined && matches(PRETTIER, node, rewriting);
  const hasPresets = items.some((item) => !isPrettier(item) && /\bextends:|\.\.\.(?!globals\b)/u.test(item.text ?? ""));
  return items.map((item) =>
    isPrettier(item) && !hasPresets && rewriting.dropsPresets ? { ...item, text: undefined } : item,
  );
}
