import fs from "node:fs";
import path from "node:path";
import { lintedConfig } from "./configs.js";
import type { Command } from "./measure.js";
import { installed, installTools, write } from "./projects.js";
import { isReactApp } from "./react.js";
import { isVueApp } from "./vue.js";

export const ESLINT = path.join(installed("eslint"), "bin/eslint.js");
export const LINTED = path.join(installed("linted"), "dist/bin.js");

export function reportOf(cwd: string, name: string): string {
  return `${cwd}.${name}.json`;
}

export function linting(cwd: string, script: string, report: string, ...flags: string[]): Command {
  return { cwd, words: [script, "--format", "json", "--output-file", reportOf(cwd, report), ...flags] };
}

export function cold(command: Command): Command {
  return {
    ...command,
    before() {
      fs.rmSync(path.join(command.cwd, "node_modules/.cache"), { recursive: true, force: true });
    },
  };
}

export function configure(cwd: string, format: boolean | "prettier" = false): void {
  installTools(cwd);
  write(cwd, { "eslint.config.mjs": lintedConfig(format, { react: isReactApp(cwd), vue: isVueApp(cwd) }) });
}
