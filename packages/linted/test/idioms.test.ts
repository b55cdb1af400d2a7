import { createProject, lint, messagesIn, repository, summarize } from "@linted/testkit";
import { spawnSync } from "node:child_process";
import path from "node:path";
import type { ESLint } from "eslint";
import { expect, it } from "vitest";

const lines = (...text: string[]) => `${text.join("\n")}\n`;
const UNUSED = "@typescript-eslint/no-unused-vars";
const LOOSE = 'export const total: any = JSON.parse("{}").total;\n';

function byCommand(cwd: string) {
  const bin = path.join(repository, "packages/linted/dist/bin.js");
  const { stdout, stderr } = spawnSync(process.execPath, [bin, "--format", "json"], { cwd, encoding: "utf8" });
  const results: ESLint.LintResult[] = JSON.parse(stdout);
  const nameOf = (file: string) => path.relative(cwd, file).replaceAll(path.sep, "/");
  const found = Object.fromEntries(results.map((each) => [nameOf(each.filePath), each.messages.map(summarize)]));
  return { stderr, found };
}

const IDIOMS: Record<string, [string, string[]]> = {
  "server.js": [
    lines(
      "export function onError(err, req, res, next) { console.log(err); }",
      "export const mount = app => app.use((problem, req, res, go) => res.send(problem));",
      "export const plain = (req, res, next) => res.send(req.url);",
      "export const values = pairs => pairs.map(([key, value]) => value);",
      "export const keys = pairs => pairs.map(([key, value]) => key);",
      "export class Base { onSave(record) {} save(record) { return 1; } }",
    ),
    ["no-unused-vars:3", "no-unused-vars:5", "no-unused-vars:6"],
  ],
  "decorated.ts": [
    lines(
      "const Use = (_value: unknown): ParameterDecorator => () => undefined;",
      "const schema = {};",
      "export class Orders { create(@Use(schema) order: string) { return order; } }",
      "export class Lines { add(@Use((type: string) => Orders) line: string) { return line; } }",
      "export function one() { let count = 0; count = 1; return count; }",
    ),
    ["no-useless-assignment:5"],
  ],
  "inferred.ts": [
    lines(
      'type Mood = "up" | "down" | "flat";',
      "const hold = <T>(value: T) => ({ value });",
      'export const box = (isGood: boolean) => hold({ mood: (isGood ? "up" : "down") as Mood });',
      "export const same = (name: string) => hold(name as string);",
    ),
    ["@typescript-eslint/no-unnecessary-type-assertion:4"],
  ],
  "bound.ts": [
    lines(
      "export class Menu {",
      "  constructor() { this.close = this.close.bind(this); }",
      "  close() { removeEventListener('blur', this.close); }",
      "  open() { addEventListener('focus', this.open); }",
      "}",
    ),
    ["@typescript-eslint/unbound-method:4"],
  ],
  "waived.ts": [
    lines(
      "/** @deprecated */",
      "const old = 1;",
      "// eslint-disable-next-line @typescript-eslint/no-deprecated",
      "export const kept = old;",
    ),
    [],
  ],
  "Story.svelte": [
    lines(
      '<script lang="ts">',
      '  import type { Size } from "./generic";',
      '  import { box } from "./inferred";',
      "  export let Size: Size;",
      "  box = null;",
      "</script>",
      "{Size}{box}",
    ),
    ["no-import-assign:5"],
  ],
  "Ignoring.svelte": [
    lines(
      "<!-- svelte-ignore a11y_no_noninteractive_tabindex -- scrolls by keyboard,",
      "     as a read-only list should -->",
      '<div tabindex="0">a</div>',
      "<!-- svelte-ignore a11y_autofocus, a11y_missing_attribute since it must -->",
      "<p>b</p>",
      "<!-- svelte-ignore -->",
    ),
    ["svelte/no-unused-svelte-ignore:4", "svelte/no-unused-svelte-ignore:4", "svelte/no-unused-svelte-ignore:6"],
  ],
  "test/types/a.ts": ["function compiles() {}\nexport {};\n", []],
  "typescript_test/a.ts": ["function compiles() {}\nexport {};\n", []],
  "state.svelte.ts": ["export const seen = $state(new Set<string>());\n", []],
  "fonts.css": [
    lines(
      ':root { --sans: Inter, sans-serif, "Noto Color Emoji"; --bare: Inter; }',
      "p { font-family: var(--sans); }",
      "b { font-family: var(--bare); }",
    ),
    ["css/font-family-fallbacks:3"],
  ],
  "page.js": [lines('new Chart($("canvas"), LineStyle);', "documnet.write(bootstrap.Modal);"), ["no-undef:2"]],
  "menu.js": [
    lines(
      "function toggle() { function spare() {} window.dataLayer.push(arguments); }",
      "function first() { return console.log(arguments); }",
    ),
    ["no-unused-vars:1", "prefer-rest-params:2"],
  ],
  "e2e/chart.js": [
    lines(
      "export const count = page => page.evaluate(() => charts.length);",
      "export const stub = (url, done) => charts;",
    ),
    ["no-unused-vars:2", "no-undef:2"],
  ],
  "generic.ts": [
    lines(
      'const sizes = ["s", "m"] as const;',
      "export type Size = (typeof sizes)[number];",
      "export type Result<F extends (...args: any[]) => any> = F extends (...args: any[]) => infer R ? R : never;",
      "export type Loose = any;",
      "export const row = ({ onPick }: { onPick(): void }) => onPick;",
      "export const loose = (props: { onPick(): void }) => props.onPick;",
      "export type List<T> = Extract<T, any[]>;",
      "export const counts: Record<string, number> = Object.create(null);",
    ),
    ["@typescript-eslint/no-explicit-any:4", "@typescript-eslint/unbound-method:6"],
  ],
  "module.js": ["export const chart = new Chart(document.body);\n", ["no-undef:1"]],
  "chosen.test.js": [
    lines(
      'describe("paths", () => {',
      '  (process.env.CI ? it : it.skip)("joins", () => { expect(1).toBe(1); });',
      "  expect(1).toBe(1);",
      "});",
    ),
    ["jest/no-standalone-expect:3"],
  ],
  "table.test.js": [
    lines(
      "const cases = [{ check(value) { [value].forEach(function (each) { expect(each).toBe(1); }); } }];",
      'it.each(cases)("holds", ({ check }) => expect(check(1)).toBeUndefined());',
      'cases.describeAll = function () { describe("all", () => { expect(1).toBe(1); }); };',
    ),
    ["jest/no-standalone-expect:3"],
  ],
  "schema.ts": [
    lines("const user = { output: 1 };", "const spare = { output: 1 };", "export type User = typeof user.output;"),
    [`${UNUSED}:2`],
  ],
  "shims.d.ts": [
    lines(
      'declare module "*.md" { import type { Stats } from "node:fs"; export const page: Stats; }',
      'declare module "*.txt" {',
      '  import type { Stats } from "node:fs";',
      '  import type { Dir } from "node:fs";',
      "  export const text: Dir | Stats;",
      "}",
    ),
    ["no-duplicate-imports:4"],
  ],
  "helpers.test.js": [
    lines(
      "function same(one, other) { expect(one).toBe(other); }",
      "const isEven = n => same(n % 2, 0);",
      "const half = n => n / 2;",
      'it("is even", () => isEven(2));',
      'it.each([2, 4])("has a made body", Function.prototype.bind.call(isEven));',
      'it("checks nothing", () => half(2));',
    ),
    ["jest/expect-expect:6"],
  ],
  "types.test.ts": [
    lines(
      'it("it takes numbers", ([first]: number[] = []) => {',
      "  // @ts-expect-error",
      '  const size: number = "1";',
      "  type Case = [1];",
      "  const spare = 1;",
      "});",
    ),
    [`${UNUSED}:5`],
  ],
  "types.ts": [lines("type Case = [1];", "export {};"), [`${UNUSED}:1`]],
  "Words.svelte": [lines('<b>a</b>{" "}', '<b>{"b"}</b>'), ["svelte/no-useless-mustaches:2"]],
  "test/static/a.html": [
    '<html><head></head><body><img src="a.png"></body></html>\n',
    ["@html-eslint/require-img-alt:1"],
  ],
  "valid.html": [
    lines(
      '<p role="image" aria-label="A">&#X41;</p>',
      '<input type="hidden" aria-hidden="true"><button disabled aria-hidden="true">a</button>',
      '<div inert><a href="/" aria-hidden="true">a</a></div>',
      '<input aria-hidden="true">',
      '<p role="images">a</p>',
    ),
    ["@html-eslint/no-aria-hidden-on-focusable:4", "@html-eslint/no-invalid-role:5"],
  ],
};

