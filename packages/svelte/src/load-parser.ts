import { lazyModule, type Project } from "@linted/core";
import { provideSvelte } from "./installation.js";
import type * as Parser from "./parser/index.js";

const load = lazyModule<typeof Parser>(import.meta.url, "./parser/index.js");

/** Nothing, where Svelte is not installed. */
export function loadParser(project: Project): typeof Parser | undefined {
  return provideSvelte(project) ? load() : undefined;
}
