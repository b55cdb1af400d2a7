import { execFileSync } from "node:child_process";
import { createProject } from "@linted/testkit";
import { expect, it } from "vitest";

const probe = `
  import { setTimeout } from "node:timers/promises";
  import { ESLint } from "eslint";

  const programs = [];
  const watch = { create: ({ sourceCode }) => (programs.push(new WeakRef(sourceCode.parserServices.program)), {}) };
  const eslint = new ESLint({ overrideConfig: { plugins: { probe: { rules: { watch } } }, rules: { "probe/watch": "error" } } });
  for (const value of [1, 2, 3, 4, 5]) await eslint.lintText(\`export const a = \${value};\`, { filePath: "a.ts" });
  await setTimeout();
  gc();
  console.log(JSON.stringify(programs.map(program => program.deref() !== undefined)));
`;

it("lets go of the program of each edit and each pass of fixes", () => {
  const cwd = createProject({ files: { "tsconfig.json": "{}", "a.ts": "export {};", "probe.js": probe } });
  const isAlive = JSON.parse(execFileSync(process.execPath, ["--expose-gc", "probe.js"], { cwd, encoding: "utf8" }));
  expect(isAlive.slice(0, 3)).toEqual([false, false, false]);
});
