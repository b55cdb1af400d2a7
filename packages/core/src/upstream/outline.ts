import type { ESLint, Linter } from "eslint";
import { adapting } from "./eslint-classes.js";

type Getter = () => unknown;

/** ESLint's list of configs. It is normalized once the config file has run, and before any of them is merged. */
interface ConfigList extends Array<unknown> {
  normalize: (this: ConfigList, ...parameters: unknown[]) => unknown;
}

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
const plugins = new Map<string, object>();
const standIns = new WeakMap<Getter, object | undefined>();
const loaders = new WeakMap<object, Getter>();
let isOutlining = false;

/** Marks the getter of a plugin as one that an outline need not call. */
export function outlinedPlugin(prefix: string, get: Getter): Getter {
  const plugin = plugins.get(prefix) ?? { meta: META, rules: RULES, languages: LANGUAGES };
  plugins.set(prefix, plugin);
  standIns.set(get, plugin);
  return get;
}

/** The same for a language option. That of the globals is quick, and is called. */
export function outlinedOption(key: string, get: Getter): Getter {
  if (key !== "globals") standIns.set(get, key === "parser" ? { meta: META, parse: refuse } : undefined);
  return get;
}

function withStandIns(holder: object): object {
  const descriptors: Record<string, { get?: Getter }> = Object.getOwnPropertyDescriptors(holder);
  const replaced = Object.entries(descriptors).flatMap(([key, { get }]) => {
    if (!get || !standIns.has(get)) return [];
    const value = standIns.get(get);
    if (value) loaders.set(value, get);
    return [[key, { value, enumerable: true }] as const];
  });
  return replaced.length > 0
    ? Object.defineProperties({}, { ...descriptors, ...Object.fromEntries(replaced) })
    : holder;
}

/** The user's objects are left as they are, so nothing that a config file can reach ever holds a stand-in. */
function outlineOf(config: unknown): unknown {
  const changed = (["plugins", "languageOptions"] as const).flatMap((key) => {
    const holder: unknown = (config as Linter.Config | undefined)?.[key];
    const outlined = typeof holder === "object" && holder !== null ? withStandIns(holder) : holder;
    return outlined === holder ? [] : [[key, outlined] as const];
  });
  return changed.length > 0 ? { ...(config as object), ...Object.fromEntries(changed) } : config;
}

const watchConfigLists = adapting("config/flat-config-array.js", "FlatConfigArray", (prototype: ConfigList) => {
  const { normalize } = prototype;
  prototype.normalize = function normalizeOutline(...parameters) {
    if (isOutlining) for (const [index, config] of this.entries()) this[index] = outlineOf(config);
    return normalize.apply(this, parameters);
  };
});

/**
 * Configs that ESLint loads during the work hold stand-ins for our plugins and parsers, and for the rules of its
 * built-in plugin, and so load none. They tell which rules a file gets, unchecked, and cannot lint.
 * Resolving throws where another config brings the same plugin.
 */
export async function inOutline<Value>(work: () => Promise<Value>, builtIn: ESLint.Plugin = {}): Promise<Value> {
  watchConfigLists();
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
