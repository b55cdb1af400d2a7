import type { Project } from "@linted/core";
import { moduleWithCompiler } from "@linted/ts/compiler";
import type * as Stock from "svelte-eslint-parser";
import { toolsImporter } from "./installation.js";

export type ParsedComponent = ReturnType<typeof Stock.parseForESLint>;

export function stockParser(project: Project): typeof Stock {
  return moduleWithCompiler<typeof Stock>(toolsImporter(project) ?? import.meta.url, "svelte-eslint-parser")();
}
