import { createProject, linted } from "@linted/testkit";
import { describe, expect, it } from "vitest";

const CONFIG = `[
  ...linted({
    ignores: ["fixtures/**"],
    yml: false,
    css: ["styles/**"],
    categories: { pedantic: "warn" },
    noAutofix: ["prefer-const"],
    boundaries: { pino: ["logger/**"] },
    rules: { "@typescript-eslint/no-floating-promises": "warn", "prefer-const": (_, options) => ["warn", ...options] },
    js: { ignores: ["legacy/**"], rules: { "no-debugger": "off" } },
    ts: { rules: { "no-unused-vars": "warn" } },
  }),
  { files: ["src/**"], rules: { "prefer-const": "off" } },
  { name: "old code", ignores: ["old/"] },
]`;

const VENDORED = { "vendor/a.js": "", "slider.js": "/*! Slider v1.2.0 | MIT */\n" };

function explain(words: string) {
  const files = { ".gitignore": "*.log\n/out\n", "made.js": "// @generated\n", ...VENDORED };
  return linted(createProject({ config: CONFIG, files }), `explain ${words}`);
}

describe("linted explain", () => {
  it("says which scopes match, which wins, and what became of each override", () => {
    const { stdout } = explain("a.test.js");
    expect(stdout).toMatch(/^ {2}js +matches, and gives its defaults only\n {2}jest +wins/mu);
    expect(stdout).toMatch(/js\.rules +no-debugger: off +left out: jest outranks js/u);
    expect(stdout).toMatch(/no-floating-promises: warn +left out: the rule needs types/u);
    expect(stdout).toMatch(/categories +\{ pedantic: 'warn' \}\n +noAutofix .*prefer-const.*\n +boundaries .*pino/u);
  });

  it("traces a rule through defaults, options and the user's other configs", () => {
    const { stdout } = explain("src/a.js prefer-const");
    expect(stdout).toContain("prefer-const: off");
    expect(stdout).toMatch(
      /linted's default +\w+.*\n.*the `rules` option +warn.*\n +unnamed config 1 of eslint\.config\.js +your config +off/u,
    );
    expect(stdout).toMatch(/noAutofix[^]*a function of the default/u);
  });

  it("shows a preset as a layer", () => {
    const folder = createProject({ files: {}, config: `linted({ presets: ["limits"] })` });
    expect(linted(folder, "explain a.js max-depth").stdout).toMatch(/default +\w+ in js\/\S*limits/u);
  });

  it("follows a rule into the script of a page", () => {
    const folder = createProject({ files: { "a.html": "<script>a();</script>" } });
    expect(linted(folder, "explain a.html no-debugger").stdout).toMatch(
      /about the code block \S+\.c?js\.\n\nno-debugger: error/u,
    );
  });

  it("follows a rule to its twin", () => {
    expect(explain("a.ts no-unused-vars").stdout).toMatch(
      /^@typescript-eslint\/no-unused-vars: warn[^]*applies to its twin/mu,
    );
  });

  it.each([
    ["out/a.js", 'a .gitignore lists it ("/out"'],
    ["package-lock.json", "tools write such files"],
    ["fixtures/a.js", `the \`ignores\` option lists it ("fixtures/**"`],
    ["old/deep/a.js", `"old/" in old code`],
    ["a.yml", "the yml scope is off"],
    ["a.css", `leave it out (files: ["styles/**"])`],
    ["a.txt", "no scope matches .txt files"],
    ["legacy/a.js", "No scope takes it: the globs of the js scope leave it out"],
    ["vendor/a.js", 'a folder of vendored code ("vendor/"'],
    ["slider.js", "its banner marks it as a vendored library"],
    ["made.js", "its content marks it as generated"],
  ])("says why %s is not linted", (file, reason) => {
    expect(explain(file).stdout).toContain(reason);
  });

  it("offers the nearest rule", () => {
    expect(explain("a.js prefer-cost")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Did you mean "prefer-const"?`),
    });
  });

  it("reads a config in TypeScript", () => {
    const files = {
      "eslint.config.ts": `const name: string = "typed";\nexport default [{ name, rules: { eqeqeq: "warn" } }];\n`,
    };
    expect(linted(createProject({ config: false, files }), "explain a.js eqeqeq").stdout).toMatch(
      /typed +your config +warn/u,
    );
  });
});

describe("linted rules", () => {
  it("lists rules by scope and category, with the reason for each that is off", () => {
    const { stdout } = linted(createProject({ files: {} }), "rules ts correctness off");
    expect(stdout.match(/^\S.*(?= \(\d+\)$)/gmu)).toEqual(["ts (extends js): correctness", "ts (extends js): off"]);
    expect(stdout).toMatch(/@typescript-eslint\/no-floating-promises +needs types/u);
  });

  it("finds rules by a word, as JSON too", () => {
    const folder = createProject({ files: {} });
    expect(JSON.parse(linted(folder, "rules js debugger -f json").stdout)).toEqual([
      { scope: "js", ruleId: "no-debugger", category: expect.any(String) },
    ]);
    expect(linted(folder, "rules svelt3")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Did you mean "svelte"?`),
    });
  });
});
