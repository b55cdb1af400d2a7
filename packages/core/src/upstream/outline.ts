import path from "node:path";
import type { ESLint, Linter } from "eslint";
import { callersOf } from "../loading/callers.js";

function refuse(): never {
  throw new Error("A config that was resolved in outline cannot lint.");
}

function everyName<Value>(value: Value): Record<string, Value> {
  return new Proxy({}, { get: () => value });
}

const META = { name: "linted/outline" };
const RULES = everyName({ meta: { schema: false }, create: refuse });
const LANGUAGES = everyName({ validateLanguageOptions: () => undefined });

/** One for each prefix, since ESLint refuses two plugins of one name. */
const plugins = new Map<string, ESLint.Plugin>();
const loaders = new WeakMap<object, () => unknown>();
let isOutlining = false;

/** The module in which ESLint merges configs. */
const MERGER = path.join("lib", "config", "flat-config-schema.js");

/**
 * A config file may be loaded at any time during the work, and what it copies outlasts the outline.
 * So a getter gives a stand-in to ESLint alone. A built-in such as `Object.entries` may come between the two.
 */
function wantsOutline(callee: (...parameters: never[]) => unknown): boolean {
  if (!isOutlining) return false;
  const [, reader] = callersOf(callee, 3);
  return reader?.endsWith(MERGER) ?? false;
}

/**
 * Configs that ESLint resolves during the work hold stand-ins for our plugins and parsers, and for the rules of its
 * built-in plugin, and so load none. They tell which rules a file gets, unchecked, and cannot lint.
 * Resolving throws where another config brings the same plugin.
 */
export async function inOutline<Value>(work: () => Promise<Value>, builtIn: ESLint.Plugin = {}): Promise<Value> {
  const { rules } = builtIn;
  Reflect.set(builtIn, "rules", RULES);
  isOutlining = true;
  try {
    return await work();
  } finally {
    isOutlining = false;
    Reflect.set(builtIn, "rules", rules);
  }
}

/** Loads the plugin or parser that a stand-in stands for. Anything else is given back as it is. */
export function filledIn<Value extends object>(value: Value): Value {
  return (loaders.get(value)?.() as Value | undefined) ?? value;
}

/** To be called by a getter. */
export function pluginOrOutline(prefix: string, load: () => ESLint.Plugin): ESLint.Plugin {
  if (!wantsOutline(pluginOrOutline)) return load();
  const plugin =
    plugins.get(prefix) ?? ({ meta: META, rules: RULES, languages: LANGUAGES } as unknown as ESLint.Plugin);
  plugins.set(prefix, plugin);
  loaders.set(plugin, load);
  return plugin;
}

/** An outline leaves the getters alone, but for that of the globals, which is quick. */
export function optionsOrOutline(languageOptions: object): object {
  const parser: Linter.Parser = { meta: META, parse: refuse };
  loaders.set(parser, () => Reflect.get(languageOptions, "parser"));
  function read(key: string): unknown {
    return wantsOutline(read) ? { parser }[key] : Reflect.get(languageOptions, key);
  }
  const descriptors = Object.entries(Object.getOwnPropertyDescriptors(languageOptions)).map(([key, descriptor]) => {
    const get = (): unknown => read(key);
    return [key, "get" in descriptor && key !== "globals" ? { ...descriptor, get } : descriptor] as const;
  });
  return Object.defineProperties({}, Object.fromEntries(descriptors));
}
