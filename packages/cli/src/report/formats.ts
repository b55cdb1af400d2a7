import type { LintCall } from "../call/lint-call.js";
import type { Format } from "./report.js";

const FORMATS = new Map<string, () => Promise<Format>>([
  ["human", async () => (await import("./human.js")).human],
  ["json", () => Promise.resolve(({ results }) => JSON.stringify(results))],
  ["github", async () => (await import("./github.js")).github],
  ["sarif", async () => (await import("./sarif.js")).sarif],
]);

/** Loads the format before any linting, so that a wrong name costs no time. */
export async function loadFormat(call: LintCall): Promise<Format> {
  return (
    FORMATS.get(call.format)?.() ?? (await import("./eslint-format.js")).loadESLintFormat(call, [...FORMATS.keys()])
  );
}