it("is quiet on idioms and not on the faults beside them, under both commands", async () => {
  const cases = Object.entries(IDIOMS);
  const files = Object.fromEntries(cases.map(([name, [text]]) => [name, text]));
  const expected = Object.fromEntries(cases.map(([name, [, findings]]) => [name, findings]));
  const tsconfig = '{ "compilerOptions": { "strict": true, "experimentalDecorators": true } }';
  const folder = createProject({ uses: ["svelte"], files: { ...files, "tsconfig.json": tsconfig } });
  const byESLint = Object.entries(await messagesIn(folder)).map(([name, messages]) => [name, messages.map(summarize)]);
  expect(Object.fromEntries(byESLint)).toMatchObject(expected);
  expect(byCommand(folder).found).toMatchObject(expected);
});

it("lets an error be thrown under an assertion, where no rule has types", async () => {
  const code = lines(
    "export function fail(reason: unknown) { throw reason as Error; }",
    "export const refuse = (reason?: unknown) => Promise.reject(reason as Error);",
    'export function shout() { throw "no" as unknown as Error; }',
    "export const deny = () => Promise.reject(1 as unknown as Error);",
  );
  const found = await lint({ files: { "a.ts": code }, config: "linted({ format: false, typeAware: false })" });
  expect(found["a.ts"]).toEqual(["no-throw-literal:3", "prefer-promise-reject-errors:4"]);
});

