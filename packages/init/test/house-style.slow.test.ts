import fs from "node:fs";
import path from "node:path";
import { createProject, findings, linted, read, writeFiles } from "@linted/testkit";
import { expect, it } from "vitest";

const script = (name) =>
  `import {join} from 'node:path'\n\nexport function ${name} (list) {\n\treturn list.map(item => {\n\t\treturn join('a', item)\n\t})\n}\n`;

const FILES = { "a.js": script("a"), "b.js": script("b"), "c.yml": `a:\n    b: "c"\n` };
const STRAY = { "stray.js": `export const stray = "a"\n` };
const MANIFEST = { "package.json": `{\n  "type": "module",\n  "devDependencies": {\n    "linted": "*"\n  }\n}\n` };

const faulty = (folder) => Object.entries(findings(folder)).filter(([, ruleIds]) => ruleIds.length > 0);

it("a run without a config, and the config that init writes, both hold the code to its own style", () => {
  const folder = createProject({ config: false, files: { ...FILES, ...STRAY, ...MANIFEST } });
  expect(faulty(folder)).toEqual([["stray.js", ["@stylistic/quotes"]]]);
  linted(folder, "init");
  expect(read(folder, "eslint.config.js")).toContain("\t\tarrowParens: 'avoid'");
  expect(faulty(folder)).toEqual([["stray.js", ["@stylistic/quotes"]]]);
});

it("a written linted() keeps its defaults, and the summary gives the line that ends their findings", () => {
  const folder = createProject({ config: "linted()", files: { ...FILES, "d.js": "debugger\n" } });
  const { status, stdout } = linted(folder);
  expect({ status, stdout }).toEqual({
    status: 1,
    stdout: expect.stringMatching(/no-debugger[^]*layout problems are folded/u),
  });
  expect(stdout).not.toContain("@stylistic/quotes");

  const [line] = /^ {2}format: .*$/mu.exec(stdout);
  writeFiles(folder, {
    "eslint.config.js": `import linted from "linted";\nexport default linted({ ${line}, ignores: ["eslint.*"] });`,
  });
  expect(faulty(folder)).toEqual([["d.js", ["no-debugger"]]]);
});

it("leaves the indent to the author where the files disagree", () => {
  const listing = (indent) => `export const list = [\n${`${indent}1,\n`.repeat(8)}];\n`;
  expect(faulty(createProject({ config: false, files: { "a.js": listing("  "), "b.js": listing("    ") } }))).toEqual(
    [],
  );
});

it("a baseline that was recorded under the defaults keeps them", () => {
  const folder = createProject({ config: "linted()", files: FILES });
  linted(folder, "a.js b.js c.yml --suppress-all");
  fs.rmSync(path.join(folder, "eslint.config.js"));
  expect(linted(folder)).toMatchObject({ status: 0, stdout: expect.stringContaining("The baseline hides") });
});
