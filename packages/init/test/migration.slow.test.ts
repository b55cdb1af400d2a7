import fs from "node:fs";
import path from "node:path";
import { createProject, eslint, findings, linted, preloading, read } from "@linted/testkit";
import { describe, expect, it } from "vitest";

const CONFIG = "eslint.config.js";

const PLUGIN = `module.exports = { rules: {
  "no-foo": { create: context => ({ "Identifier[name='foo']": node => context.report({ node, message: "No foo." }) }) },
  "old": { create: context => context.getGone() },
} };`;

describe("from legacy configs", () => {
  it("carries ignores, globals, overrides, nested configs, plugins and renamed rules, and lists the rest", () => {
    const folder = createProject({
      config: false,
      files: {
        ".eslintrc.yml": [
          "extends: [eslint:recommended, team, missing]",
          "env: { jquery: true }",
          "globals: { APP: false }",
          "rules:",
          "  { no-console: 2, quotes: [2, single], no-new-object: 1, valid-jsdoc: 2, mine/no-foo: 2, mine/old: 2, gone/rule: 2,",
          "    '@typescript-eslint/no-throw-literal': 0 }",
          "overrides:",
          "  - { files: '*.cli.js', excludedFiles: loud.cli.js, rules: { no-console: 0 } }",
          "  - { files: '*.css', rules: { no-alert: 2 } }",
        ].join("\n"),
        "package.json": `${JSON.stringify({ type: "module", devDependencies: { eslint: "*", "eslint-plugin-mine": "*", linted: "*" } }, undefined, 2)}\n`,
        ".eslintignore": "old\n",
        "old/.eslintrc": "{ broken",
        "old/a.js": "debugger;\n",
        "lib/package.json": `{ "eslintConfig": { "rules": { "no-debugger": "warn" } } }\n`,
        "lib/a.js": "debugger;\n",
        "node_modules/eslint-config-team/index.js": `module.exports = { rules: { "no-plusplus": "error" } };`,
        "node_modules/eslint-plugin-mine/index.js": PLUGIN,
        "a.js": 'console.log($, APP, new Object(), "a");\n',
        "bin/a.cli.js": "console.log('a');\n",
        "bin/loud.cli.js": "export const foo = console.log('a');\n",
        "a.css": "a {\n  color: red;\n}\n",
        "a.vue": "<template></template>\n",
      },
    });
    const { stdout } = linted(folder, "init");
    for (const listed of [
      "extends missing: it is not installed",
      "valid-jsdoc",
      "eslint-plugin-gone",
      "mine/old: it crashes",
      "no-alert",
      "no-plusplus",
    ]) {
      expect(stdout).toContain(listed);
    }
    const found = findings(folder);
    expect(found).toMatchObject({
      "a.js": ["no-console", "no-object-constructor?", "@stylistic/quotes"],
      "a.css": [],
      "bin/a.cli.js": [],
      "bin/loud.cli.js": ["mine/no-foo", "no-console"],
      "lib/a.js": ["no-debugger?"],
      [CONFIG]: [],
    });
    expect(Object.keys(found)).not.toContain("old/a.js");
    expect(eslint(folder, ".").status).toBe(1);
    expect(linted(folder, "a.css").stderr).toBe("");
  });

  it("lints a workspace that ignores all at the top, and carries a shared file over once", () => {
    const override = (ruleId) => [{ files: ["*.js"], rules: { [ruleId]: "error" } }];
    const files = {
      ".eslintrc.json": JSON.stringify({ root: true, ignorePatterns: ["**/*"], overrides: override("no-console") }),
      "web/.eslintrc.json": JSON.stringify({
        extends: "../.eslintrc.json",
        ignorePatterns: ["!**/*"],
        overrides: override("no-alert"),
      }),
      "web/a.js": 'console.log("a");\nalert("b");\n',
    };
    const folder = createProject({ config: false, files });
    linted(folder, "init");
    expect(findings(folder)["web/a.js"]).toEqual(["no-console", "no-alert"]);
    expect(read(folder, CONFIG).match(/no-console/gu)).toHaveLength(1);
  });

  it("leaves a rule on whose old name the team has off", () => {
    const rules = { "no-unsafe-negation": "error", "no-negated-in-lhs": "off" };
    const files = { ".eslintrc.json": JSON.stringify({ rules }), "a.js": 'console.log(!"a" in globalThis);\n' };
    const folder = createProject({ config: false, files });
    linted(folder, "init");
    expect(findings(folder)["a.js"]).toContain("no-unsafe-negation");
  });

  it.each([
    ["a file would not be linted", { overrides: [{ files: "*.graphql", rules: {} }] }, /1 \.graphql file would not/u],
    [
      "a rule would not be as it was",
      { rules: { "no-new-object": "warn", "no-object-constructor": "error" } },
      /no-new-object would not be as it was/u,
    ],
  ])("writes nothing where %s", (_, config, message) => {
    const files = { ".eslintrc.json": JSON.stringify(config), "a.js": "", "a.graphql": "" };
    const folder = createProject({ config: false, files });
    const before = fs.readdirSync(folder);
    expect(linted(folder, "init --yes")).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(fs.readdirSync(folder)).toEqual(before);
  });

  it("reads xo's rules, names what can go, and tells of other tools", () => {
    const manifest = {
      type: "module",
      devDependencies: { xo: "*", "eslint-plugin-mine": "*", stylelint: "*" },
      xo: { ignores: ["old"], rules: { "no-debugger": "off", "mine/no-foo": "error" } },
    };
    const files = {
      "package.json": JSON.stringify(manifest),
      "pnpm-lock.yaml": "",
      "node_modules/eslint-plugin-mine/index.js": PLUGIN,
      "a.js": "debugger;\nexport const foo = 1;\n",
      "old/a.js": "",
    };
    const folder = createProject({ config: false, files });
    expect(linted(folder, "init").stdout).toMatch(/stylelint \(package\.json\)[^]*pnpm remove xo\n/u);
    const found = findings(folder);
    expect([found["a.js"], found["old/a.js"]]).toEqual([["mine/no-foo"], undefined]);
  });

  it("takes hostile text for data", () => {
    const hostile = '\'"`${process.exit(7)}*/\n\u2028\\"); process.exit(7); //';
    const config = {
      ignorePatterns: [hostile],
      globals: { [hostile]: true, ["__proto__"]: true },
      rules: { "no-restricted-globals": ["error", { name: "event", message: hostile }], [`${hostile}/rule`]: 2 },
      overrides: [{ files: [hostile], rules: { eqeqeq: 0 } }],
    };
    const folder = createProject({
      config: false,
      files: { ".eslintrc.json": JSON.stringify(config), "a.js": "event.stop();\n" },
    });
    expect(linted(folder, "init").status).toBe(0);
    const [{ messages }] = JSON.parse(linted(folder, "a.js -f json").stdout);
    expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining(hostile)]);
  });

  it("reads Oxlint's config under ESLint's names", () => {
    const config = `{ // Ours
      "rules": { "eslint/no-console": "deny", "no-explicit-any": "allow", "oxc/no-barrel-file": "warn" },
      "overrides": [{ "files": ["tools/**"], "rules": { "typescript/no-non-null-assertion": "warn" } }], }`;
    const files = {
      ".oxlintrc.json": config,
      "tools/a.ts": 'export const a: any = console.log(/a/u.exec("a")!.index);\n',
      "tools/b.js": "",
    };
    const folder = createProject({ config: false, files });
    expect(linted(folder, "init").stdout).toContain("oxc/no-barrel-file: only Oxlint has it");
    const ruleIds = findings(folder)["tools/a.ts"];
    expect(ruleIds).toEqual(expect.arrayContaining(["no-console", "@typescript-eslint/no-non-null-assertion?"]));
    expect(ruleIds).not.toContain("@typescript-eslint/no-explicit-any");
  });

  it.each([
    [".eslintrc.json", `{ "rules": `],
    [".eslintrc.cjs", "process.exit(0);"],
    [".eslintrc", "extends: ./gone.json"],
    [".eslintignore", Buffer.from("\uFEFFdist\n", "utf16le")],
    [".oxlintrc.json", `{ "rules": [] }`],
    [CONFIG, "export default [;"],
  ])("changes nothing where %s cannot be read", (name, text) => {
    const folder = createProject({ config: false, files: { [name]: text } });
    const before = fs.readdirSync(folder);
    expect(linted(folder, "init --yes --migrate")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Nothing was"),
    });
    expect(fs.readdirSync(folder)).toEqual(before);
  });
});

