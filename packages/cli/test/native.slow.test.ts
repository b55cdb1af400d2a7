import fs from "node:fs";
import path from "node:path";
import { createProject, type Files } from "@linted/testkit";
import type { ESLint } from "eslint";
import { describe, expect, it } from "vitest";
import { OXLINT_RULES, SCREENS, TSGOLINT_RULES, TYPESCRIPT_PREFIX } from "../dist/native/rules.js";
import { findings, linted, preloading, read, report, TELL_LOADED, TELL_PROGRAMS } from "./command.js";
import {
  CORE_FAULTS,
  GLOBALS,
  JEST_FAULTS,
  MISSED_BY_OXLINT,
  TYPED_SAMPLES,
  UNTYPED_FAULTS,
} from "./native-samples.js";

const STRICTEST = 'linted({ format: false, presets: ["strictest"] })';
const STRICTEST_UNTYPED = 'linted({ format: false, typeAware: false, presets: ["strictest"] })';
const STRICT = JSON.stringify({
  compilerOptions: { strict: true, target: "esnext", lib: ["esnext", "dom"], types: [] },
});
const FLOATS = "export const later = async () => {};\nlater();\n";
const FLOATING = "@typescript-eslint/no-floating-promises";

/** A native tool has its own words and columns, and all else must be as ESLint has it. */
function comparable(results: ESLint.LintResult[]) {
  const isNative = (ruleId: string) => TSGOLINT_RULES.has(ruleId) || OXLINT_RULES.has(ruleId);
  const essence = (messages: ESLint.LintResult["messages"]) =>
    messages
      .map(({ ruleId, line, severity, fix, ...rest }) => ({
        ruleId,
        line,
        severity,
        fix,
        ...(!isNative(ruleId ?? "") && rest),
      }))
      .sort((one, other) => one.line - other.line || String(one.ruleId).localeCompare(String(other.ruleId)));
  return results.map((result) => ({
    ...result,
    messages: essence(result.messages),
    suppressedMessages: essence(result.suppressedMessages),
  }));
}

/** Lints with both engines, which must agree, and gives each file's rules. */
function agreed(cwd: string, flags = "", call = { nodeFlags: TELL_PROGRAMS }) {
  const native = report(cwd, `--no-cache ${flags}`, call);
  expect(comparable(native.results)).toEqual(comparable(report(cwd, `--no-cache --engine eslint ${flags}`).results));
  const rules = native.results.map(({ filePath, messages }) => [
    path.relative(cwd, filePath).replaceAll(path.sep, "/"),
    messages.map(({ ruleId }) => ruleId),
  ]);
  return { ...native, rules: Object.fromEntries(rules) };
}

function prefixed(samples: object) {
  return Object.keys(samples).map((name) => TYPESCRIPT_PREFIX + name);
}

