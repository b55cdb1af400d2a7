import Module, { createRequire } from "node:module";
import type TypeScript from "typescript";

type Resolve = (request: string, parent: { filename?: string } | undefined, ...rest: unknown[]) => string;

const FIRST_NATIVE_VERSION = 7;

// eslint-plugin-svelte asks in the name of a placeholder file in the working directory.
const LINT_TOOL = /node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]*(?:eslint|ts-api-utils)(?!.*node_modules)|__placeholder__\.js$/u;

let compiler: typeof TypeScript | undefined;

/** The copy that typescript-eslint finds by itself, since another config may have loaded it already, or else ours. */
function findClassicCompiler(): NodeJS.Require {
  const own = createRequire(import.meta.url);
  const parsers = createRequire(own.resolve("@typescript-eslint/parser"));
  const { version } = parsers("typescript/package.json") as { version: string };
  return Number.parseInt(version, 10) < FIRST_NATIVE_VERSION ? parsers : own;
}

function redirectLintTools(classic: NodeJS.Require): void {
  const targets = new Map(["typescript", "typescript/lib/tsserverlibrary"].map(request => [request, classic.resolve(request)]));
  const loader = Module as unknown as { _resolveFilename: Resolve };
  const resolve = loader._resolveFilename.bind(Module);
  loader._resolveFilename = (request, parent, ...rest) => {
    const target = targets.get(request);
    return target !== undefined && LINT_TOOL.test(parent?.filename ?? "") ? target : resolve(request, parent, ...rest);
  };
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
  }
  return compiler;
}