describe("from a flat config", () => {
  const PRESET = {
    "node_modules/@eslint/js/index.js": `module.exports = { configs: { recommended: { rules: { "no-debugger": 2, "no-plusplus": 2 } } } };`,
    "node_modules/eslint-plugin-mine/index.js": PLUGIN,
  };
  const SOURCES = {
    "a.js": "export const foo = console.log('a');\n",
    "a.css": "a {\n  color: red;\n}\n",
    "dist/a.js": "debugger;\n",
  };
  const OWN = `{
    rules: {
      // Our logger has levels.
      'no-console': process.env.NEVER ? 'off' : 'error',
      quotes: ['error', 'single'],
    },
  }`;
  const MINE = "{ plugins: { mine }, rules: { 'mine/no-foo': 2 } }";

  it.each([
    [
      CONFIG,
      `import js from '@eslint/js';\nimport mine from 'eslint-plugin-mine';\n
      export default [{ ignores: ['dist'] }, js.configs.recommended, ${OWN}, ...[${MINE}].map(each => each)];`,
    ],
    [
      "eslint.config.cjs",
      `const { defineConfig, globalIgnores } = require('eslint/config');
      const js = require('@eslint/js');\nconst mine = require('eslint-plugin-mine');\nconst own = ${OWN};
      module.exports = defineConfig(globalIgnores(['dist']), { files: ['**/*.js'], extends: [js.configs.recommended, ${MINE}] }, own);`,
    ],
    [
      "eslint.config.ts",
      `import type { Linter } from 'eslint';\nimport js from '@eslint/js';\nimport mine from 'eslint-plugin-mine';
      const config = [{ ignores: ['dist'] }, { ...js.configs.recommended }, ${MINE}, ${OWN}] satisfies Linter.Config[];
      export { config as default };`,
    ],
  ])("%s loses its covered presets, and keeps the team's rules on scripts", (name, text) => {
    const folder = createProject({ config: false, uses: ["jiti"], files: { ...PRESET, ...SOURCES, [name]: text } });
    expect(linted(folder, "init --migrate").stdout).toMatch(/not by linted\n +ESLint +no-plusplus/u);
    expect(read(folder, `${name}.bak`)).toBe(text);
    expect(read(folder, name)).toMatch(/quotes: 'single'[^]*$/u);
    expect(read(folder, name)).toContain("// Our logger has levels.");
    expect(read(folder, name)).not.toContain("@eslint/js");
    const found = findings(folder);
    expect([found["a.js"], found["a.css"], found["dist/a.js"]]).toEqual([["mine/no-foo", "no-console"], [], undefined]);
    expect(eslint(folder, "--print-config a.css").stdout).not.toMatch(/no-console|no-foo/u);
  });

  it("sends a TypeScript rule only to the files that have its plugin", () => {
    const text = `import ts from "@typescript-eslint/eslint-plugin";
      export default [
        ...ts.configs["flat/recommended"],
        { rules: { "no-unused-vars": "off", "@typescript-eslint/no-unused-vars": "warn" } },
      ];`;
    const files = { [CONFIG]: text, "a.js": "const a = 1;\n", "b.ts": "const b = 1;\nexport {};\n" };
    const folder = createProject({ config: false, uses: ["@typescript-eslint/eslint-plugin"], files });
    linted(folder, "init --migrate");
    expect(read(folder, CONFIG)).not.toContain("eslint-plugin");
    expect(findings(folder)).toMatchObject({
      "a.js": ["no-unused-vars"],
      "b.ts": ["@typescript-eslint/no-unused-vars?"],
    });
  });

  it("writes nothing where the team's code clashes with linted", () => {
    const files = {
      [CONFIG]: `import own from "./own.js";\nexport default own;\n`,
      "own.js": `export default [{ plugins: { "@stylistic": { rules: {} } } }];\n`,
    };
    const folder = createProject({ config: false, files });
    expect(linted(folder, "init --migrate")).toMatchObject({ status: 2, stderr: expect.stringContaining("redefine") });
    expect(read(folder, CONFIG)).toBe(files[CONFIG]);
  });

  it("takes the team's rules and ignores out of a preset's call", () => {
    const files = {
      "node_modules/their-config/index.js": `module.exports = ({ rules, ignores }) => [{ ignores }, { rules }];`,
      [CONFIG]: `import theirs from "their-config";
        export default theirs({ ignores: ["old"], rules: { "no-debugger": "off" } });`,
      "a.js": "debugger;\n",
      "old/a.js": "",
    };
    const folder = createProject({ config: false, files });
    linted(folder, "init --migrate");
    expect(read(folder, CONFIG)).not.toContain("their");
    const found = findings(folder);
    expect([found["a.js"], found["old/a.js"]]).toEqual([[], undefined]);
  });

  it("refers to a framework before linted and to the team's own config after it, and runs no rule twice", () => {
    const files = {
      ".nuxt/eslint.config.mjs": `export default async (...configs) =>
        [{ languageOptions: { globals: { useTea: "readonly" } }, rules: { "no-empty": "off" } }, ...configs.flat()];`,
      "own.js": `export default [{ files: ["**/*.ts"], rules: { "no-debugger": "off", "no-unused-vars": "warn" } }];\n`,
      [CONFIG]: `import withNuxt from "./.nuxt/eslint.config.mjs";\nimport own from "./own.js";
        export default withNuxt(own);`,
      "a.js": "if (useTea()) {}\n",
      "b.ts": "debugger;\nconst b = 1;\nexport {};\n",
    };
    const folder = createProject({ config: false, files });
    linted(folder, "init --migrate");
    expect(read(folder, CONFIG)).not.toContain("useTea");
    expect(findings(folder)).toMatchObject({ "a.js": ["no-empty"], "b.ts": ["no-unused-vars?"] });
  });

  it("stays as it is under --yes, whose advice keeps Prettier's check, and is rewritten on a yes", () => {
    const manifest = `{ "type": "module", "prettier": {}, "scripts": { "lint": "prettier --check . && eslint ." } }`;
    const folder = createProject({
      config: false,
      files: { [CONFIG]: "export default [{}];\n", "package.json": manifest },
    });
    expect(linted(folder, "init --yes").stdout).toMatch(
      /init --migrate[^]*"prettier --check \. && linted"[^]*None of linted's rules/u,
    );
    expect(fs.existsSync(path.join(folder, `${CONFIG}.bak`))).toBe(false);

    const nodeFlags = preloading(
      "process.stdin.isTTY = process.stdout.isTTY = true; process.stdin.setRawMode = () => {};",
    );
    expect(linted(folder, "init", { input: "y\n", nodeFlags }).stdout).toContain('format: "prettier"');
    expect(read(folder, CONFIG)).toContain("export default linted({");
  });
});
