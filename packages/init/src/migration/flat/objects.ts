import type { Node, ObjectExpression } from "@babel/types";
import type { Code } from "../../text/source.js";
import { type Block, type Setting, toSetting } from "../old-config.js";
import { type Author, isCovered } from "../packages.js";
import { EVERYWHERE } from "../readers/values.js";
import type { Bindings } from "./bindings.js";
import { bare, codeOf, commentOn, keyOf, literalOf, type Module, type Property, valueAt } from "./syntax.js";

/** A flat config's text, and what is known of its names. */
export interface Source {
  readonly module: Module;
  readonly bindings: Bindings;
  /** Whether the config is a promise, and so its parts may be. */
  readonly isPromise: boolean;
  /** The prefixes of linted's own plugins. */
  readonly prefixes: readonly string[];
  /** Those of the plugins that the old config has. */
  readonly oldPrefixes: readonly string[];
  readonly authorOf: (specifier: string) => Author;
}

interface Rules extends Pick<Block, "ruleComments" | "rules"> {
  /** The tables of rules that are spread in, and written elsewhere. */
  readonly others: readonly Node[];
}

export function rulesOf(written: Node, source: Source): Rules {
  const { bindings, module } = source;
  const rules = new Map<string, Code | Setting>();
  const comments = new Map<string, string | undefined>();
  const others: Node[] = [];
  function take(table: Node): void {
    const node = bindings.valueOf(table);
    if (
      node.type !== "ObjectExpression" ||
      node.properties.some((each) => each.type !== "SpreadElement" && !keyOf(each))
    ) {
      others.push(bare(table));
      return;
    }
    for (const property of node.properties) {
      const ruleId = keyOf(property) ?? "";
      if (property.type !== "ObjectProperty") {
        take(property);
        continue;
      }
      rules.set(ruleId, toSetting(literalOf(property.value)) ?? codeOf(module, property.value));
      comments.set(ruleId, commentOn(module, property));
    }
  }
  take(written);
  return { rules: Object.fromEntries(rules), ruleComments: Object.fromEntries(comments), others };
}

/** The properties that pass, as code. Nothing, where none does. */
function filtered(node: Node | undefined, source: Source, stays: (key: string, value: Node) => boolean): unknown {
  if (node?.type !== "ObjectExpression" || !node.properties.every(keyOf)) return node && codeOf(source.module, node);
  const kept = node.properties.flatMap((property): [string, Code][] => {
    const key = keyOf(property) ?? "";
    const value = valueAt(node, key);
    return value && stays(key, value) ? [[key, codeOf(source.module, value)]] : [];
  });
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** What an object has beside its files and rules, less the plugins, parsers and globals that linted brings. */
export function fieldsOf(node: ObjectExpression, source: Source): Block["fields"] {
  const { bindings, module, prefixes, authorOf } = source;
  const isPresets = (value: Node): boolean => authorOf(bindings.originOf(value)?.packageName ?? ".") === "preset";
  function areKnownGlobals(value: Node | Property): boolean {
    if (value.type === "ObjectExpression") return value.properties.every(areKnownGlobals);
    const origin = bindings.originOf(value);
    return origin?.packageName === "globals" && EVERYWHERE.test(origin.steps.at(-1) ?? "");
  }
  const plugins = filtered(
    valueAt(node, "plugins"),
    source,
    (key, value) => !prefixes.includes(key) && !isPresets(value),
  );
  const languageOptions = filtered(valueAt(node, "languageOptions"), source, (key, value) => {
    if (key === "globals") return !areKnownGlobals(value);
    return key === "sourceType" ? literalOf(value) !== "module" : hasOwnParser(node, source) && key !== "ecmaVersion";
  });
  const asWritten = ["settings", "linterOptions", ...(plugins === undefined ? [] : ["language", "processor"])];
  const others = asWritten.flatMap((key): [string, Code][] => {
    const value = valueAt(node, key);
    return value ? [[key, codeOf(module, value)]] : [];
  });
  return { plugins, languageOptions, ...Object.fromEntries(others) };
}

/** Whether the object names a parser for a syntax that linted does not read. */
function hasOwnParser(node: ObjectExpression, { bindings, prefixes }: Source): boolean {
  const options = valueAt(node, "languageOptions");
  const parser = options?.type === "ObjectExpression" ? valueAt(options, "parser") : undefined;
  const name = parser && (bindings.originOf(parser)?.packageName ?? ".");
  return name !== undefined && !isCovered(name) && !prefixes.includes(name.replace(/-eslint-parser$/u, ""));
}