it("relaxes tests wherever a runner finds them, and gives them no Jest rule", async () => {
  const tests = ["test/a.ts", "a.e2e.ts", "a.e2e-spec.ts", "cypress/a.ts", "a.test-d.ts", "setupTests.ts", "a_test.ts"];
  const others = ["latest.ts", "contest/a.ts", "ab-test.ts", "setup.ts", "setupTestimonials.ts"];
  const found = await lint({
    files: {
      ...Object.fromEntries([...tests, ...others].map((name) => [name, LOOSE])),
      "package.json": JSON.stringify({
        type: "module",
        jest: { setupFiles: ["./env.js"] },
        devDependencies: { detox: "*" },
      }),
      "env.js": "jest.setTimeout(1);\n",
      "vitest-setup-client.js": "vi.useFakeTimers();\n",
      "e2e/start.js": 'it.only("starts", () => device.launchApp());\n',
    },
  });
  expect(
    Object.keys(found)
      .filter((name) => found[name].length > 0)
      .sort(),
  ).toEqual(others.sort());
});

it("judges each package by the Svelte that it declares, and says once where that is not at hand", () => {
  const component = lines("<!-- svelte-ignore a11y-no-noninteractive-tabindex -->", "<p>Hello</p>");
  const declaring = (svelte: string) => JSON.stringify({ type: "module", devDependencies: { svelte } });
  const folder = createProject({
    uses: ["svelte"],
    files: {
      "package.json": declaring("^4.2.0"),
      "A.svelte": component,
      "B.svelte": component,
      "new/package.json": declaring("^4 || ^5"),
      "new/C.svelte": component,
    },
  });
  for (const { found, stderr } of [byCommand(folder), byCommand(folder)]) {
    expect(found).toMatchObject({ "A.svelte": [], "B.svelte": [] });
    expect(found["new/C.svelte"]).toEqual(["svelte/no-unused-svelte-ignore:1"]);
    expect(stderr.match(/declares Svelte \^4\.2\.0/gu)).toHaveLength(1);
  }
});
