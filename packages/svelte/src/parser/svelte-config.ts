import path from "node:path";
import type { Project } from "@linted/core";
import { warnOnce } from "@linted/core/internal";
import { askAsToolsDo } from "../upstream/look-ups.js";
import { stockParser } from "./stock.js";

/**
 * What the parser can tell of the nearest svelte.config.js without running it. One that does not parse counts as empty.
 */
export function svelteConfigOf(file: string, project: Project): unknown {
  const { parseForESLint } = stockParser(project);
  askAsToolsDo(file, project);
  try {
    // The parser searches from the working directory unless the path exists, which an unsaved file's does not.
    return (
      parseForESLint("", { filePath: `${path.dirname(file)}${path.sep}.` }).services.svelteParseContext.svelteConfig ??
      {}
    );
  } catch (error) {
    const reason = String(error);
    warnOnce(
      reason,
      `The svelte.config.js above ${file} cannot be read, so Svelte's defaults apply. Mend it: ${reason}`,
    );
    return {};
  }
}
