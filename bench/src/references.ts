// Other linters with their own defaults, for scale. They run other rules, so they have no budget.
import path from "node:path";
import type { Command } from "./measure.js";
import { installed, write } from "./projects.js";

const BIOME_CONFIG = { root: true, vcs: { enabled: false }, files: { includes: ["**", "!**/node_modules", "!**/.*"] } };

export function oxlint(cwd: string): Command {
  write(cwd, { "bench.oxlintrc.json": "{}\n" });
  const flags = [
    "--type-aware",
    "--config",
    "bench.oxlintrc.json",
    "--disable-nested-config",
    "--ignore-pattern",
    "node_modules",
  ];
  const env = {
    OXLINT_TSGOLINT_PATH: path.join(installed("oxlint-tsgolint", "../../packages/cli"), "bin/tsgolint.js"),
  };
  return { cwd, words: [path.join(installed("oxlint"), "bin/oxlint"), ...flags], env };
}

export function biome(cwd: string): Command {
  write(cwd, { "biome.json": JSON.stringify(BIOME_CONFIG) });
  return { cwd, words: [path.join(installed("@biomejs/biome"), "bin/biome"), "lint", "--reporter", "summary"] };
}
