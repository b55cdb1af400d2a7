import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { Legacy } from "@eslint/eslintrc";
import { messageOf } from "@linted/core/command";
import type { ESLint } from "eslint";

/** A plugin that linted does not bring, and that the new config can import. */
export interface OtherPlugin {
  readonly packageName: string;
  readonly isDefaultExport: boolean;
  readonly plugin: ESLint.Plugin;
}

/** Their rules need a parser or a processor of their own. */
const FOR_OTHER_LANGUAGES = new Set(["astro", "json", "markdown", "mdx", "svelte3", "toml", "vue", "@graphql-eslint"]);

/** A prefix is a user's text, and must not become a path. */
const PACKAGE_NAME = /^(?:@[\w-][\w.-]*\/)?[\w-][\w.-]*$/u;

function entryOf(packageName: string, root: string): string | undefined {
  try {
    return PACKAGE_NAME.test(packageName)
      ? createRequire(path.join(root, "package.json")).resolve(packageName)
      : undefined;
  } catch {
    return undefined;
  }
}

/** The plugin behind a prefix, or else why there is none. */
export async function findPlugin(prefix: string, root: string): Promise<OtherPlugin | string> {
  if (FOR_OTHER_LANGUAGES.has(prefix)) return "it is for a type of file that this config does not lint";
  if (prefix === "oxc") return "only Oxlint has it";
  const usualName = Legacy.naming.normalizePackageName(prefix, "eslint-plugin");
  const packageName =
    [usualName, `@${prefix}/eslint-plugin`].find((name) => entryOf(name, root) !== undefined) ?? usualName;
  const entry = entryOf(packageName, root);
  const stillNeeded = prefix === "prettier" ? `, so run "prettier --check ." to keep the layout checked` : "";
  if (entry === undefined) return `${packageName} is not installed${stillNeeded}`;
  try {
    const module = (await import(pathToFileURL(entry).href)) as ESLint.Plugin & { default?: ESLint.Plugin };
    const isDefaultExport = module.default?.rules !== undefined;
    return { packageName, isDefaultExport, plugin: isDefaultExport ? (module.default ?? module) : module };
  } catch (error) {
    return `${packageName} does not load: ${messageOf(error).split("\n", 1).join("")}`;
  }
}
