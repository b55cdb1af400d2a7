import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { createProject, type Files, fix, lint, messagesIn, summarize, writeFiles } from "@linted/testkit";
import { ESLint, type Linter } from "eslint";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";

const FLOATING = "@typescript-eslint/no-floating-promises";
const stockParser: Linter.Parser = createRequire(import.meta.url)("@typescript-eslint/parser");

const SAVE = "export function save(): Promise<void> {\n  return Promise.resolve();\n}\n";
const SYNC_SAVE = "export function save(): void {\n  // Saved at once.\n}\n";
const floating = `${SAVE}save();\n`;

/** Draws a finding on line 2 only if the import resolves to a function that returns a promise. */
const callsSave = (specifier: string) => `import { save } from "${specifier}";\nsave();\n`;
const callsGlobal = "export {};\nflush();\n";
const FLUSH = "declare function flush(): Promise<void>;\n";
const found = [`${FLOATING}:2`];

function tsconfig(options = {}, rest = {}) {
  return JSON.stringify({
    compilerOptions: { strict: true, lib: ["es2020"], module: "preserve", ...options },
    ...rest,
  });
}

function warnings() {
  const spy = vi.spyOn(process, "emitWarning").mockReturnValue();
  onTestFinished(() => {
    spy.mockRestore();
  });
  return () => spy.mock.calls.map(([warning]) => String(warning));
}

/** One ESLint that lives on, as in an editor. */
function openEditor(files: Files, options: ESLint.Options = {}) {
  const folder = createProject({ files });
  const eslint = new ESLint({ cwd: folder, ...options });
  async function check(name: string, text = fs.readFileSync(path.join(folder, name), "utf8")) {
    const [result] = await eslint.lintText(text, { filePath: name });
    return result?.messages.map(summarize);
  }
  return { folder, check };
}

