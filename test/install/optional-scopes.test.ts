import { describe, expect, it } from "vitest";
import { configOf, consumer, FLOATING } from "./consumer.js";

/** Each key's peers, and a faulty file with the rule that it breaks. */
const SCOPES = {
  react: {
    peers: ["eslint-plugin-react-hooks@7", "@eslint-react/eslint-plugin@5", "eslint-plugin-jsx-a11y-x@0.2", "react"],
    file: "A.jsx",
    rule: "react-hooks/rules-of-hooks",
    text: 'import { useState } from "react";\n\nexport function A({ isOpen }) {\n  if (isOpen) useState(0);\n  return <p>A</p>;\n}\n',
  },
  vue: {
    peers: ["eslint-plugin-vue@10", "vue-eslint-parser@10", "vue"],
    file: "B.vue",
    rule: FLOATING,
    text: '<script setup lang="ts">\nPromise.resolve();\n</script>\n',
  },
  astro: { peers: ["eslint-plugin-astro@1"], file: "c.astro", rule: "no-debugger", text: "---\ndebugger;\n---\n" },
  markdown: { peers: ["@eslint/markdown@9"], file: "d.md", rule: "markdown/no-empty-links", text: "[Tea]()\n" },
  toml: { peers: [], file: "e.toml", rule: expect.stringMatching(/key/iu), text: "a = 1\na = 2\n" },
};

const scopes = Object.values(SCOPES);
const files = Object.fromEntries(scopes.map(({ file, text }) => [file, text]));
const allFaults = Object.fromEntries(scopes.map(({ file, rule }) => [file, expect.arrayContaining([rule])]));
const allKeys = `linted({ ${Object.keys(SCOPES)
  .map((key) => `${key}: true`)
  .join(", ")} })`;

describe.each(["npm", "pnpm"] as const)("under %s", (manager) => {
  it("refuses a key without its peers, and lints every language with them", () => {
    const project = consumer();
    project.install(manager, ["eslint", "linted"]);
    project.write({ "eslint.config.js": configOf("linted({ vue: true })"), ...files });
    const refusal = expect.stringMatching(`${manager} \\w+ -D eslint-plugin-vue@10`);
    expect(project.run(project.bin("linted"), [])).toMatchObject({ status: 2, output: refusal });

    project.install(manager, ["eslint", "linted", "typescript@6", ...scopes.flatMap(({ peers }) => peers)]);
    project.write({ "eslint.config.js": configOf(allKeys) });
    expect(project.lint()).toMatchObject(allFaults);
    expect(project.lint([], { command: [project.bin("linted")] })).toMatchObject(allFaults);
  });

  it("prints beside Svelte 4, which the printer does not ask for", () => {
    const project = consumer();
    project.install(
      manager,
      ["eslint", "linted", "svelte@4"],
      manager === "pnpm" ? ["--no-strict-peer-dependencies"] : [],
    );
    project.write({ "eslint.config.js": configOf('linted({ format: "prettier" })'), "a.json": '{"a":1}' });
    expect(project.lint(["a.json"])).toEqual({ "a.json": ["linted-format/print"] });
  });
});

it.each(Object.entries(SCOPES))("@linted/%s alone lints its own language", (key, { peers, file }) => {
  const project = consumer();
  project.install("pnpm", ["eslint", "typescript@6", `@linted/${key}`, ...peers]);
  project.write({ "eslint.config.js": configOf("language()", `import language from "@linted/${key}";`), ...files });
  expect(project.lint()[file]).toEqual(allFaults[file]);
});

it("names the command that installs the printer, which then serves a single package", () => {
  const project = consumer();
  const config = configOf('json({ format: "prettier" })', 'import json from "@linted/json";');
  const outcome = () => project.run(project.bin("eslint"), ["a.json"]).output;
  project.write({ "eslint.config.js": config, "a.json": '{"a":1}' });

  project.install("npm", ["eslint", "@linted/json"]);
  expect(outcome()).toContain("npm install -D @linted/format");
  project.install("npm", ["eslint", "@linted/json", "@linted/format"], ["--omit=optional"]);
  expect(outcome()).toContain("npm install -D oxfmt");
  project.install("npm", ["eslint", "@linted/json", "@linted/format"]);
  expect(outcome()).toContain("linted-format/print");
});
