import type { ESLint, Linter } from "eslint";

/**
 * Version 5.2 exports one plugin object, and has another in its own preset. ESLint refuses two plugins of one name,
 * and nothing tells which of them the user's other configs hold, so the preset is pointed at the exported one.
 */
export function asOnePlugin(plugin: ESLint.Plugin): ESLint.Plugin {
  const { plugins = {} } = (plugin.configs?.["recommended-latest"] ?? {}) as Linter.Config;
  const inPreset = plugins["react-hooks"];
  if (inPreset && inPreset !== plugin) Reflect.defineProperty(plugins, "react-hooks", { value: plugin });
  return plugin;
}
