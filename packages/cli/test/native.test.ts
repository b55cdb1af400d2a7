import path from "node:path";
import { createProject, type Files } from "@linted/testkit";
import type { ESLint } from "eslint";
import { describe, expect, it } from "vitest";
import { SCREENS, TYPED_RULES, TYPESCRIPT_PREFIX } from "../dist/native/rules.js";
import { linted, preloading, report, TELL_LOADED } from "./command.js";
import { CORE_FAULTS, GLOBALS, TYPED_SAMPLES, UNTYPED_FAULTS } from "./native-samples.js";

const STRICT = JSON.stringify({ compilerOptions: { strict: true, target: "esnext", lib: ["esnext", "dom"], types: [] } });
const FLOATS = "export const later = async () => {};\nlater();\n";
const FLOATING = "@typescript-eslint/no-floating-promises";

/** tsgolint has its own words and columns, and all else must be as ESLint has it. */
function comparable(results: ESLint.LintResult[]) {
  const essence = (messages: ESLint.LintResult["messages"]) => messages
    .map(message => (TYPED_RULES.has(message.ruleId ?? "") ? { ruleId: message.ruleId, line: message.line, severity: message.severity, fix: message.fix } : message))
    .sort((one, other) => one.line - other.line || String(one.ruleId).localeCompare(String(other.ruleId)));
  return results.map(result => ({ ...result, messages: essence(result.messages), suppressedMessages: essence(result.suppressedMessages) }));
}

/** Lints with both engines, which must agree, and gives each file's rules. */
function agreed(cwd: string, flags = "", call = {}) {
  const native = report(cwd, `--no-cache ${flags}`, call);
  expect(comparable(native.results)).toEqual(comparable(report(cwd, `--no-cache --engine eslint ${flags}`).results));
  const rules = native.results.map(({ filePath, messages }) => [path.relative(cwd, filePath).replaceAll(path.sep, "/"), messages.map(({ ruleId }) => ruleId)]);
  return { ...native, rules: Object.fromEntries(rules) };
}

function prefixed(samples: object) {
  return Object.keys(samples).map(name => TYPESCRIPT_PREFIX + name);
}

describe("the rules that go native", () => {
  it("all have samples", () => {
    expect([...SCREENS.keys()].filter(ruleId => ![...Object.keys(CORE_FAULTS), ...prefixed(UNTYPED_FAULTS)].includes(ruleId))).toEqual([]);
    expect([...TYPED_RULES].filter(ruleId => !prefixed(TYPED_SAMPLES).includes(ruleId))).toEqual([]);
  });

  it("find what ESLint finds without types, in every kind of script", () => {
    const files: Files = {};
    for (const [name, code] of Object.entries(CORE_FAULTS)) Object.assign(files, { [`core/${name}.js`]: code, [`core/${name}.ts`]: code });
    for (const [name, code] of Object.entries(UNTYPED_FAULTS)) {
      for (const ending of ["ts", "d.ts", "test.js"]) files[`ts/${name}.${ending}`] = code;
    }
    const { rules, stderr } = agreed(createProject({ files, config: "linted({ format: false, typeAware: false })" }));
    expect(stderr).toBe("");
    for (const name of Object.keys(CORE_FAULTS)) expect.soft(rules[`core/${name}.js`]).toContain(name);
    for (const name of Object.keys(UNTYPED_FAULTS)) expect.soft([...rules[`ts/${name}.ts`], ...rules[`ts/${name}.test.js`]]).toContain(TYPESCRIPT_PREFIX + name);
  });

  it("find what ESLint finds with types, and pass what it passes", () => {
    const files: Files = { "tsconfig.json": STRICT, "globals.d.ts": GLOBALS };
    for (const [name, [faulty = "", sound = ""]] of Object.entries(TYPED_SAMPLES)) {
      Object.assign(files, { [`faulty/${name}.ts`]: `${faulty}\nexport {};\n`, [`sound/${name}.ts`]: `${sound}\nexport {};\n` });
    }
    const { rules, stderr } = agreed(createProject({ files }));
    expect(stderr).toBe("");
    for (const name of Object.keys(TYPED_SAMPLES)) {
      expect.soft(rules[`faulty/${name}.ts`]).toContain(TYPESCRIPT_PREFIX + name);
      expect.soft(rules[`sound/${name}.ts`]).not.toContain(TYPESCRIPT_PREFIX + name);
    }
  });
});

