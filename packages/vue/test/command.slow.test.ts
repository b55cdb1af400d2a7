import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { createProject, repository, summarize, writeFiles } from "@linted/testkit";
import type { ESLint } from "eslint";
import { expect, it } from "vitest";
import { CONFIG, FAULTS, FAULTY, lines, projectOf, SOUND, withFindings } from "./projects.js";

/** Fails a run that builds a program in JavaScript, which reads TypeScript's library files. */
const NO_PROGRAM = lines(
  'const fs = require("node:fs");',
  "const { readFileSync } = fs;",
  "fs.readFileSync = (file, ...rest) => /lib\\.es5\\.d\\.ts$/.test(file) ? process.exit(9) : readFileSync(file, ...rest);",
);

function run(cwd: string, ...flags: string[]) {
  writeFiles(cwd, { "node_modules/no-program.cjs": NO_PROGRAM });
  const words = [
    "--require",
    "no-program.cjs",
    path.join(repository, "packages/linted/dist/bin.js"),
    "--format",
    "json",
    ...flags,
  ];
  const { stdout, stderr, status } = spawnSync(process.execPath, words, { cwd, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, ""]);
  const results = (JSON.parse(stdout) as ESLint.LintResult[]).map(({ filePath, messages }) => [
    path.relative(cwd, filePath).replaceAll(path.sep, "/"),
    messages.map(summarize),
  ]);
  return withFindings(Object.fromEntries(results));
}

it("the command finds what ESLint does, without a program, and sees a type change in a component", () => {
  const cwd = createProject(projectOf({ ...SOUND, ...FAULTY }));
  expect(run(cwd)).toEqual(FAULTS);
  writeFiles(cwd, { "src/Late.vue": lines('<script lang="ts">', "export const save = () => 1;", "</script>") });
  const after = run(cwd);
  expect(after["src/Both.vue"]).toBeUndefined();
  expect(after["src/Styled.vue"]).toEqual(FAULTS["src/Styled.vue"]);
});

it("the command fixes a script, and still lints the styles", () => {
  const component = (script: string) => lines("<script setup>", script, "</script>", "<style>p {}</style>");
  const cwd = createProject(projectOf({ "A.vue": component("console.log( 1 )") }, "linted({ vue: true })"));
  expect(run(cwd, "--fix")).toEqual({ "A.vue": ["css/no-empty-blocks:4"] });
  expect(fs.readFileSync(path.join(cwd, "A.vue"), "utf8")).toBe(component("console.log(1);"));
});

it("a plugin that is too old is refused, with the command to run", () => {
  const files = {
    "node_modules/eslint-plugin-vue/package.json": '{ "version": "9.27.0" }',
    "node_modules/eslint-plugin-vue/index.js": "",
  };
  const cwd = createProject({ config: CONFIG, files, uses: ["vue-eslint-parser"] });
  const { stderr } = spawnSync(process.execPath, ["eslint.config.js"], { cwd, encoding: "utf8" });
  expect(stderr).toContain("9.27.0 is installed. Run: npm install -D eslint-plugin-vue@10");
});
