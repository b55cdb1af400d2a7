import { createRequire } from "node:module";
import path from "node:path";
import type { LintCall } from "../call/lint-call.js";
import type { Format } from "./report.js";

const FORMATS = new Map<string, () => Promise<Format>>([
  ["human", async () => (await import("./human.js")).human],
  ["compact", async () => (await import("./compact.js")).compact],
  ["json", () => Promise.resolve(({ results }) => JSON.stringify(results))],
  ["github", async () => (await import("./github.js")).github],
  ["sarif", async () => (await import("./sarif.js")).sarif],
]);

/** A project that has installed ESLint's old `compact` may have a script that reads it. */
function hasOwnCompact({ cwd }: LintCall): boolean {
  try {
    return Boolean(createRequire(path.join(cwd, "none.js")).resolve("eslint-formatter-compact"));
  } catch {
    return false;
  }
}

/** Loads the format before any linting, so that a wrong name costs no time. */
export async function loadFormat(call: LintCall): Promise<Format> {
  const load = call.format === "compact" && hasOwnCompact(call) ? undefined : FORMATS.get(call.format);
  return load?.() ?? (await import("./eslint-format.js")).loadESLintFormat(call, [...FORMATS.keys()]);
}