describe("the native engine", () => {
  it("parses no file that has only native findings, and places them as ESLint does", () => {
    const files = { "tsconfig.json": STRICT, "a.ts": `\uFEFF// é😀\r\nexport const b = ["😀", Date] as any; ${FLOATS.replace("\n", "\r\n/* 😀 */ ")}` };
    const { results, stderr } = agreed(createProject({ files }), "a.ts", { nodeFlags: TELL_LOADED });
    expect(stderr).toBe("loaded: typescript\n");
    expect(results[0]?.messages.at(-1)).toMatchObject({ ruleId: FLOATING, line: 3, column: 10, endLine: 3, endColumn: 17 });
  });

  it("leaves directives to ESLint, and heeds nothing that is meant for oxlint", () => {
    const files = {
      "tsconfig.json": STRICT,
      ".oxlintrc.json": JSON.stringify({ rules: { "no-debugger": "off" }, ignorePatterns: ["*.ts"] }),
      "line.ts": FLOATS.replace("\nlater", `\n// eslint-disable-next-line ${FLOATING} -- on purpose\nlater`),
      "block.ts": `/* eslint-disable */\n${FLOATS}/* eslint-enable */\nlater();\n`,
      "unused.ts": `// eslint-disable-next-line ${FLOATING}, no-debugger\nexport {};\n`,
      "inline.ts": `/* eslint ${FLOATING}: "off", no-console: "error" */\n${FLOATS}console.log();\n`,
      "global.js": "/* global known */\nknown(unknown);\n",
      "foreign.ts": `/* oxlint-disable */\n${FLOATS}debugger;\n`,
      "broken.ts": "export const = 1;\n",
      "decorated.js": "@Date\nclass A {}\nexport default A;\n",
      "generated.ts": `// @generated\n${FLOATS}`,
    };
    expect(agreed(createProject({ files })).rules).toMatchObject({
      "line.ts": [],
      "block.ts": [FLOATING],
      "unused.ts": [null],
      "inline.ts": ["no-console"],
      "global.js": ["no-undef"],
      "foreign.ts": [FLOATING, "no-debugger"],
      "broken.ts": [null],
      "decorated.js": [null],
      "generated.ts": [],
    });
  });

  it("follows overrides, options, flags and other people's plugins", () => {
    const config = `[...linted({ format: false, ts: { rules: { "${FLOATING}": ["warn", { ignoreVoid: false }], eqeqeq: ["error", "always"] } } }), {
      files: ["typed.ts"],
      plugins: { own: { rules: { typed: { create: context => ({
        Program(node) { if (context.sourceCode.parserServices.program) context.report({ node, message: "It has types." }); },
      }) } } } },
      rules: { "own/typed": "error" },
    }]`;
    const files = { "tsconfig.json": STRICT, "a.ts": "void Promise.resolve(Date.now() == null);\ndebugger;\nawait 1;\nexport {};\n", "typed.ts": "export {};\n" };
    const { rules } = agreed(createProject({ config, files }), "-A no-debugger -W @typescript-eslint/await-thenable");
    expect(rules["a.ts"]).toEqual(expect.arrayContaining([FLOATING, "eqeqeq", "@typescript-eslint/await-thenable"]));
    expect(rules["typed.ts"]).toEqual(["own/typed"]);
  });

  it("refuses a wrong option or rule as ESLint does", () => {
    for (const rules of [`"${FLOATING}": ["error", { wrong: 1 }]`, "'@typescript-eslint/wrong': 'error'"]) {
      const cwd = createProject({ config: `[...linted(), { files: ["*.ts"], rules: { ${rules} } }]`, files: { "a.ts": FLOATS } });
      expect(linted(cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining("wrong") });
    }
  });

  it("fixes as ESLint does", () => {
    const files = { "tsconfig.json": STRICT, "a.ts": `let a = 'b'\r\nexport const c = { a: a };\r\n${FLOATS}`, "b.ts": "export const d = (e: string) => e.indexOf(\"f\") !== -1;\n" };
    const { results } = agreed(createProject({ config: "linted()", files }), "--fix-dry-run --fix-suggestions @typescript-eslint/prefer-includes *.ts");
    expect(results.map(({ output }) => output)).toEqual([expect.stringContaining("const a = \"b\";\r\n"), "export const d = (e: string) => e.includes(\"f\");\n"]);
  });

  it("serves old, loose, broken, referenced and missing tsconfigs, and files outside them", () => {
    const user = (from: string) => `import { later } from "${from}";\nlater();\nexport const f = (a: string) => a?.length;\n`;
    const files = {
      "old/tsconfig.json": JSON.stringify({ compilerOptions: { baseUrl: "src", moduleResolution: "node", target: "es5", lib: ["es2020"] }, include: ["src"] }),
      "old/src/lib/later.ts": FLOATS,
      "old/src/user.ts": user("lib/later"),
      "old/.scripts/stray.ts": user("lib/later"),
      "broken/tsconfig.json": JSON.stringify({ extends: "./missing.json", compilerOptions: { strict: true, types: ["missing"] } }),
      "broken/user.ts": `${user("../old/src/lib/later")}import { gone } from "gone";\ngone();\n`,
      "solution/tsconfig.json": JSON.stringify({ files: [], references: [{ path: "./tsconfig.app.json" }] }),
      "solution/tsconfig.app.json": JSON.stringify({ compilerOptions: { strict: true, paths: { "@/*": ["../old/src/*"] } } }),
      "solution/user.ts": user("@/lib/later"),
      "none/user.ts": user("../old/src/lib/later"),
    };
    const { rules, stderr } = agreed(createProject({ files }), "**/*.ts", { nodeFlags: TELL_LOADED });
    expect(stderr).toMatch(/^linted: [^\n]*cannot be read in full[^\n]*\nloaded: typescript\n$/u);
    for (const file of ["old/src/user.ts", "old/.scripts/stray.ts"]) expect(rules[file]).toEqual([FLOATING]);
    for (const folder of ["broken", "solution", "none"]) expect(rules[`${folder}/user.ts`]).toEqual([FLOATING, "@typescript-eslint/no-unnecessary-condition"]);
  });

  it("reads deprecations as typescript-eslint does", () => {
    const files = {
      "tsconfig.json": STRICT,
      "base.ts": "/** @deprecated Pass a number. */\nexport function f(a: string): 1;\nexport function f(b: number): 2;\nexport function f(c: unknown) { return c; }\n"
        + "export class A {\n  /** @deprecated Gone soon. */\n  b = 1;\n}\n",
      "user.ts": "import { A, f } from './base';\nexport class B extends A {\n  b = 2;\n}\nexport default [f, f(1)];\nf('');\nconsole.log(new B().b);\n",
    };
    const { results } = agreed(createProject({ files }), "user.ts");
    expect(results[0]?.messages.map(({ line, column }) => [line, column])).toEqual([[6, 1], [7, 21]]);
  });

  it("leaves components, and the files that import one, to ESLint on a second thread", () => {
    const files = {
      ...Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`Part${index}.svelte`, `<script lang="ts">\n${FLOATS}</script>\n`])),
      "Card.svelte": "<script lang=\"ts\" module>\n  export const later = async () => {};\n</script>\n",
      "user.ts": "import { later } from './Card.svelte';\nlater();\n",
    };
    expect(agreed(createProject({ files, uses: ["svelte"] })).rules).toMatchObject({ "user.ts": [FLOATING], "Part19.svelte": [FLOATING] });
  });

  it("falls back where the binaries are missing, and says so once for each", () => {
    const nodeFlags = preloading(`
      import Module from "node:module";
      const resolve = Module._resolveFilename;
      Module._resolveFilename = (request, ...rest) => resolve(request.replace(/^oxlint/, "absent"), ...rest);
    `);
    const cwd = createProject({ files: { "tsconfig.json": JSON.stringify({ include: ["a.ts"] }), "a.ts": `${FLOATS}debugger;\n`, "b.ts": FLOATS } });
    const { rules, stderr } = agreed(cwd, "", { nodeFlags });
    expect(rules).toMatchObject({ "a.ts": [FLOATING, "no-debugger"], "b.ts": [FLOATING] });
    expect(stderr.match(/rules of \w+.*not installed/gu)).toHaveLength(2);
  });

  it("falls back where a tsconfig cannot serve, and says so", () => {
    const cwd = createProject({ files: { "tsconfig.json": JSON.stringify({ compilerOptions: { moduleResolution: "classic" } }), "a.ts": FLOATS } });
    expect(agreed(cwd)).toMatchObject({ rules: { "a.ts": [FLOATING] }, stderr: expect.stringContaining("in the classic way") });
  });

  it("is one of two", () => {
    expect(linted(".", "--engine eslnt")).toMatchObject({ status: 2, stderr: expect.stringContaining("Did you mean \"eslint\"?") });
  });
});
