import { fix, lint } from "@linted/testkit";
import { describe, expect, it } from "vitest";

const PEERS = ["eslint-plugin-better-tailwindcss", "eslint-plugin-jsdoc", "eslint-plugin-sonarjs", "tailwindcss"];

const lines = (...texts) => `${texts.join("\n")}\n`;
const withPreset = (preset, files, more = "") => ({
  config: `linted({ format: false, presets: ["${preset}"], ${more} })`,
  uses: PEERS,
  files,
});
const at = (ruleId, ...numbers) => numbers.map((number) => `${ruleId}:${number}`);

describe("naming", () => {
  const NAMING = "@typescript-eslint/naming-convention";
  const rejected = lines(
    "export const user_name = String(1);",
    "export interface IUser { name: string }",
    "export type TProps = string;",
    "export class basket { size = 1 }",
    "export const headers = { user_id: 1 };",
    "export const open = Math.random() > 1;",
  );

  it("checks case, type prefixes and boolean prefixes, and exempts names that are chosen elsewhere", async () => {
    expect(
      await lint(
        withPreset("naming", {
          "bad.ts": rejected,
          "bad.js": lines("export const user_name = 1;", "export class basket {}"),
          "good.ts": lines(
            'import { headers as some_import } from "./bad.js";',
            "export const { user_id } = some_import;",
            "export const { ok } = new Response();",
            'export const quoted = { "content-type": 1, "user_id": 2 };',
            "export const isOpen = ok, IS_DEBUG = ok, MAX_SIZE = 1;",
            "export interface IPAddress { text: string }",
            "export type Item<TValue> = TValue[];",
          ),
          "good.js": lines('import { user_name } from "./bad.js";', 'export const { a_b } = { "a_b": user_name };'),
        }),
      ),
    ).toEqual({
      "bad.ts": at(NAMING, 1, 2, 3, 4, 5, 6),
      "bad.js": at("linted-policy/names", 1, 2),
      "good.ts": [],
      "good.js": [],
    });
  });

  it("needs types for the boolean prefixes alone", async () => {
    expect(await lint(withPreset("naming", { "bad.ts": rejected }, "typeAware: false"))).toEqual({
      "bad.ts": at(NAMING, 1, 2, 3, 4, 5),
    });
  });
});

it("limits sets each limit, and relaxes them in tests, migrations and seeds", async () => {
  const calls = (count) => "run();\n".repeat(count);
  const sized = (over) =>
    lines(
      `export function wide(a, b, c, d${over ? ", e" : ""}) { return [a, b, c, d${over ? ", e" : ""}]; }`,
      `export function deep(a) { ${"if (a()) ".repeat(4 + over)}a(); }`,
      `export function branchy(a) { ${"if (a()) a(); ".repeat(19 + over)}}`,
      `export const day = a => a * ${over ? 86_400 : 2};`,
      `export function run() {\n${calls(98 + over)}}`,
      calls(296),
    );
  const over = sized(1);
  const found = await lint(
    withPreset(
      "limits",
      {
        "over.js": over,
        "within.js": sized(0),
        "a.test.js": over,
        "db/migrations/a.js": over,
        "db/seed.js": over,
        "checks/a.js": over,
        "a.ts": lines("export enum Port { Web = 80 }", "export const day = (a: number): number => a * 86_400;"),
      },
      'jest: ["checks/**"]',
    ),
  );
  expect(found).toEqual({
    "over.js": [
      "max-params:1",
      "max-depth:2",
      "complexity:3",
      "no-magic-numbers:4",
      "max-lines-per-function:5",
      "max-lines:401",
    ],
    "a.ts": ["@typescript-eslint/no-magic-numbers:2"],
    "within.js": [],
    "a.test.js": [],
    "db/migrations/a.js": [],
    "db/seed.js": [],
    "checks/a.js": [],
  });
});

it("imports sorts imports and exports, and never across a side effect", async () => {
  const use = "export { a, b, c, d, e, f, fs, styles };";
  const [own, builtIn] = ['import { b, a } from "./a.js";', 'import fs from "node:fs";'];
  const [c, d, e, f] = ["c", "d", "e", "f"].map((name) => `import ${name} from "${name}";`);
  const [effect, sheet] = ['import "./polyfill.js";', 'import styles from "./z.module.css";'];
  expect(
    await fix(
      withPreset("imports", {
        "a.js": lines(own, builtIn, effect, f, e, sheet, d, c, use),
        "b.js": lines('export * from "./z.js";', 'export { y, x } from "./a.js";'),
      }),
    ),
  ).toEqual({
    "a.js": lines(builtIn, 'import { a, b } from "./a.js";', effect, e, f, sheet, c, d, use),
    "b.js": lines('export { x, y } from "./a.js";', 'export * from "./z.js";'),
  });
});

