import { Code } from "../../text/source.js";
import type { Import, Reference } from "../old-config.js";

/** What stands in a flat config for a framework's `.eslintrc` preset. */
export interface Framework {
  readonly imported: Import;
  readonly content: Reference["content"];
}

/** Next's preset loads only under the ESLint of its day. Its plugin has all that only Next knows, and loads under any. */
function next(...presets: readonly string[]): Framework {
  const spreads = presets.map((preset) => `...nextPlugin.configs${preset}.rules`);
  return {
    imported: { name: "nextPlugin", packageName: "@next/eslint-plugin-next" },
    content: { plugins: { "@next/next": new Code("nextPlugin") }, rules: new Code(`{ ${spreads.join(", ")} }`) },
  };
}

/** By a name in `extends`. */
export function frameworkFor(name: string): Framework | undefined {
  const short = name.replace(/^eslint-config-/u, "").replace(/^plugin:@next\//u, "");
  if (short === "next/core-web-vitals") return next(".recommended", '["core-web-vitals"]');
  if (short === "next" || short === "next/recommended") return next(".recommended");
  if (short !== "expo") return undefined;
  const imported = { name: "expoConfig", packageName: "eslint-config-expo/flat.js" };
  return { imported, content: { extends: [new Code(imported.name)] } };
}