describe("finding a file's types", () => {
  it("needs no tsconfig, and sees ambient declarations and @types", async () => {
    expect(
      await lint({
        files: {
          "node_modules/@types/queue/index.d.ts": "declare function drain(): Promise<void>;\n",
          "types/globals.d.ts": FLUSH,
          "save.ts": SAVE,
          "a.ts": callsSave("./save.js"),
          "b.mts": callsGlobal,
          "c.tsx": "export const view = <p />;\ndrain();\n",
          "one.ts": "const job = 1;\nconsole.log(job);\n",
          "two.ts": "const job = Promise.resolve();\njob.then(console.log);\n",
        },
      }),
    ).toMatchObject({ "a.ts": found, "b.mts": found, "c.tsx": found, "one.ts": [], "two.ts": found });
  });

  it("gives files outside the tsconfig its aliases and ambient types, and keeps theirs from it", async () => {
    const strays = Array.from({ length: 12 }, (_, index) => `scripts/job${index}.ts`);
    const results = await lint({
      files: {
        "tsconfig.json": tsconfig({ paths: { "#app/*": ["./src/*"] } }, { include: ["src"] }),
        "src/save.ts": `${SAVE}declare global {\n  function flush(): Promise<void>;\n}\n`,
        "src/.well-known/route.ts": callsSave("#app/save"),
        "src/view.ts": "export {};\ndrain();\n",
        "src/view.tsx": callsGlobal,
        "scripts/globals.d.ts": "declare function drain(): Promise<void>;\n",
        "scripts/bin.ts": "#!/usr/bin/env node\ndrain();\n",
        ...Object.fromEntries(strays.map((name) => [name, callsSave("#app/save")])),
      },
    });
    for (const name of [...strays, "src/.well-known/route.ts", "src/view.tsx", "scripts/bin.ts"]) {
      expect(results[name], name).toEqual(found);
    }
    expect(results["src/view.ts"]).toEqual([]);
  });

  it("follows nested references, unbuilt ones too, and each package's own tsconfig or jsconfig", async () => {
    const alias = { paths: { "@/*": ["./src/*"] } };
    const packages = ["a", "b", "c", "d", "e"].map((name) => `packages/${name}`);
    const results = await lint({
      files: {
        "tsconfig.json": JSON.stringify({
          files: [],
          references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.all.json" }],
        }),
        "tsconfig.node.json": tsconfig({}, { include: ["vite.config.ts"] }),
        "tsconfig.all.json": JSON.stringify({
          files: [],
          references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.json" }],
        }),
        "tsconfig.app.json": tsconfig(alias, { include: ["src"], references: [{ path: "./lib" }] }),
        "vite.config.ts": callsSave("./src/save"),
        "src/save.ts": SAVE,
        "src/a.ts": callsSave("@/save"),
        "src/.hidden/b.ts": callsSave("@/save"),
        "src/c.ts": callsSave("../lib/dist/index"),
        "lib/tsconfig.json": tsconfig({
          composite: true,
          rootDir: "src",
          outDir: "dist",
          paths: { "~/*": ["./src/*"] },
        }),
        "lib/src/index.ts": 'export { save } from "~/save";\n',
        "lib/src/save.ts": SAVE,
        ...Object.fromEntries(
          packages.flatMap((folder, index) => [
            [`${folder}/${index === 0 ? "jsconfig" : "tsconfig"}.json`, tsconfig(alias)],
            [`${folder}/src/own.ts`, SAVE],
            [`${folder}/src/use.ts`, callsSave("@/own")],
          ]),
        ),
      },
    });
    const names = [
      "vite.config.ts",
      "src/a.ts",
      "src/.hidden/b.ts",
      "src/c.ts",
      ...packages.map((folder) => `${folder}/src/use.ts`),
    ];
    for (const name of names) expect(results[name], name).toEqual(found);
  });

  it("reads a tsconfig that was written for TypeScript 5, and deprecations in installed packages", async () => {
    expect(
      await lint({
        files: {
          "tsconfig.json": tsconfig({
            target: "es5",
            module: "commonjs",
            moduleResolution: "node",
            baseUrl: "src",
            importsNotUsedAsValues: "error",
          }),
          "node_modules/@types/queue/index.d.ts": `/** Writes all. */\n${FLUSH}/**\n * @deprecated Use flush.\n */\ndeclare function push(): void;\n`,
          "src/save.ts": SAVE,
          "src/a.ts": callsSave("save"),
          "src/b.ts": `${callsGlobal}push();\n`,
        },
      }),
    ).toMatchObject({ "src/a.ts": found, "src/b.ts": [...found, "@typescript-eslint/no-deprecated:3"] });
  });

  it("is not brought down by other files that are nested too deeply", async () => {
    const files = {
      "a.ts": floating,
      "chain.ts": `export const a = ""${".trim()".repeat(5000)};`,
      "nest.ts": `export const b = ${"[".repeat(9000)}${"]".repeat(9000)};`,
    };
    expect(await openEditor({ "tsconfig.json": tsconfig(), ...files }).check("a.ts")).toEqual([`${FLOATING}:4`]);
  });

  it("lints a linked file under each of its names", async () => {
    const folder = createProject({ files: { "tsconfig.json": tsconfig(), "src/a.ts": floating } });
    fs.symlinkSync(path.join(folder, "src"), path.join(folder, "mirror"), "junction");
    const results = await new ESLint({ cwd: folder }).lintFiles(["src/a.ts", "mirror/a.ts"]);
    expect(results.map(({ messages }) => messages.map(summarize))).toEqual([[`${FLOATING}:4`], [`${FLOATING}:4`]]);
  });
});

