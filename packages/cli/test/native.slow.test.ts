import fs from "node:fs";
import path from "node:path";
import { createProject, type Files, findings, linted, preloading, read, report, TELL_PROGRAMS } from "@linted/testkit";
import type { ESLint } from "eslint";
import { describe, expect, it } from "vitest";
import { MISLED_BY_ANY } from "../../ts/dist/internal.js";
import { TSGOLINT_RULES, TYPESCRIPT_PREFIX } from "../dist/native/rules.js";
import { GLOBALS, TYPED_SAMPLES } from "./native-samples.js";

const STRICTEST = 'linted({ format: false, presets: ["strictest"] })';
const STRICT = JSON.stringify({
  compilerOptions: { strict: true, target: "esnext", lib: ["esnext", "dom"], types: [] },
});
const WITH_JSX = STRICT.replace('"strict"', '"jsx":"preserve","strict"');
const FLOATS = "export const later = async () => {};\nlater();\n";
const FLOATING = "@typescript-eslint/no-floating-promises";

/** tsgolint has its own words and columns, and all else must be as ESLint has it. */
function comparable(results: ESLint.LintResult[]) {
  const isNative = (ruleId: string) => TSGOLINT_RULES.has(ruleId);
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

describe("the rules that go native", () => {
  it("have samples, where they are on by default", () => {
    const sampled = Object.keys(TYPED_SAMPLES).map((name) => TYPESCRIPT_PREFIX + name);
    const defaults = (JSON.parse(linted(".", "rules --format json").stdout) as { ruleId: string; category?: string }[])
      .filter(({ ruleId, category }) => category !== undefined)
      .map(({ ruleId }) => ruleId);
    expect(defaults.filter((ruleId) => TSGOLINT_RULES.has(ruleId) && !sampled.includes(ruleId))).toEqual([]);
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

describe("the rules that need no types", () => {
  it("find what ESLint finds, under the user's own config", () => {
    const files = {
      "tsconfig.json": STRICT,
      "override.ts": "export class Box extends Set {\n  override has(item: number) {\n    return true;\n  }\n}\n",
      "spread.js": "export const f = (a, g) => g(...a?.list, { b: 1 });\n",
      "alias.ts": "const json = JSON;\njson();\n",
      "script.js": "export const a = 1;\n",
      "banned.ts": "export const now = Date.now();\n",
      "twice.json": '{ "a": 1, "a": 2 }\n',
    };
    const config = `[...linted({ format: false }),
      { files: ["script.js"], languageOptions: { sourceType: "commonjs" } },
      { files: ["alias.ts"], rules: { "no-obj-calls": "error" } },
      {
        files: ["banned.ts"],
        languageOptions: { globals: { Date: "off" }, parserOptions: { lib: [] } },
        rules: { "no-undef": "error" },
      },
    ]`;
    expect(agreed(createProject({ files, config }))).toMatchObject({
      stderr: "",
      rules: {
        "override.ts": ["@typescript-eslint/no-unused-vars"],
        "spread.js": ["no-unsafe-optional-chaining"],
        "alias.ts": ["no-obj-calls"],
        "script.js": [null],
        "banned.ts": ["no-undef"],
        "twice.json": ["jsonc/no-dupe-keys"],
      },
    });
  });

  it("get the compiler's syntax errors", () => {
    const files = {
      "decorator.ts": "export abstract class A {\n  @mark abstract size(): number;\n}\n",
      "modifier.ts": "export const a = { public size() {} };\n",
      "heritage.ts": "export interface A extends a() {}\n",
    };
    const { rules } = agreed(createProject({ files }), "*.ts");
    expect(Object.values(rules)).toEqual([[null], [null], [null]]);
  });
});

describe("a disable comment", () => {
  const DECLARED = `declare const flag: boolean, list: string[], bag: { a: { b: 1 } }, loose: any;
declare function load(): Promise<number>;
declare function on(listener: (event: 1) => void): void;
declare function Button(props: { onClick: () => void }): null;
declare function mark(...all: unknown[]): void;
type One = 1;
type Two = 2;
`;
  /** Code over several lines, with the rule that finds something in it. */
  const SPREAD_OUT = [
    ["no-floating-promises", "load().then(() => {\n  void load();\n});"],
    ["no-floating-promises", "flag &&\n  load();"],
    ["no-misused-promises", "on(async (\n  event,\n) => {\n  await load();\n});"],
    ["no-misused-promises", "on(async function (\n  event,\n): Promise<void> {});"],
    ["no-misused-promises", "<Button\n  onClick={\n    async () => {}\n  }\n/>;"],
    ["no-misused-promises", "const o: { a: () => void } = {\n  a:\n    async (\n    ) => {},\n};"],
    ["no-misused-promises", "class A extends Set {\n  async clear(\n  ): Promise<void> {}\n}"],
    ["no-unnecessary-condition", "bag\n  .a\n  ?.b;"],
    ["only-throw-error", "throw (\n  list\n);"],
    ["promise-function-async", "const f = (\n  a: 1,\n) => load();"],
    ["promise-function-async", "class A {\n  @mark\n  b() {\n    return load();\n  }\n}"],
    ["strict-boolean-expressions", "list\n  .filter(\n    () => list,\n  );"],
    ["consistent-type-exports", "const a = 1;\nexport {\n  a,\n  One,\n  Two,\n};"],
    ["no-unsafe-assignment", "const a =\n  (\n    loose\n  );"],
  ];

  it("hides what it hides under ESLint, on whichever line it stands", () => {
    const files: Files = { "tsconfig.json": WITH_JSX };
    for (const [index, [name, code]] of SPREAD_OUT.entries()) {
      const lines = code.split("\n");
      for (let line = 0; line <= lines.length; line += 1) {
        const placed = lines.toSpliced(line, 0, `// eslint-disable-next-line ${TYPESCRIPT_PREFIX}${name}`);
        files[`${index}/${line}.tsx`] = `${DECLARED}${placed.join("\n")}\n\nexport {};\n`;
      }
    }
    const rules = Object.fromEntries(SPREAD_OUT.map(([name]) => [TYPESCRIPT_PREFIX + name, "error"]));
    rules[`${TYPESCRIPT_PREFIX}no-misused-promises`] = ["error", { checksVoidReturn: true }];
    const cwd = createProject({ files, config: `linted({ format: false, rules: ${JSON.stringify(rules)} })` });
    function hiddenBy(engine: string) {
      const { results, stderr } = report(cwd, `--no-cache --engine ${engine} **/*.tsx`);
      expect(stderr).toBe("");
      const placesOf = (messages: ESLint.LintResult["messages"]) =>
        messages
          .filter(({ ruleId }) => (ruleId ?? "") in rules)
          .map(({ ruleId, line }) => `${ruleId}:${line}`)
          .sort();
      const entries = results.map(({ filePath, messages, suppressedMessages }) => [
        path.relative(cwd, filePath),
        { shown: placesOf(messages), hidden: placesOf(suppressedMessages) },
      ]);
      return Object.fromEntries(entries) as Record<string, Record<"hidden" | "shown", string[]>>;
    }
    const wanted = hiddenBy("eslint");
    expect(hiddenBy("native")).toEqual(wanted);
    const hiding = Object.keys(wanted).filter((file) => wanted[file].hidden.length > 0);
    expect(hiding.map((file) => Number(path.dirname(file))).sort((a, b) => a - b)).toEqual([...SPREAD_OUT.keys()]);
  });

  it("is none in the text of JSX", () => {
    const files = {
      "a.tsx": `export const id = <T,>(a: T) => <p>\n// eslint-disable-next-line\n</p>; ${FLOATS.replace("\n", "")}`,
    };
    expect(agreed(createProject({ files })).rules["a.tsx"]).toContain(FLOATING);
  });
});

describe("the options that TypeScript 7 lacks", () => {
  const MAILER =
    "declare function send(): Promise<void>;\ndeclare namespace send { function all(): Promise<void>; }\nexport = send;\n";
  const tsconfig = (compilerOptions: object) =>
    JSON.stringify({ compilerOptions: { strict: true, types: [], ignoreDeprecations: "6.0", ...compilerOptions } });
  const COMMONJS = { module: "commonjs", target: "es2020" };
  const OLD_COMPILER = { "node_modules/typescript/package.json": '{ "version": "5.9.2" }' };

  it.each([
    [
      "is turned off",
      { "tsconfig.json": tsconfig({ ...COMMONJS, esModuleInterop: false, allowSyntheticDefaultImports: false }) },
    ],
    ["is off by default", { "tsconfig.json": tsconfig(COMMONJS), ...OLD_COMPILER }],
  ])("lose no finding where esModuleInterop %s, and cost a program only where it matters", (_, setUp) => {
    const files = {
      ...setUp,
      "node_modules/mailer/index.d.ts": MAILER,
      "old.d.ts": `declare module "declared" {\n${MAILER.replaceAll("declare ", "")}}\n`,
      "call.ts": 'import * as send from "mailer";\nsend();\nexport const again = () => send();\n',
      "importer.ts": 'import { again } from "./call";\nagain();\n',
      "ambient.ts": 'import * as send from "declared";\nsend();\n',
      "passing.ts": 'export * as send from "mailer";\n',
      "passed.ts": 'import { send } from "./passing";\nsend();\n',
      "dynamic.ts": 'export async function later() {\n  (await import("mailer"))();\n}\n',
      "member.ts": 'import * as send from "mailer";\nsend.all();\n',
    };
    const cwd = createProject({ files });
    const floating = ["call", "importer", "ambient", "passed", "dynamic", "member"].map((name) => [
      `${name}.ts`,
      [FLOATING],
    ]);
    expect(agreed(cwd).rules).toMatchObject(Object.fromEntries(floating));
    expect(agreed(cwd, "member.ts").stderr).toBe("");
  });

  it("lose no finding under old targets, modules, syntax and resolution", () => {
    const options = {
      es5: { target: "es5", module: "commonjs", downlevelIteration: true },
      amd: { module: "amd", moduleResolution: "node10", outFile: "all.js" },
      system: { module: "system", moduleResolution: "node10" },
      none: { module: "none", moduleResolution: "node10" },
      sloppy: { ...COMMONJS, alwaysStrict: false },
      based: { ...COMMONJS, baseUrl: ".", moduleResolution: "node10", preserveSymlinks: true },
    };
    const files: Files = {
      "node_modules/hidden/package.json": '{ "exports": { ".": "./other.js" } }',
      "node_modules/hidden/deep.d.ts": "export declare module Old { function load(): Promise<void>; }\n",
    };
    for (const [name, own] of Object.entries(options)) {
      files[`${name}/tsconfig.json`] = tsconfig({ moduleResolution: "node10", ...own });
      files[`${name}/a.ts`] =
        'import { Old } from "hidden/deep";\nOld.load();\nexport const b = [1].find(Boolean)?.toFixed();\n';
      files[`${name}/b.ts`] = 'import { Old } from "hidden/deep" assert { type: "x" };\nOld.load();\n';
    }
    const { rules, stderr } = agreed(createProject({ files }), "**/*.ts");
    expect(stderr).toBe("");
    expect(Object.values(rules)).toEqual(Array.from({ length: 12 }, () => [FLOATING]));
  });

  it("lose no finding under Yarn's Plug'n'Play", () => {
    const nodeFlags = preloading('process.versions.pnp = "3";');
    expect(agreed(createProject({ files: { "a.ts": FLOATS } }), "", { nodeFlags })).toMatchObject({
      rules: { "a.ts": [FLOATING] },
      stderr: expect.stringContaining("Plug'n'Play"),
    });
  });
});

describe("an import that leads nowhere", () => {
  it("hides the findings that rest on it, and no others", () => {
    const resting = `import { Base, db, type Handler, type Row } from "./not-generated";
export const titles = db.posts().map((post) => post.title.trim());
export const handle: Handler = ({ query }) => \`\${query.id}\`;
export const make = (): Handler => { return (request) => request.body(); };
class Refusal extends Base { describe() { return this.code + 1; } }
export const refuse = () => { throw new Refusal(); };
export const reject = (row: Row) => Promise.reject(row);
type Rows = Row[];
function first(rows: Rows) { return [rows[0]]; }
for (const each of first([])) db.save(each as Row, async (done) => { const { a } = done; return a.b; });
export const List = () => <ul onClick={(event) => event.stop()} />;
export const nothing = <></>;
db.each(({ id }) => { console.warn({ id }); });
`;
    const own = `import { db } from "./not-generated";
export const fail = (why: string) => new Promise((_, reject) => { reject(why); });
export const size = (text: string): number => JSON.parse(text);
db.each((row) => {
  if (row.isOld) throw "old";
  void Promise.resolve().catch((error) => { void error.code; });
});
export const named = (row: object) => \`\${row}\`;
`;
    const script = (code: string) => `<script lang="ts">\nimport { rows } from "./not-generated";\n${code}</script>\n`;
    const files = {
      "tsconfig.json": WITH_JSX,
      "resting.tsx": resting,
      "own.ts": own,
      "List.svelte": `${script('JSON.parse("1").size = 1;\n')}{#each $rows as row (row)}{row.map((cell) => cell.text)}{/each}\n`,
    };
    const cwd = createProject({ files, uses: ["svelte"] });
    const typedIn = (engine: string) =>
      report(cwd, `--no-cache --engine ${engine} *.{ts,tsx,svelte}`).results.map(({ messages }) =>
        messages
          .filter(({ ruleId }) => MISLED_BY_ANY.test(ruleId ?? ""))
          .map(({ ruleId, line }) => `${ruleId?.slice(TYPESCRIPT_PREFIX.length)}:${line}`),
      );
    const wanted = [
      ["no-unsafe-member-access:3"],
      [
        "prefer-promise-reject-errors:2",
        "no-unsafe-return:3",
        "only-throw-error:5",
        "no-unsafe-member-access:6",
        "restrict-template-expressions:8",
      ],
      [],
    ];
    expect([typedIn("native"), typedIn("eslint")]).toEqual([wanted, wanted]);
  });
});

describe("the native engine", () => {
  it("places tsgolint's findings as ESLint does", () => {
    const files = {
      "tsconfig.json": STRICT,
      "a.ts": `\uFEFF// é😀\r\nexport const b = ["😀", Date] as any; ${FLOATS.replace("\n", "\r\n/* 😀 */ ")}`,
    };
    const { results, stderr } = agreed(createProject({ files }), "a.ts");
    expect(stderr).toBe("");
    expect(results[0]?.messages.at(-1)).toMatchObject({
      ruleId: FLOATING,
      line: 3,
      column: 10,
      endLine: 3,
      endColumn: 18,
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
      const { status, stderr } = linted(cwd);
      expect([status, stderr]).toEqual([2, expect.stringContaining("wrong")]);
      expect(stderr).not.toContain("tsgolint");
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
    const { rules, stderr } = agreed(cwd, "**/*.ts");
    expect(stderr).toMatch(/^linted: [^\n]*cannot be read in full[^\n]*\n$/u);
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

  it("says that it is untested with another version of typescript-eslint", () => {
    const nodeFlags = preloading(`
      import fs from "node:fs";
      import { syncBuiltinESMExports } from "node:module";
      const { readFileSync } = fs;
      fs.readFileSync = (file, ...rest) => {
        const text = readFileSync(file, ...rest);
        const isManifest = /@typescript-eslint.eslint-plugin.package.json$/.test(String(file));
        return isManifest ? Buffer.from(JSON.stringify({ ...JSON.parse(text), version: "8.999.0" })) : text;
      };
      syncBuiltinESMExports();
    `);
    expect(linted(createProject({ files: { "a.ts": "" } }), "", { nodeFlags }).stderr).toContain(
      "untested with typescript-eslint 8.999.0",
    );
  });

  it("falls back where tsgolint is missing, and says so once", () => {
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
    expect(stderr.match(/rules of \w+.*not installed/gu)).toHaveLength(1);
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
