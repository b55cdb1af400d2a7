import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { ESLint } from "eslint";
import { createProject, type Files, repository } from "./project.js";

export const BIN = path.join(repository, "packages/linted/dist/bin.js");

/** Without what would change the output from one machine to the next. */
export const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(?:NO_COLOR|FORCE_COLOR|GITHUB_|GIT_)/u.test(name)),
  ),
  CI: "true",
};

interface Call {
  input?: string;
  env?: Record<string, string>;
  nodeFlags?: string[];
}

function node(cwd: string, script: string, words: string | string[], { input, env, nodeFlags = [] }: Call = {}) {
  const argv = typeof words === "string" ? words.split(" ").filter(Boolean) : words;
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, script, ...argv], {
    cwd,
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...ENVIRONMENT, ...env },
  });
  return { status, signal, stdout, stderr };
}

export function linted(cwd: string, words: string | string[] = [], call: Call = {}) {
  return node(cwd, BIN, words, call);
}

export function eslint(cwd: string, words: string, name = "eslint") {
  return node(cwd, path.join(repository, "packages/cli/node_modules", name, "bin/eslint.js"), words);
}

/** Node flags that run some code before the command. */
export function preloading(code: string) {
  return ["--import", `data:text/javascript,${encodeURIComponent(code)}`];
}

interface Result {
  filePath: string;
  messages: { ruleId: string | null; severity: number; message: string }[];
}

/** For each linted file, its messages as `rule`, `rule?` for a warning, or their text. */
export function findings(cwd: string, words: string | string[] = [], call: Call = {}) {
  const { stdout, stderr } = linted(
    cwd,
    ["--format", "json", ...(typeof words === "string" ? words.split(" ") : words)],
    call,
  );
  if (stdout === "") throw new Error(stderr);
  return Object.fromEntries(
    (JSON.parse(stdout) as Result[]).map(({ filePath, messages }) => [
      path.relative(cwd, filePath).replaceAll(path.sep, "/"),
      messages.map(({ ruleId, severity, message }) =>
        ruleId === null ? message : `${ruleId}${severity === 1 ? "?" : ""}`,
      ),
    ]),
  );
}

const PLAIN_RULES = {
  "no-debugger": "error",
  "prefer-const": "error",
  eqeqeq: "error",
  "no-console": "warn",
  "no-extra-semi": "warn",
};

export function plainConfig(rules: object = PLAIN_RULES) {
  return `export default [{ ignores: ["eslint.config.*", "ignored/"] }, { rules: ${JSON.stringify(rules)} }];\n`;
}

/** A project whose config has a few of ESLint's own rules, which is quick to lint. */
export function plainProject(files: Files) {
  return createProject({ config: false, files: { "eslint.config.js": plainConfig(), ...files } });
}

export function read(folder: string, name: string) {
  return fs.readFileSync(path.join(folder, name), "utf8");
}

export function git(cwd: string, words: string) {
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  execFileSync("git", [...identity, ...words.split(" ")], { cwd, env: ENVIRONMENT, stdio: "pipe" });
}

/** The JSON report of a call, and what it said on the side. */
export function report(cwd: string, words = "", call: Call = {}) {
  const { stdout, stderr } = linted(cwd, `--format json ${words}`, call);
  if (stdout === "") throw new Error(stderr);
  return { results: JSON.parse(stdout) as ESLint.LintResult[], stderr };
}

/** Node flags that make the command tell on standard error which of the slow packages it has loaded. */
export const TELL_LOADED = preloading(`
  import { createRequire } from "node:module";
  process.on("exit", () => {
    const files = Object.keys(createRequire(process.cwd() + "/").cache).join().replaceAll("\\\\", "/");
    console.error("loaded:", ["typescript", "typescript-estree"].filter(name => files.includes("/" + name + "/")).join());
  });
`);

/** Node flags that make the command say on standard error when it builds a TypeScript program of more than one file. */
export const TELL_PROGRAMS = preloading(`
  import fs from "node:fs";
  const { readFileSync } = fs;
  fs.readFileSync = (file, ...rest) => {
    if (String(file).endsWith("lib.es5.d.ts")) console.error("built a program");
    return readFileSync(file, ...rest);
  };
`);