describe("a tsconfig that falls short", () => {
  it("trusts no annotation to rule out null where the project does not", async () => {
    const guard = "export function size(list: string[]): number {\n  return list ? list.length : 0;\n}\n";
    expect(
      await lint({
        config: 'linted({ format: false, presets: ["strictest"] })',
        files: {
          "loose/tsconfig.json": tsconfig({ strict: false }),
          "unsaid/tsconfig.json": tsconfig({ strict: undefined }),
          "new/tsconfig.json": tsconfig({ strict: undefined }),
          "new/node_modules/typescript/package.json": '{ "version": "7.1.0" }',
          "loose/a.ts": guard,
          "loose/b.ts": floating,
          "unsaid/a.ts": guard,
          "new/a.ts": guard,
        },
      }),
    ).toMatchObject({
      "loose/a.ts": [],
      "loose/b.ts": [`${FLOATING}:4`],
      "unsaid/a.ts": [],
      "new/a.ts": ["@typescript-eslint/no-unnecessary-condition:2"],
    });
  });

  it.each([
    ['{ "extends": "./.svelte-kit/tsconfig.json" }', /svelte-kit sync/u],
    ['{ "compilerOptions": { "strict": tru', /Mend it/u],
  ])("lints with types under %s, and gives the cure once", async (text, cure) => {
    const told = warnings();
    const results = await lint({
      files: {
        "tsconfig.json": text,
        "a.ts": floating,
        "b.ts": 'import type { Load } from "./$types";\nexport const load: Load = ({ params }) => params.id;\n',
      },
    });
    expect(results).toMatchObject({ "a.ts": [`${FLOATING}:4`], "b.ts": [] });
    expect(told()).toEqual([expect.stringMatching(cure)]);
  });

  it("still reports an `any` that the code is to blame for", async () => {
    const results = await lint({
      files: { "tsconfig.json": tsconfig(), "a.ts": 'missing.run();\nJSON.parse("{}").run = 1;\nexport {};\n' },
    });
    expect(results["a.ts"]).toEqual(["@typescript-eslint/no-unsafe-member-access:2"]);
  });
});

describe("in an editor", () => {
  const files = {
    "tsconfig.json": tsconfig({}, { include: ["src"] }),
    "src/save.ts": SAVE,
    "src/a.ts": callsSave("./save"),
  };

  it("lints unsaved text, files that are not on disk and blocks, and forgets them", async () => {
    const { check } = openEditor({ ...files, "src/notes.md": "" });
    expect(await check("src/a.ts", `\n${callsSave("./save")}`)).toEqual([`${FLOATING}:3`]);
    expect(await check("src/save.ts", SYNC_SAVE)).toEqual([]);
    expect(await check("src/a.ts")).toEqual(found);
    expect(await check("src/new.ts", callsSave("./save"))).toEqual(found);
    expect(await check("src/notes.md/0.ts", callsSave("./save"))).toEqual(found);
  });

  it("notices files that are edited, added and deleted, a changed tsconfig and an installed package", async () => {
    const { folder, check } = openEditor({
      ...files,
      "src/b.ts": callsGlobal,
      "src/c.ts": callsSave("@/save"),
      "src/d.ts": callsSave("store"),
    });
    async function across(name: string, change: () => void) {
      const before = await check(name);
      change();
      return [before, await check(name)];
    }
    const writing = (changes: Files) => () => writeFiles(folder, changes);
    expect(await across("src/b.ts", writing({ "src/types/env.d.ts": FLUSH }))).toEqual([[], found]);
    expect(await across("src/b.ts", () => fs.rmSync(path.join(folder, "src/types/env.d.ts")))).toEqual([found, []]);
    expect(await across("src/c.ts", writing({ "tsconfig.json": tsconfig({ paths: { "@/*": ["./src/*"] } }) }))).toEqual(
      [[], found],
    );
    expect(
      await across("src/d.ts", writing({ "node_modules/store/index.d.ts": "export function save(): Promise<void>;" })),
    ).toEqual([[], found]);
    expect(await across("src/a.ts", writing({ "src/save.ts": SYNC_SAVE }))).toEqual([found, []]);
  });

  it("judges each file by its own text and the saved text of the others, whatever came before", async () => {
    const { folder, check } = openEditor({ ...files, "stray.ts": callsSave("./src/save") });
    const step = fc.record({
      isSaved: fc.boolean(),
      isAsync: fc.boolean(),
      caller: fc.constantFrom("src/a.ts", "stray.ts"),
    });
    let isAsyncOnDisk = true;
    await fc.assert(
      fc.asyncProperty(step, async ({ isSaved, isAsync, caller }) => {
        const text = isAsync ? SAVE : SYNC_SAVE;
        if (isSaved) {
          writeFiles(folder, { "src/save.ts": text });
          isAsyncOnDisk = isAsync;
        }
        expect(await check("src/save.ts", `${text}save();\n`)).toEqual(isAsync ? [`${FLOATING}:4`] : []);
        expect(await check(caller)).toEqual(isAsyncOnDisk ? found : []);
      }),
      { seed: 7, numRuns: 15 },
    );
  });

  it("gives each pass of --fix the text of the one before", async () => {
    const fixed = await fix({
      files: { "tsconfig.json": tsconfig(), "a.ts": "let a   = 'x'\nlet b = {a:a}\nexport default b" },
    });
    expect(fixed["a.ts"]).toBe('const a = "x";\nconst b = { a };\nexport default b;\n');
  });
});

