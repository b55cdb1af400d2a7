import { createRequire } from "node:module";
import { lazyModule, lazyPlugin, type PluginLoader, type Project } from "@linted/core";
import { compareVersions } from "@linted/core/internal";
import type { ESLint } from "eslint";
import type TypeScript from "typescript";
import { markAsEsModule } from "./upstream/interop.js";
import { redirectLintTools } from "./upstream/module-resolver.js";

const OLDEST_THAT_RUNS = "5.3";
const OLDEST_SUPPORTED = "5.4";
const FIRST_UNSUPPORTED = "6.1";

let compiler: typeof TypeScript | undefined;

function versionSeenBy(require: NodeJS.Require): string {
  return (require("typescript/package.json") as { version: string }).version;
}

function isWithin(version: string, from: string): boolean {
  return compareVersions(version, from) >= 0 && compareVersions(version, FIRST_UNSUPPORTED) < 0;
}

/** The copy that typescript-eslint finds by itself, if it will do, or else ours. */
function findClassicCompiler(): NodeJS.Require {
  const own = createRequire(import.meta.url);
  const parser = own.resolve("@typescript-eslint/parser");
  const parsers = createRequire(parser);
  if (isWithin(versionSeenBy(parsers), OLDEST_SUPPORTED)) return parsers;

  // Once another config has loaded the parser, it keeps the compiler that it found.
  const isBound = parser in own.cache;
  const classic = isBound ? parsers : own;
  const version = versionSeenBy(classic);
  if (isWithin(version, OLDEST_THAT_RUNS)) return classic;
  const cause = isBound ? "Another config has loaded typescript-eslint with" : "An override has given linted";
  const cure = isBound ? "remove that config" : "leave @linted/ts out of the override";
  throw new Error(
    `${cause} TypeScript ${version}, which linted cannot use. ` +
      `Install TypeScript ${OLDEST_SUPPORTED} to 6.0, or ${cure}.`,
  );
}

/**
 * Loads the one compiler that every parser and plugin then gets. Left alone, each takes the copy that is installed
 * nearest to it: TypeScript 7 has no API for them, and 5 and 6 number their flags differently.
 */
export function loadCompiler(): typeof TypeScript {
  if (!compiler) {
    const classic = findClassicCompiler();
    redirectLintTools(classic);
    compiler = classic("typescript") as typeof TypeScript;
    markAsEsModule(compiler);
  }
  return compiler;
}

/** Loads, at its first use, a module that requires `typescript`. Loaded in any other way, it may get another copy. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- Only the caller knows the type.
export function moduleWithCompiler<Tool>(importer: string, specifier: string): () => Tool {
  const load = lazyModule<Tool>(importer, specifier);
  return () => {
    loadCompiler();
    return load();
  };
}

/** The same for a plugin. */
export function pluginWithCompiler(importer: string, name: string): PluginLoader {
  const load = lazyPlugin(importer, name);
  function loadAfterCompiler(project: Project): ESLint.Plugin {
    loadCompiler();
    return load(project);
  }
  return Object.assign(loadAfterCompiler, { versionIn: load.versionIn });
}
