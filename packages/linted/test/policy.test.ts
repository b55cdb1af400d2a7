import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createProject, fix, lint, messagesIn } from "@linted/testkit";
import { describe, expect, it } from "vitest";

describe("boundaries", () => {
  const config = `linted({
    format: false,
    boundaries: { pino: ["packages/logger/**"], "node:fs": "scripts/**" },
    rules: { "no-restricted-imports": ["error", "lodash"] },
  })`;
  const crossings = [
    'import "pino";',
    'export * from "pino/file";',
    'export { a } from "pino";',
    "await import(`pino/${String(1)}`);",
    'require("pino");',
    'import "fs/promises";',
    'import "lodash";',
    'import "pino-http";',
  ].join("\n");
  const outside = (...lines) => lines.map((line) => `linted-policy/boundaries:${line}`);

  it("hold for every way to import, beside one another and the user's own restrictions", async () => {
    expect(
      await lint({
        config,
        files: {
          "app.js": crossings,
          "packages/logger/a.js": crossings,
          "a.ts": 'export type A = import("pino").Logger;\nimport b = require("pino");\nexport { b };\n',
        },
      }),
    ).toEqual({
      "app.js": [...outside(1, 2, 3, 4, 5, 6), "no-restricted-imports:7"],
      "packages/logger/a.js": [...outside(6), "no-restricted-imports:7"],
      "a.ts": outside(1, 2),
    });
  });

  it("name the allowed place", async () => {
    const found = await messagesIn(createProject({ config, files: { "app.js": 'import "pino";' } }));
    expect(found["app.js"][0].message).toBe('"pino" may be imported only from packages/logger/**.');
  });
});

describe("structure", () => {
  const config = `linted({
    format: false,
    structure: {
      structure: [{ name: "*" }, { name: "src", children: [{ ruleId: "part" }] }],
      rules: { part: { name: "{PascalCase}", children: [{ name: "{FolderName}.(ts|css|png)" }, { ruleId: "part" }] } },
    },
  })`;
  const uses = ["eslint-plugin-project-structure"];
  const css = "a {\n  color: red;\n}\n";

  it("reports each misplaced file in any language, whose own rules still run", async () => {
    expect(
      await lint({
        config,
        uses,
        files: {
          "src/Cart/Cart.ts": "",
          "src/Cart/Line/Line.css": css,
          "src/Cart/other.ts": "Promise.resolve();\n",
          "src/cart-2/a.css": css,
          "src/cart-2/b.yml": "a: 1\n",
        },
      }),
    ).toEqual({
      "src/Cart/Cart.ts": [],
      "src/Cart/Line/Line.css": [],
      "src/Cart/other.ts": ["linted/structure:1", "@typescript-eslint/no-floating-promises:1"],
      "src/cart-2/a.css": ["linted/structure:1"],
      "src/cart-2/b.yml": ["linted/structure:1"],
    });
  });

  it("reports files that nothing lints on the config, and leaves nothing behind", async () => {
    const folder = createProject({
      config,
      uses,
      files: { ".gitignore": "*.log\n", "src/Cart/Cart.png": "", "src/Cart/notes.txt": "", "src/a.log": "" },
    });
    const before = fs.readdirSync(folder);
    expect((await messagesIn(folder))["eslint.config.js"].map(({ message }) => message)).toEqual([
      expect.stringContaining("src/Cart/notes.txt"),
    ]);
    expect(fs.readdirSync(folder)).toEqual(before);
  });

  it("is checked like any option", async () => {
    await expect(
      lint({ uses, files: {}, config: 'linted({ structure: [{ name: "src", children: [{ nam: "a" }] }] })' }),
    ).rejects.toThrow('Did you mean "structure[0].children[0].name"?');
  });
});

it("noAutofix keeps the finding and drops the fix, through a twin too", async () => {
  const spec = { config: 'linted({ noAutofix: ["prefer-const"] })', uses: ["svelte"] };
  const files = { "a.js": "let a = 1\nexport { a };\n", "A.svelte": "<script>\n  let a = 1;\n</script>\n\n{a}\n" };
  expect(await fix({ ...spec, files })).toEqual({ ...files, "a.js": "let a = 1;\nexport { a };\n" });
  expect((await lint({ ...spec, files }))["a.js"]).toContain("prefer-const:1");
});

it("categories leave the directives in Svelte markup working", async () => {
  const markup = "<!-- eslint-disable-next-line -->\n{#if a}a{:else if a}b{/if}\n{#if a}a{:else if a}b{/if}\n";
  expect(await lint({
      config: 'linted({ categories: { all: "off", correctness: "warn" } })',
      uses: ["svelte"],
      files: { "A.svelte": `<script>\n  export let a;\n</script>\n${markup}` },
    }),
  ).toEqual({ "A.svelte": ["svelte/no-dupe-else-if-blocks:6"] });
});

it("every key gives the same findings under eslint and linted, and explain shows it", () => {
  const cwd = createProject({
    config: `linted({
      presets: ["ai", "docs"],
      boundaries: { pino: "logger/**" },
      structure: [{ name: "*.(js|json)" }],
      categories: { pedantic: "warn" },
      noAutofix: ["prefer-const"],
    })`,
    uses: ["eslint-plugin-jsdoc", "eslint-plugin-project-structure", "eslint-plugin-sonarjs"],
    files: { "a.ts": 'import "pino";\n\nlet a_b = 60 * 60;\nexport const c = { "d_e": a_b };\n' },
  });
  const run = (bin, ...words) =>
    spawnSync(process.execPath, [`node_modules/${bin}`, ...words], { cwd, encoding: "utf8" }).stdout;
  const [plain, own] = ["eslint/bin/eslint.js", "linted/dist/bin.js"].map((bin) =>
    JSON.parse(run(bin, "a.ts", "--format", "json"))[0]
      .messages.map(
        ({ ruleId, line, severity, fix: offered }) => `${ruleId}:${line} ${severity}${offered ? " fix" : ""}`,
      )
      .sort(),
  );
  expect(plain).toEqual([
    "@typescript-eslint/naming-convention:3 2",
    "@typescript-eslint/no-magic-numbers:3 2",
    "@typescript-eslint/no-magic-numbers:3 2",
    "jsdoc/require-jsdoc:4 1",
    "linted-policy/boundaries:1 2",
    "linted/structure:1 2",
    "prefer-const:3 2",
  ]);
  expect(own).toEqual(plain);
  const explained = run("linted/dist/bin.js", "explain", "a.ts");
  for (const word of ["presets", "boundaries", "structure", "categories", "noAutofix"]) {
    expect(explained).toContain(word);
  }
});
