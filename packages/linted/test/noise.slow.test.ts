import { createProject, type Files, findings, linted, messagesIn, summarize, writeFiles } from "@linted/testkit";
import { expect, it } from "vitest";

const configOf = (keys: string) => `linted({ format: false, ${keys} })`;
const lines = (...all: string[]) => `${all.join("\n")}\n`;
const OLD = "var total = 1;\nconsole.log(total);\n";

/** The findings of `eslint`, which `linted` must share. */
async function found(files: Files, keys = "edition: 2") {
  const folder = createProject({ files, config: configOf(keys), uses: ["linted"] });
  const faulty = Object.entries(await messagesIn(folder)).filter(([, messages]) => messages.length > 0);
  const ofCommand = Object.entries(findings(folder)).filter(([, rules]) => rules.length > 0);
  expect(ofCommand).toEqual(faulty.map(([name, messages]) => [name, messages.map(({ ruleId }) => ruleId)]));
  const shortened = (summary: string) => summary.replace("@typescript-eslint/", "");
  return Object.fromEntries(faulty.map(([name, messages]) => [name, messages.map(summarize).map(shortened)]));
}

it("reports an any once, where it enters", async () => {
  expect(
    await found({
      "written.ts": lines(
        "export async function read(reply: any) {",
        "  const body = await reply.json();",
        "  return body.first.price();",
        "}",
      ),
      "told.ts": 'import { read } from "./written.js";\nexport const name = (await read(1)).name;\n',
      "waived.ts": lines(
        "// eslint-disable-next-line @typescript-eslint/no-unsafe-assignment",
        'const user = JSON.parse("{}");',
        "export const name = user.name;",
      ),
      "data.ts": lines(
        'const user = JSON.parse("{}");',
        "export const name = user.profile.name;",
        'export const age = JSON.parse("{}").profile.age;',
        'export const shop = await (await fetch("/")).json();',
        "export const parse = (text: string) => JSON.parse(text);",
        "export function load(text: string) { return JSON.parse(text); }",
        'export const typed: { id: string } = JSON.parse("{}");',
        'export const vague: unknown = JSON.parse("{}");',
        'export const city = (await (await fetch("/")).json()).city;',
        'JSON.parse("{}")();',
      ),
    }),
  ).toEqual({
    "data.ts": [
      "no-unsafe-assignment:1",
      "no-unsafe-member-access:3",
      "no-unsafe-assignment:4",
      "no-unsafe-return:5",
      "no-unsafe-return:6",
      "no-unsafe-member-access:9",
      "no-unsafe-call:10",
    ],
    "written.ts": ["no-explicit-any:1"],
  });
});

it.each(["edition: 1", 'edition: 2, presets: ["strictest"]'])("reports each use under %s", async (keys) => {
  expect(
    await found({ "a.ts": "export function pay(order: any): void {\n  console.log(order.id);\n}\n" }, keys),
  ).toEqual({
    "a.ts": ["no-explicit-any:1", "no-unsafe-member-access:2"],
  });
});

it("keeps the promises and methods that are lost, and spares the others", async () => {
  expect(
    await found({
      "a.js": lines(
        "async function safe() { try { await fetch('/'); } catch { console.log(1); } }",
        "async function risky() { await fetch('/'); }",
        "export function start() { safe(); }",
        "export async function run() { safe(); }",
        "export function begin() { risky(); }",
        "export function test() { const done = risky(); return done ? 1 : 2; }",
      ),
      "b.jsx": lines(
        "export function click() { console.log(1); fetch('/'); }",
        "export function save() { fetch('/'); console.log('saved'); }",
      ),
      "c.ts": lines(
        "export class Door {",
        "  open() { return this; }",
        "  plain() { return 1; }",
        "  spared() { return [[1].map(this.open, this), [1].map(this.plain)]; }",
        "  lost() { return [1].map(this.open); }",
        "}",
      ),
    }),
  ).toEqual({
    "a.js": ["no-floating-promises:4", "no-floating-promises:5", "no-misused-promises:6"],
    "b.jsx": ["no-floating-promises:2"],
    "c.ts": ["unbound-method:5"],
  });
});

it("lets a page's scripts share their globals", async () => {
  const script = "const shared = window.innerWidth;\ntranslate();\nleaked = 1;\n";
  expect(await found({ "public/a.js": script })).toEqual({ "public/a.js": ["no-undef:3"] });
});

it("drops what is false in edition 1 too", async () => {
  expect(
    await found(
      {
        "a.ts": lines(
          'type Radians = number & { _brand: "radians" };',
          "export const back = (angle: Radians): number => -angle;",
          "export const wrong = (text: string): number => -text;",
          "declare const pending: Record<string, Promise<string>>;",
          "const known = pending['a'];",
          "if (known) console.log(1);",
        ),
        "b.cjs": 'if (typeof define === "function") define(() => 1);\nmissing();\n',
        "one.js": "const limit = 1;\nconsole.log(limit);\n",
        "two.js": "console.log(limit);\n",
        "three.js": "export const most = limit;\n",
      },
      "edition: 1",
    ),
  ).toEqual({ "a.ts": ["no-unsafe-unary-minus:3"], "b.cjs": ["no-undef:2"], "three.js": ["no-undef:1"] });
});

it("leaves alone what .gitattributes marks and what is copied, and notices a change", () => {
  const files = {
    ".gitattributes": "/made/** linguist-generated=true\n*.old.js linguist-vendored\nmade/own.js -linguist-generated\n",
    "made/deep/.gitattributes": "mine.js linguist-generated=false\n",
    ...Object.fromEntries(
      ["made/a", "made/own", "made/deep/mine", "src/a.old", "public/libs/a", "public/js/a"].map((name) => [
        `${name}.js`,
        OLD,
      ]),
    ),
  };
  const faultyIn = (folder: string) =>
    Object.entries(findings(folder)).flatMap(([name, rules]) => (rules.length > 0 ? name : []));
  const folder = createProject({ files, config: configOf("edition: 2"), uses: ["linted"] });
  expect(faultyIn(folder)).toEqual(["made/deep/mine.js", "made/own.js", "public/js/a.js"]);
  expect(linted(folder, ["explain", "made/a.js"]).stdout).toContain("linguist-generated");
  writeFiles(folder, { ".gitattributes": "public/** linguist-vendored\n" });
  expect(faultyIn(folder)).toEqual(["made/a.js", "made/deep/mine.js", "made/own.js", "src/a.old.js"]);
  expect(faultyIn(createProject({ files, config: configOf("edition: 1") }))).toHaveLength(6);
});
