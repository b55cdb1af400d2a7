import { createRequire } from "node:module";
import { readText } from "./disk.js";

const { cache } = createRequire(import.meta.url);

const PLUGIN_NAME = String.raw`(?:@[\w-]+/eslint-plugin|eslint-plugin-[\w-]+|@eslint/[\w-]+)`;
const QUOTED_PLUGIN = new RegExp(`(?<=["'])${PLUGIN_NAME}(?=["'])`, "gu");
const INSTALLED_PLUGIN = new RegExp(`^.*/node_modules/(?<name>${PLUGIN_NAME})/(?!node_modules/)`, "u");

/** A linked copy of linted lies outside `node_modules`, and names plugins too. */
const NO_CONFIG = /node_modules|\.bundle\.js$/u;

/** What our own plugins have loaded is no sign of another config. */
const loadedByUs = new Set<string>();

export function loadUnnoticed<Loaded>(load: () => Loaded): Loaded {
  const before = new Set(Object.keys(cache));
  const loaded = load();
  for (const file of Object.keys(cache)) if (!before.has(file)) loadedByUs.add(file);
  return loaded;
}

/**
 * The plugins that the user's other configs use, each with a file from which it resolves. Node lists the CommonJS
 * modules that it has loaded. It lists no ES modules, so those are known by their names in the config's source.
 */
export function pluginsInUse(configFiles: readonly string[]): ReadonlyMap<string, string> {
  const required = Object.keys(cache)
    .filter((file) => !loadedByUs.has(file))
    .flatMap((file) => {
      const name = INSTALLED_PLUGIN.exec(file.replaceAll("\\", "/"))?.groups?.name;
      return name === undefined ? [] : [[name, file] as const];
    });
  const named = configFiles
    .filter((file) => !NO_CONFIG.test(file))
    .flatMap((file) => (readText(file)?.match(QUOTED_PLUGIN) ?? []).map((name) => [name, file] as const));
  return new Map([...required, ...named]);
}