describe("the rules that go native", () => {
  it("have samples, where they are on by default", () => {
    const jest = Object.keys(JEST_FAULTS).map((name) => `jest/${name}`);
    const sampled = [...Object.keys(CORE_FAULTS), ...prefixed(UNTYPED_FAULTS), ...prefixed(TYPED_SAMPLES), ...jest];
    const defaults = (JSON.parse(linted(".", "rules --format json").stdout) as { ruleId: string; category?: string }[])
      .filter(({ ruleId, category }) => category !== undefined && !ruleId.startsWith("svelte/"))
      .map(({ ruleId }) => ruleId);
    expect(
      defaults.filter((ruleId) => (SCREENS.has(ruleId) || TSGOLINT_RULES.has(ruleId)) && !sampled.includes(ruleId)),
    ).toEqual([]);
  });

  it("find what ESLint finds in suites, however they get their runner", () => {
    const heads = {
      global: "",
      jest: "import { describe, expect, it } from '@jest/globals';",
      vitest: "import { describe, expect, it } from 'vitest';",
    };
    const files: Files = {};
    for (const [name, code] of Object.entries(JEST_FAULTS)) {
      for (const [runner, head] of Object.entries(heads)) {
        const used = head.replaceAll(/(?:describe|expect|it),? /gu, (word) =>
          new RegExp(`\\b${word.replace(/\W+/u, "")}[.(]`, "u").test(code) ? word : "",
        );
        files[`${runner}/${name}.test.ts`] = `${used}\n${code}\n`;
      }
    }
    const { rules } = agreed(createProject({ files, config: STRICTEST_UNTYPED }));
    for (const name of Object.keys(JEST_FAULTS)) expect.soft(rules[`global/${name}.test.ts`]).toContain(`jest/${name}`);
  });

  it("stay with ESLint for the everyday code that oxlint misses", () => {
    const files = Object.fromEntries(Object.entries(MISSED_BY_OXLINT).map(([name, [, code = ""]]) => [name, code]));
    const config = `linted({
      format: false, typeAware: false, presets: ["strictest"], ts: { rules: { "getter-return": "error" } },
    })`;
    const { rules } = agreed(createProject({ files, config }));
    for (const [name, [ruleId]] of Object.entries(MISSED_BY_OXLINT)) expect.soft(rules[name], name).toContain(ruleId);
  });

  it("find what ESLint finds without types, in every kind of script", () => {
    const files: Files = {};
    for (const [name, code] of Object.entries(CORE_FAULTS)) {
      Object.assign(files, { [`core/${name}.js`]: code, [`core/${name}.ts`]: code });
    }
    for (const [name, code] of Object.entries(UNTYPED_FAULTS)) {
      for (const ending of ["ts", "d.ts", "test.js"]) files[`ts/${name}.${ending}`] = code;
    }
    const { rules, stderr } = agreed(createProject({ files, config: STRICTEST_UNTYPED }));
    expect(stderr).toBe("");
    for (const name of Object.keys(CORE_FAULTS)) expect.soft(rules[`core/${name}.js`]).toContain(name);
    for (const name of Object.keys(UNTYPED_FAULTS)) {
      expect.soft([...rules[`ts/${name}.ts`], ...rules[`ts/${name}.test.js`]]).toContain(TYPESCRIPT_PREFIX + name);
    }
  });

  it("find what ESLint finds with types, and pass what it passes", () => {
    const files: Files = { "tsconfig.json": STRICT, "globals.d.ts": GLOBALS };
    for (const [name, [faulty = "", sound = ""]] of Object.entries(TYPED_SAMPLES)) {
      Object.assign(files, {
        [`faulty/${name}.ts`]: `${faulty}\nexport {};\n`,
        [`sound/${name}.ts`]: `${sound}\nexport {};\n`,
      });
    }
    const { rules, stderr } = agreed(createProject({ files, config: STRICTEST }));
    expect(stderr).toBe("");
    for (const name of Object.keys(TYPED_SAMPLES)) {
      expect.soft(rules[`faulty/${name}.ts`]).toContain(TYPESCRIPT_PREFIX + name);
      expect.soft(rules[`sound/${name}.ts`]).not.toContain(TYPESCRIPT_PREFIX + name);
    }
  });
});