it("docs wants valid comments on exports, and a reference on each TODO", async () => {
  expect(
    await lint(
      withPreset("docs", {
        "bad.ts": lines(
          "export function a(): number { return 1; }",
          "export interface B { b: 1 }",
          "export const c = 1;",
          "/**\n * Doubles.\n * @parm size\n * @param width\n */",
          "export const d = (size: number): number => size * 2;",
          "// TODO: read UTF-8",
        ),
        "good.ts": lines(
          "const hidden = 1;",
          "/**\n * Doubles.\n * @param size In pixels.\n */",
          "export const d = (size: number): number => size * hidden;",
          "/** One. */\nexport const one = 1;",
          "// TODO(2030-01-31): a",
          "// FIXME SHOP-12 b",
          "// The todo list is no TODO.",
        ),
      }),
    ),
  ).toEqual({
    "bad.ts": [
      ...at("jsdoc/require-jsdoc", 1, 2, 3),
      "jsdoc/check-tag-names:6",
      "jsdoc/check-param-names:7",
      "linted-policy/todo-reference:10",
    ],
    "good.ts": [],
  });
});

it("smells finds repeated branches, functions and operands, and tangled code", async () => {
  const body = "{\n  a(1);\n  a(2);\n  return a(3);\n}";
  const found = await lint(
    withPreset("smells", {
      "branches.js": "export const pick = a => (a ? 1 : 1);\n",
      "functions.js": `export function one(a) ${body}\nexport function two(a) ${body}\n`,
      "operands.js": "export const both = a => a.b && a.b;\n",
      "tangled.js": `export function tangled(a) { ${"if (a()) ".repeat(6)}a(); }\n`,
      "good.js": "export const pick = a => (a.b && a.c ? 1 : 2);\n",
    }),
  );
  expect(Object.values(found).flat()).toEqual([
    "sonarjs/no-all-duplicated-branches:1",
    "sonarjs/no-identical-functions:6",
    "sonarjs/no-identical-expressions:1",
    "sonarjs/cognitive-complexity:1",
  ]);
});

it("ai joins four presets, and wants each disable comment narrow and explained", async () => {
  const COMMENTS = "@eslint-community/eslint-comments";
  expect(
    await lint(
      withPreset("ai", {
        "all.js": lines('import b from "b";', 'import a from "a";', "export const a_b = () => (a && a) * b * 60;"),
        "blanket.js": "/* eslint-disable -- old code */\ndebugger;\n",
        "unexplained.js": "// eslint-disable-next-line no-debugger\ndebugger;\n",
    "good.js": "// eslint-disable-next-line no-debugger -- The demo stops here.\ndebugger;\n",
  }))).toEqual({
    "all.js": ["linted-policy/import-order:1", "linted-policy/names:3", "sonarjs/no-identical-expressions:3", "no-magic-numbers:3"],
    "blanket.js": [`${COMMENTS}/no-unlimited-disable:1`],
    "unexplained.js": [`${COMMENTS}/require-description:1`],
    "good.js": [],
  });
});

it("tailwind finds unknown, conflicting and repeated classes, and knows the project's own", async () => {
  const classes = "flx p-2 p-4 grid grid";
  const found = await lint({
    ...withPreset("tailwind", {
      "app.css": '@import "tailwindcss";\n\n@theme {\n  --color-brand: red;\n}\n\n.card {\n  @apply bg-brand;\n}\n',
      "bad.css": `.a {\n  @apply ${classes};\n}\n`,
      "bad.html": `<p class="${classes}">a</p>\n`,
      "Bad.svelte": `<p class="${classes}">a</p>\n`,
      "good.html": '<p class="card bg-brand md:p-4 p-2">a</p>\n',
      "Good.svelte": '<p class="own card p-2">a</p>\n\n<style>\n  .own {\n    color: red;\n  }\n</style>\n',
    }),
    uses: [...PEERS, "svelte"],
  });
  const faults = (line) =>
    ["no-unknown-classes", "no-conflicting-classes", "no-conflicting-classes", "no-duplicate-classes"].map(
      (rule) => `better-tailwindcss/${rule}:${line}`,
    );
  expect(found).toEqual({
    "app.css": [],
    "bad.css": faults(2),
    "bad.html": faults(1),
    "Bad.svelte": faults(1),
    "good.html": [],
    "Good.svelte": [],
  });
});
