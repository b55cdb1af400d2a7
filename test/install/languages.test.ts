import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { configOf, consumer, FAULTS, faultyFiles, FLOATING, floating } from "./consumer.js";

it.each(Object.entries(FAULTS))("@linted/%s alone lints its own language", (language, { file, rule }) => {
  const project = consumer();
  project.install("pnpm", ["eslint", `@linted/${language}`, ...(language === "svelte" ? ["svelte"] : [])]);
  project.write({
    "eslint.config.js": configOf("language()", `import language from "@linted/${language}";`),
    ...faultyFiles,
  });
  const found = project.lint();
  expect(found[file]).toContain(rule);
  expect(Object.keys(found)).not.toContain(language === "css" ? FAULTS.yml.file : FAULTS.css.file);
});

it("@linted/ts brings no other language's plugin", () => {
  const project = consumer();
  project.install("npm", ["eslint", "@linted/ts"]);
  expect(fs.readdirSync(`${project.folder}/node_modules/@linted`)).toEqual(["core", "js", "ts"]);
  expect(
    fs
      .readdirSync(`${project.folder}/node_modules`)
      .filter((name) => /svelte|jest|jsonc(?!-parser)|yml|html|css|oxlint/u.test(name)),
  ).toEqual([]);
});

describe.each([
  ["npm", "typescript-eslint"],
  ["npm", "typescript-eslint@8.57.0"],
  ["pnpm", "typescript-eslint"],
  ["pnpm", "typescript-eslint@8.57.0"],
] as const)("under %s, beside %s", (manager, presets) => {
  it("@linted/ts works in any order", () => {
    const project = consumer();
    project.install(manager, [
      "eslint",
      "typescript@5",
      presets,
      "eslint-config-prettier",
      "@linted/ts",
      "@linted/json",
    ]);
    project.write({
      "tsconfig.json": '{ "compilerOptions": { "strict": true, "target": "es2022" } }\n',
      "a.ts": floating,
      "g.json": FAULTS.json.text,
    });
    const imports = [
      'import json from "@linted/json";',
      'import ts from "@linted/ts";',
      'import prettier from "eslint-config-prettier";',
      'import { defineConfig } from "eslint/config";',
      'import tseslint from "typescript-eslint";',
      'const typed = { files: ["**/*.ts"], extends: [tseslint.configs.strictTypeChecked] };',
    ].join("\n");
    for (const order of [
      "typed, ts(), prettier, json()",
      "json(), prettier, ts(), typed",
      "ts(), json(), tseslint.configs.recommended",
    ]) {
      project.write({ "eslint.config.js": configOf(`defineConfig(${order})`, imports) });
      expect(project.lint(["a.ts", "g.json"]), order).toEqual({ "a.ts": [FLOATING], "g.json": [FAULTS.json.rule] });
    }
  });
});

it("shares a plugin that is an ES module with a config that has another version of it", () => {
  const project = consumer();
  project.install("npm", ["eslint", "@stylistic/eslint-plugin@5", "@linted/js"]);
  const imports = 'import js from "@linted/js";\nimport stylistic from "@stylistic/eslint-plugin";';
  project.write({
    "eslint.config.js": configOf('[{ plugins: { "@stylistic": stylistic } }, ...js()]', imports),
    "a.js": "export const a = 1\n",
  });
  expect(project.lint(["a.js"])).toEqual({ "a.js": ["@stylistic/semi"] });
});
