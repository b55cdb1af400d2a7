import { rmSync } from "node:fs";
import { expect, it } from "vitest";
import { repository } from "../../tools/testkit/src/index.js";
import { allFaults, configOf, consumer, faultyFiles } from "./consumer.js";

it("installs from a git clone: the import, its types and the command", () => {
  const project = consumer();
  project.write({ "package.json": '{ "private": true, "type": "module" }\n' });
  const installed = project.run("npm", ["install", "--save-dev", "eslint", "svelte", `linted@git+file://${repository}`]);
  expect(installed.status, installed.output).toBe(0);

  project.write({ "eslint.config.js": configOf("linted()"), ...faultyFiles });
  expect(project.lint()).toMatchObject(allFaults);
  expect(project.lint([], { command: [project.bin("linted")] })).toMatchObject(allFaults);

  project.write({ "app/package.json": "{}\n", "app/.eslintrc.json": '{ "rules": { "no-alert": "error" } }\n' });
  rmSync(`${project.folder}/eslint.config.js`);
  expect(project.run(project.bin("linted"), ["init", "--yes"], "app")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\.eslintrc\.json +carried over/u),
  });

  project.write({ "typed.ts": configOf('[\n  linted({ yml: false }),\n  // @ts-expect-error\n  linted({ ts: { rules: { eqeqeq: ["error", "never"] } } }),\n]') });
  expect(project.run(project.bin("tsc"), ["--noEmit", "--strict", "--module", "nodenext", "typed.ts"])).toMatchObject({ status: 0, output: "" });
});