describe("the native engine", () => {
  it("parses no file that has only native findings, and places them as ESLint does", () => {
    const files = {
      "tsconfig.json": STRICT,
      "a.ts": `\uFEFF// é😀\r\nexport const b = ["😀", Date] as any; ${FLOATS.replace("\n", "\r\n/* 😀 */ ")}`,
    };
    const { results, stderr } = agreed(createProject({ files }), "a.ts", { nodeFlags: TELL_LOADED });
    expect(stderr).toBe("loaded: typescript\n");
    expect(results[0]?.messages.at(-1)).toMatchObject({
      ruleId: FLOATING,
      line: 3,
      column: 10,
      endLine: 3,
      endColumn: 17,
    });
  });

  it("leaves directives to ESLint, and heeds nothing that is meant for oxlint", () => {
    const files = {
      "tsconfig.json": STRICT,
      ".oxlintrc.json": JSON.stringify({ rules: { "no-debugger": "off" }, ignorePatterns: ["*.ts"] }),
      "line.ts": FLOATS.replace("\nlater", `\n// eslint-disable-next-line ${FLOATING} -- on purpose\nlater`),
      "block.ts": `/* eslint-disable */\n${FLOATS}/* eslint-enable */\nlater();\n`,
      "unused.ts": "// eslint-disable-next-line no-debugger\nexport {};\n",
      "any.ts": "// eslint-disable-next-line @typescript-eslint/no-explicit-any\nexport type A = any;\nexport type B = any;\n",
      "no-any.ts": "// eslint-disable-next-line @typescript-eslint/no-explicit-any\nexport type A = 1;\n",
      "quoted.ts": `export const a = \`\n// eslint-disable-next-line\`; ${FLOATS.replace("\n", "")}`,
      "options.ts": `/* eslint ${FLOATING}: ["error", { ignoreVoid: false }] */\n${FLOATS.replace("\nlater", "\nvoid later")}`,
      "added.ts": "/* eslint @typescript-eslint/require-await: 1 */\nexport const a = async () => 1;\n",
      "inline.ts": `/* eslint ${FLOATING}: "off", no-console: "error" */\n${FLOATS}console.log();\n`,
      "global.js": "/* global known */\nknown(unknown);\n",
      "foreign.ts": `/* oxlint-disable */\n${FLOATS}debugger;\n`,
      "broken.ts": "export const = 1;\n",
      "generated.ts": `// @generated\n${FLOATS}`,
    };
    const { rules, stderr } = agreed(createProject({ files }));
    expect(stderr).toBe("");
    expect(rules).toMatchObject({
      "any.ts": ["@typescript-eslint/no-explicit-any"],
      "no-any.ts": [null],
      "quoted.ts": [FLOATING],
      "options.ts": [FLOATING],
      "added.ts": ["@typescript-eslint/require-await"],
      "line.ts": [],
      "block.ts": [FLOATING],
      "unused.ts": [null],
      "inline.ts": ["no-console"],
      "global.js": ["no-undef"],
      "foreign.ts": [FLOATING, "no-debugger"],
      "broken.ts": [null],
      "generated.ts": [],
    });
  });

  it("never fails on a directive that the editor needs, and only warns of one that looks needless", () => {
    const next = (rule: string) => `// eslint-disable-next-line @typescript-eslint/${rule}\n`;
    const files = {
      "tsconfig.json": STRICT,
      "missed.ts": `declare const a: { m(): void };\n${next("unbound-method")}export const m = a["m"];\n`,
      "blanket.ts": 'declare const a: { m(): void };\n// eslint-disable-next-line\nexport const m = a["m"];\n',
      "moved.ts": `export const a = [1]\n  .concat(2)\n  ${next("no-unnecessary-condition")}  ?.length;\n`,
      "needless.ts": `${next("no-floating-promises")}export {};\n`,
    };
    const cwd = createProject({
      files,
      config: 'linted({ format: false, rules: { "@typescript-eslint/no-unnecessary-condition": "error" } })',
    });
    expect(findings(cwd, "--engine eslint *.ts")).toMatchObject({ "missed.ts": [], "blanket.ts": [], "moved.ts": [] });
    expect(findings(cwd, "*.ts")).toEqual({
      "missed.ts": [],
      "blanket.ts": [],
      "moved.ts": [],
      "needless.ts": [expect.stringMatching(/^Unused/u)],
    });
    expect(linted(cwd, "--fix --deny-warnings").status).toBe(0);
    for (const [name, text] of Object.entries(files)) expect(read(cwd, name)).toBe(text);
  });

  it("follows overrides, options, flags and other people's plugins", () => {
    const config = `[...linted({ format: false, ts: { rules: { "${FLOATING}": ["warn", { ignoreVoid: false }], eqeqeq: ["error", "always"] } } }), {
      files: ["typed.ts"],
      plugins: { own: { rules: { typed: { create: context => ({
        Program(node) { if (context.sourceCode.parserServices.program) context.report({ node, message: "It has types." }); },
      }) } } } },
      rules: { "own/typed": "error" },
    }]`;
    const files = {
      "tsconfig.json": STRICT,
      "a.ts": "void Promise.resolve(Date.now() == null);\ndebugger;\nawait 1;\nexport {};\n",
      "typed.ts": "export {};\n",
    };
    const { rules } = agreed(createProject({ config, files }), "-A no-debugger -W @typescript-eslint/await-thenable");
    expect(rules["a.ts"]).toEqual(expect.arrayContaining([FLOATING, "eqeqeq", "@typescript-eslint/await-thenable"]));
    expect(rules["typed.ts"]).toEqual(["own/typed"]);
  });

  it("refuses a wrong option or rule as ESLint does", () => {
    for (const rules of [`"${FLOATING}": ["error", { wrong: 1 }]`, "'@typescript-eslint/wrong': 'error'"]) {
      const cwd = createProject({
        config: `[...linted(), { files: ["*.ts"], rules: { ${rules} } }]`,
        files: { "a.ts": FLOATS },
      });
      expect(linted(cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining("wrong") });
    }
  });

  it("fixes as ESLint does", () => {
    const files = {
      "tsconfig.json": STRICT,
      "a.ts": `let a = 'b'\r\nexport const c = { a: a };\r\n${FLOATS}`,
      "b.ts": 'export const d = (e: string) => e.indexOf("f") !== -1;\n',
    };
    const more = {
      "c.ts": "export const g = (h: { i: 1 }) => h['i']\n",
      "d.ts": "export const j = (k?: { l: 1 }) => k!.l\n",
    };
    const config = 'linted({ presets: ["strictest"], rules: { "@typescript-eslint/dot-notation": "error" } })';
    const cwd = createProject({ config, files: { ...files, ...more } });
    const suggested = ["prefer-includes", "no-non-null-assertion"].map((name) => TYPESCRIPT_PREFIX + name).join();
    const { results, stderr } = agreed(cwd, `--fix-dry-run --fix-suggestions ${suggested} *.ts`);
    expect(stderr).toBe("");
    const parts = ['const a = "b";\r\n', 'e.includes("f");\n', "h.i;\n", "k?.l;\n"];
    expect(results.map(({ output }) => output)).toEqual(parts.map((part) => expect.stringContaining(part)));
  });

  it("serves old, loose, broken, referenced and missing tsconfigs, and files outside them", () => {
    const user = (from: string) =>
      `import { later } from "${from}";\nlater();\nexport const f = (a: string) => a?.length;\n`;
    const files = {
      "old/tsconfig.json": JSON.stringify({
        compilerOptions: { baseUrl: "src", moduleResolution: "node", target: "es5", lib: ["es2020"] },
        include: ["src"],
      }),
      "old/src/lib/later.ts": FLOATS,
      "old/src/user.ts": user("lib/later"),
      "old/.scripts/stray.ts": user("lib/later"),
      "broken/tsconfig.json": JSON.stringify({
        extends: "./missing.json",
        compilerOptions: { strict: true, types: ["missing"] },
      }),
      "broken/user.ts": `${user("../old/src/lib/later")}import { gone } from "gone";\ngone();\n`,
      "solution/tsconfig.json": JSON.stringify({ files: [], references: [{ path: "./tsconfig.app.json" }] }),
      "solution/tsconfig.app.json": JSON.stringify({
        compilerOptions: { strict: true, paths: { "@/*": ["../old/src/*"] } },
      }),
      "solution/user.ts": user("@/lib/later"),
      "none/user.ts": user("../old/src/lib/later"),
    };
    const cwd = createProject({ files, config: STRICTEST });
    const { rules, stderr } = agreed(cwd, "**/*.ts", { nodeFlags: TELL_LOADED });
    expect(stderr).toMatch(/^linted: [^\n]*cannot be read in full[^\n]*\nloaded: typescript\n$/u);
    for (const file of ["old/src/user.ts", "old/.scripts/stray.ts"]) expect(rules[file]).toEqual([FLOATING]);
    for (const folder of ["broken", "solution", "none"]) {
      expect(rules[`${folder}/user.ts`]).toEqual([FLOATING, "@typescript-eslint/no-unnecessary-condition"]);
    }
  });

  it("reads a project that is referenced and not built, through its link in node_modules", () => {
    const files = {
      "lib/package.json": JSON.stringify({ name: "lib", types: "dist/index.d.ts" }),
      "lib/tsconfig.json": JSON.stringify({
        compilerOptions: { strict: true, composite: true, outDir: "dist", rootDir: "src" },
        include: ["src"],
      }),
      "lib/src/index.ts": "export const later = async () => {};\n",
      "app/tsconfig.json": JSON.stringify({ compilerOptions: { strict: true }, references: [{ path: "../lib" }] }),
      "app/user.ts": 'import { later } from "lib";\nlater();\nexport const a: 1 = JSON.parse("1");\n',
    };
    const cwd = createProject({ files });
    fs.symlinkSync(path.join(cwd, "lib"), path.join(cwd, "node_modules/lib"), "junction");
    expect(agreed(cwd, "app/user.ts")).toMatchObject({
      rules: { "app/user.ts": [FLOATING, "@typescript-eslint/no-unsafe-assignment"] },
      stderr: "",
    });
  });

  it("reads imports from the code alone, and outlives a file that is nested too deeply", () => {
    const files = {
      "tsconfig.json": STRICT,
      "deep.ts": `export const deep = ${"[".repeat(40_000)}${"]".repeat(40_000)};\n`,
      "a.ts": `// import { gone } from "gone";\nexport const text = 'import { gone } from "gone"';\nexport const a: 1 = JSON.parse("1");\n`,
    };
    expect(findings(createProject({ files }), "a.ts")).toEqual({ "a.ts": ["@typescript-eslint/no-unsafe-assignment"] });
  });

  it("types components and their importers without a program", () => {
    const script = (code: string, markup = "") => `<script lang="ts">\n${code}</script>\n\n${markup}\n`;
    const later = "const later = async () => {};\n";
    const files = {
      "Card.svelte": '<script lang="ts" module>\n  export const later = async () => {};\n</script>\n',
      "user.ts": "import { later } from './Card.svelte';\nlater();\n",
      "Twin.svelte": script(`// é😀\n${later}later();\n`),
      "Twin.svelte.ts": "export const sooner = async () => {};\n",
      "twin-user.ts": "import { sooner } from './Twin.svelte';\nsooner();\n",
      "Markup.svelte": script(
        `${later}const open = {};\n`,
        "{#if open}{#await later()}…{/await}{/if}\n<button onclick={() => { later(); }}>Go</button>",
      ),
      "Props.svelte": script("interface Props { a: string; unused: string }\nconst { a }: Props = $props();\n", "{a}"),
      "Cast.svelte": script("const size = <number>JSON.parse('1') + 1;\n", "{size}"),
      "Store.svelte": script("import { writable } from 'svelte/store';\nconst count = writable(1);\n", "{count}"),
      "Quiet.svelte": script(
        `${later}// eslint-disable-next-line ${FLOATING}\nlater();\n`,
        `<!-- eslint-disable-next-line ${FLOATING} -->\n<p onblur={() => { later(); }}></p>\n<!-- eslint-disable-next-line -->\n<p onblur={() => { later(); }}></p>`,
      ),
      "Plain.svelte": `<script>\n${later}later();\n</script>\n`,
      "Broken.svelte": script("const = 1;\n"),
    };
    const { rules, stderr } = agreed(createProject({ files, uses: ["svelte"] }));
    expect(stderr).toBe("");
    expect(rules).toMatchObject({
      "user.ts": [FLOATING],
      "Twin.svelte": [FLOATING],
      "twin-user.ts": [FLOATING],
      "Markup.svelte": [FLOATING],
      "Props.svelte": ["svelte/no-unused-props"],
      "Store.svelte": ["svelte/require-store-reactive-access"],
      "Quiet.svelte": [],
      "Plain.svelte": [],
      "Broken.svelte": [null],
    });
  });

  it("resolves a component's imports as a bundler does, also under Node's rules", () => {
    const files = {
      "tsconfig.json": '{ "compilerOptions": { "strict": true, "module": "nodenext" } }',
      "jobs.svelte.ts": "export const jobs = $state([async () => {}]);\n",
      "Card.svelte": `<script lang="ts" module>\nimport { jobs } from './jobs.svelte';\nexport const [first] = jobs;\nawait first();\nfirst();\n</script>\n`,
      "user.ts": "import { first } from './Card.svelte';\nfirst();\n",
    };
    const { rules } = agreed(createProject({ files, uses: ["svelte"] }));
    expect(rules).toMatchObject({ "jobs.svelte.ts": [], "Card.svelte": [FLOATING], "user.ts": [FLOATING] });
  });

  it("follows the imports of a component with reactive names", () => {
    const files = {
      "Card.svelte": '<script lang="ts" context="module">\nexport const later = async () => {};\n</script>\n',
      "Old.svelte": `<script lang="ts">\nimport { later } from './Card.svelte';\nexport let n: number;\n$: job = n > 1 ? later : later;\n</script>\n\n<p on:blur={() => { job(); }}></p>\n`,
    };
    expect(agreed(createProject({ files, uses: ["svelte"] })).rules).toMatchObject({ "Old.svelte": [FLOATING] });
  });

  it("types a component that only an installed package imports", () => {
    const files = {
      "tsconfig.json": STRICT,
      "node_modules/kit/index.d.ts": 'export { later } from "./Card.svelte";\n',
      "node_modules/kit/Card.svelte": '<script lang="ts" module>\nexport const later = async () => {};\n</script>\n',
      "a.ts": "import { later } from 'kit';\nlater();\n",
    };
    expect(agreed(createProject({ files, uses: ["svelte"] })).rules).toMatchObject({ "a.ts": [FLOATING] });
  });

  it("checks small programs in one run of tsgolint, each with its own options and texts", () => {
    const indexing = "export const first = (names: Record<string, string>) => names.first?.length;\n";
    const tsconfig = (compilerOptions: object, include: string[]) =>
      JSON.stringify({ compilerOptions: { strict: true, lib: ["es2020"], ...compilerOptions }, include });
    const files = {
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "./a.json" }, { path: "./b.json" }] }),
      "a.json": tsconfig({}, ["a.ts"]),
      "b.json": tsconfig({ noUncheckedIndexedAccess: true }, ["b.ts"]),
      "a.ts": indexing,
      "b.ts": indexing,
      "lib/package.json": "{}",
      "lib/tsconfig.json": tsconfig({}, ["old.ts"]),
      "lib/old.ts": "/** @deprecated Gone soon. */\nexport declare function old(): void;\n",
      "lib/stray.ts": "import { old } from './old';\nold();\n",
      "app/package.json": "{}",
      "app/tsconfig.json": tsconfig({}, ["*.ts"]),
      "app/user.ts": "import { old } from '../lib/old';\nold();\n",
    };
    const nodeFlags = preloading(`
      import { subscribe } from "node:diagnostics_channel";
      subscribe("child_process", ({ process: child }) => child.on("spawn", () => console.error(child.spawnfile)));
    `);
    const { rules, stderr } = agreed(createProject({ files, config: STRICTEST }), "", { nodeFlags });
    expect(rules).toMatchObject({
      "a.ts": ["@typescript-eslint/no-unnecessary-condition"],
      "b.ts": [],
      "lib/stray.ts": [],
      "app/user.ts": ["@typescript-eslint/no-deprecated"],
    });
    // Only the package that deprecates is apart from its user.
    expect(stderr.match(/tsgolint(?:\.exe)?$/gmu)).toHaveLength(2);
  });

  it("passes over what a package deprecates itself, but not what it gets from another", () => {
    const deprecating = (name: string) => `/** @deprecated Gone soon. */\nexport declare function ${name}(): void;\n`;
    const files = {
      "tsconfig.json": STRICT,
      "node_modules/library/index.d.ts": deprecating("theirs"),
      "old.ts": deprecating("ours"),
      "own.ts": "import { ours } from './old';\nours();\n",
      "other.ts": "import { theirs } from 'library';\ntheirs();\n",
    };
    expect(agreed(createProject({ files })).rules).toMatchObject({
      "own.ts": [],
      "other.ts": ["@typescript-eslint/no-deprecated"],
    });
  });

  it("builds a program for a rule that tsgolint lacks, and says so once", () => {
    const files = { "a.ts": "export const bad_name = 1;\n", "b.ts": FLOATS };
    const { rules, stderr } = agreed(
      createProject({ files, config: 'linted({ format: false, presets: ["naming"] })' }),
    );
    expect(rules).toMatchObject({ "a.ts": ["@typescript-eslint/naming-convention"], "b.ts": [FLOATING] });
    expect(stderr).toMatch(/^linted: [^\n]*naming-convention, which tsgolint lacks[^\n]*\nbuilt a program\n$/u);
  });

  it("says that it is untested with another version of ESLint", () => {
    const nodeFlags = preloading(`
      import { createRequire } from "node:module";
      Object.defineProperty(createRequire(process.cwd() + "/")("eslint").ESLint, "version", { value: "10.99.0" });
    `);
    expect(linted(createProject({ files: { "a.js": "" } }), "", { nodeFlags }).stderr).toContain(
      "untested with ESLint 10.99.0",
    );
  });

  it("falls back where the binaries are missing, and says so once for each", () => {
    const nodeFlags = preloading(`
      import Module from "node:module";
      const resolve = Module._resolveFilename;
      Module._resolveFilename = (request, ...rest) => resolve(request.replace(/^oxlint/, "absent"), ...rest);
    `);
    const cwd = createProject({
      files: { "tsconfig.json": JSON.stringify({ include: ["a.ts"] }), "a.ts": `${FLOATS}debugger;\n`, "b.ts": FLOATS },
    });
    const { rules, stderr } = agreed(cwd, "", { nodeFlags });
    expect(rules).toMatchObject({ "a.ts": [FLOATING, "no-debugger"], "b.ts": [FLOATING] });
    expect(stderr.match(/rules of \w+.*not installed/gu)).toHaveLength(2);
  });

  it("falls back where a tsconfig cannot serve, and says so", () => {
    const cwd = createProject({
      files: { "tsconfig.json": JSON.stringify({ compilerOptions: { moduleResolution: "classic" } }), "a.ts": FLOATS },
    });
    expect(agreed(cwd)).toMatchObject({
      rules: { "a.ts": [FLOATING] },
      stderr: expect.stringContaining("in the classic way"),
    });
  });

  it("is one of two", () => {
    expect(linted(".", "--engine eslnt")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean "eslint"?'),
    });
  });
});