describe("programs", () => {
  async function programsOf(files: Files, config?: string) {
    const programs = new Map<string, unknown>();
    const spy = {
      create({ filename, sourceCode }: { filename: string; sourceCode: { parserServices?: { program?: unknown } } }) {
        programs.set(path.basename(filename), sourceCode.parserServices?.program ?? undefined);
        return {};
      },
    };
    const overrideConfig: Linter.Config = {
      files: ["**/*.{js,ts}"],
      plugins: { test: { rules: { spy } } },
      rules: { "test/spy": "error" },
    };
    await messagesIn(createProject({ files, config }), { overrideConfig });
    return programs;
  }
  const files = {
    "tsconfig.json": tsconfig({ allowJs: true }, { include: ["src"] }),
    ...Object.fromEntries(
      ["src/a.ts", "src/b.ts", "c.ts", "tools/d.ts", "src/e.test.js"].map((name) => [name, "\uFEFFexport {};\r\n"]),
    ),
  };

  it("are one for a tsconfig, one for all its strays, and none for JavaScript", async () => {
    const programs = await programsOf(files);
    expect(new Set(["a.ts", "b.ts"].map((name) => programs.get(name))).size).toBe(1);
    expect(new Set(["a.ts", "b.ts", "c.ts", "d.ts"].map((name) => programs.get(name))).size).toBe(2);
    expect([...programs]).toContainEqual(["e.test.js", undefined]);
  });

  it("are not built under typeAware: false", async () => {
    expect(new Set((await programsOf(files, "linted({ typeAware: false })")).values())).toEqual(new Set([undefined]));
  });
});

describe("beside other configs", () => {
  const files = {
    "tsconfig.json": tsconfig({}, { include: ["src"] }),
    "src/save.ts": SAVE,
    "stray.ts": callsSave("./src/save"),
    "a.test.js": "",
  };
  const sources = ["**/*.ts", "*.test.js"];

  it.each<[string, ESLint.Options]>([
    ["the stock parser comes after", { overrideConfig: { files: sources, languageOptions: { parser: stockParser } } }],
    [
      "projectService comes after",
      { overrideConfig: { files: sources, languageOptions: { parserOptions: { projectService: true } } } },
    ],
    [
      "the stock parser and project come before",
      { baseConfig: { files: sources, languageOptions: { parser: stockParser, parserOptions: { project: true } } } },
    ],
  ])("a stray has types where %s", async (_, options) => {
    const { check } = openEditor(files, options);
    expect(await check("stray.ts")).toEqual(found);
    expect(await check("stray.ts", `\n${files["stray.ts"]}`)).toEqual([`${FLOATING}:3`]);
    expect(await check("a.test.js")).toEqual([]);
  });

  it("rules know the config's globals", async () => {
    const { check } = openEditor(files, { overrideConfig: { files: sources, rules: { "no-undef": "error" } } });
    expect(await check("stray.ts", "/* global unused */\nconsole.log(documnet);\nwindow = 1;\n")).toEqual([
      "@typescript-eslint/no-unused-vars:1",
      "no-undef:2",
      "no-global-assign:3",
    ]);
  });

  it("the config can be printed", async () => {
    const config: unknown = await new ESLint({ cwd: createProject({ files }) }).calculateConfigForFile("stray.ts");
    expect(JSON.parse(JSON.stringify(config)).languageOptions.parser).toMatch(/^linted\/ts@/u);
  });
});
