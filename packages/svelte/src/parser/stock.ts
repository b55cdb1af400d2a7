import { createRequire } from "node:module";
import type { Project } from "@linted/core";
import type * as Stock from "svelte-eslint-parser";
import { toolsImporter } from "../installation.js";

export type ParsedComponent = ReturnType<typeof Stock.parseForESLint>;

export function stockParser(project: Project): typeof Stock {
  return createRequire(toolsImporter(project) ?? import.meta.url)("svelte-eslint-parser") as typeof Stock;
}
