import fs from "node:fs";
import path from "node:path";
import { fix, lint, repository } from "@linted/testkit";
import { expect, it } from "vitest";
import { parseScript } from "../dist/parser/index.js";

const ALONE = { "eslint.config.js": 'import js from "@linted/js";\n\nexport default js();\n' };
const USE = 'import { use } from "kit";\n\n';

const TIDY = {
  "before.js": `${USE}@use\nexport class A {}\n`,
  "before-default.js": `${USE}@use({\n  a: 1,\n})\n@use.too\nexport default class {\n  a = 1;\n}\n`,
  "after.js": `${USE}export @use class A {}\n`,
  "after-default.js": `${USE}export default @use() class {}\n`,
  "expression.js": `${USE}export const A = @use class {};\n`,
  "members.js":
    `${USE}export class A {\n  @use a = 1;\n  @use static b;\n\n` +
    "  @use()\n  @(use[0])\n  async c() {\n    await this.a;\n  }\n}\n",
  "accessor.js":
    `${USE}export class A {\n  accessor a = use;\n  static accessor #b;\n` + "  @use accessor [A.#b] = `${use} `;\n}\n",
  "parameter.js":
    `${USE}const key = 1;\nexport class A {\n` +
    "  b(@use(key) c, @use { d }, @use e = 1) {\n    return [c, d, e];\n  }\n}\n",
  "same-name.js": `${USE}export class A {\n  b(@use use) {\n    return use;\n  }\n}\n`,
  "object.js": `${USE}export default {\n  @use("a").b()\n  c: 1,\n};\n`,
  "component.jsx": `${USE}@use\nexport class A {\n  b = <A c="d">e &amp; f</A>;\n}\n`,
  "common.cjs": 'const use = require("kit");\n\nif (!module.parent) return;\nmodule.exports = @use class {};\n',
  "assert.mjs":
    'import a from "./a.json" assert { type: "json" };\n\n' +
    'export * from "./b.json" assert { type: "json" };\nexport { a };\n',
  "defer.js": 'import defer * as a from "a";\n\nexport default [a, import.defer("b")];\n',
  "source.js":
    '#!/usr/bin/env node\nimport source a from "./a.wasm";\n\n' + 'export default [a, import.source("./b.wasm")];\n',
  "default-from.js": 'export a from "a";\nexport b, { c } from "b";\n',
};

it("finds nothing in sound code that is ahead of the standard, with this package alone", async () => {
  const found = await lint({ config: false, uses: ["@linted/js"], files: { ...TIDY, ...ALONE } });
  expect(found).toEqual(Object.fromEntries(Object.keys({ ...TIDY, ...ALONE }).map((name) => [name, []])));
});

it("lays such code out", async () => {
  const messed = (text: string) =>
    text
      .replaceAll(/^ +/gmu, "")
      .replaceAll(";\n", "  \n")
      .replaceAll(/(?<!c=)"(.*?)"/gu, "'$1'");
  const files = Object.fromEntries(Object.entries(TIDY).map(([name, text]) => [name, messed(text)]));
  expect(await fix({ files })).toEqual(TIDY);
});

it("still finds the faults in and around it", async () => {
  const found = await lint({
    files: {
      "undefined.js": "@a\nexport class A {\n  @b c(@d e) {\n    return e;\n  }\n  accessor f = g;\n}\n",
      "unused.js": 'import defer * as a from "a";\nimport source b from "b";\n',
      "later.js": `${USE}@use class A {}\nconst b = );\n`,
      "pattern.js": `${USE}@use class A {}\nuse(/(/);\n`,
      "brace.jsx": "export default <p>}</p>;\n",
      "page.html": `<script type="module">\n${USE}@use class A {}\nuse(A, missing);\n</script>\n`,
    },
  });
  expect(found).toEqual({
    "undefined.js": ["no-undef:1", "no-undef:3", "no-undef:3", "no-undef:6"],
    "unused.js": ["no-unused-vars:1", "no-unused-vars:2"],
    "later.js": ["Parsing error: Unexpected token"],
    "pattern.js": [expect.stringContaining("Invalid regular expression")],
    "brace.jsx": [expect.stringContaining("Parsing error")],
    "page.html": ["no-undef:5"],
  });
});

it("gives the standard code in such a file the tokens and the tree that espree gives it", () => {
  const folder = path.join(repository, "packages/js/dist/rules");
  const sources = fs.readdirSync(folder).filter((name) => name.endsWith(".js"));
  const samples = [
    "class A { #a = 1n; static b = `c${`${this.#a}`}\r\n${{}}`; *d() { yield (#a in this)?.e; } }",
    "// f\n/* g */ let h = /[/]/u;",
    'export default <a.b c-d="e" {...null}>f &lt; {true}<></></a.b>; import("g", {}); import.meta.h **= 0x1_0;',
    ...sources.map((name) => fs.readFileSync(path.join(folder, name), "utf8")),
  ];
  const plain = (value: unknown) =>
    JSON.parse(
      JSON.stringify({ value }, (key, item) => {
        if (["start", "end"].includes(key) && typeof item === "number") return undefined;
        if (["index", "identifierName", "regex"].includes(key)) return undefined;
        if (item === null || item === false || item?.length === 0) return undefined;
        return typeof item === "bigint" ? String(item) : item;
      }),
    );
  for (const text of samples) {
    const { body, comments, tokens } = parseScript(text, {});
    const extended = parseScript(`${text}\n;@a class Z {}`, {});
    expect(plain(extended.body.slice(0, body.length - 1))).toEqual(plain(body.slice(0, -1)));
    expect(plain(extended.comments)).toEqual(plain(comments));
    expect(plain(extended.tokens.slice(0, tokens.length))).toEqual(plain(tokens));
  }
});
