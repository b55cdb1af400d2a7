import fs from "node:fs";
import { expect, it } from "vitest";
import { consumer } from "./consumer.js";

const BIN = `import { run } from "@linted/cli";
import { createFactory } from "@linted/core";
import { jsScope } from "@linted/js";

process.exitCode = await run({ factory: createFactory([jsScope]), scopes: [jsScope], version: "1.0.0" });
`;

it("a factory of one's own gets the whole command from @linted/cli, with nothing hoisted", () => {
  const project = consumer();
  project.install("pnpm", ["eslint", "@linted/cli", "@linted/core", "@linted/js", "typescript@6"]);
  project.write({
    "bin.js": BIN,
    "app/package.json": '{ "type": "module" }\n',
    "app/.eslintrc.json": '{ "rules": { "no-alert": "error" } }\n',
    "app/a.js": "export const a = 'a'\nexport const b = 'b'\n",
  });
  expect(project.lint(["a.js"], { command: [process.execPath, "../bin.js"], subfolder: "app" })).toEqual({
    "app/a.js": [],
  });
  const { status, output } = project.run(process.execPath, ["../bin.js", "init", "--yes"], "app");
  expect(status, output).toBe(0);
  expect(fs.readFileSync(`${project.folder}/app/eslint.config.js`, "utf8")).toMatch(/quotes: 'single'[^]*no-alert/u);

  project.write({ "typed.ts": 'export type { Product } from "@linted/cli";\n' });
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--skipLibCheck", "false", "typed.ts"];
  expect(project.run(project.bin("tsc"), flags)).toMatchObject({ status: 0, output: "" });
});
