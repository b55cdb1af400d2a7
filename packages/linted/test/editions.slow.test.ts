import { createProject, findings, lint, linted as run } from "@linted/testkit";
import { describe, expect, it } from "vitest";
import linted from "../dist/index.js";

const EDITION_2 = "linted({ edition: 2, format: false })";
const LOST_PROMISE = { "a.js": "async function save() {}\nsave();\n" };
const FLOATING = "@typescript-eslint/no-floating-promises";

describe("the edition key", () => {
  it("is 1 unless it is given", async () => {
    expect(await lint({ files: LOST_PROMISE })).toEqual({ "a.js": [] });
    expect(await lint({ files: LOST_PROMISE, config: EDITION_2 })).toEqual({ "a.js": [`${FLOATING}:2`] });
  });

  it("is refused with the known ones", () => {
    expect(() => linted({ edition: 3 as never })).toThrow(/"edition".*1 or 2/u);
  });

  it("yields to other keys", async () => {
    for (const key of [`rules: { "${FLOATING}": "off" }`, "typeAware: false", 'categories: { correctness: "off" }']) {
      const config = `linted({ edition: 2, format: false, ${key} })`;
      expect(await lint({ files: LOST_PROMISE, config })).toEqual({ "a.js": [] });
    }
  });

  it("shows in explain and in the list of rules", () => {
    const files = { "a.html": "<p>Tea</p>\n" };
    const ask = (config: string, words: string) => run(createProject({ files, config }), words).stdout;
    expect(ask("linted()", "explain a.html linted-html/no-dead-links")).toContain("edition 2 has it as correctness");
    expect(ask(EDITION_2, "explain a.html linted-html/no-dead-links")).toContain("since edition 2");
    expect(ask("linted()", "rules html no-dead-links")).toContain("html: off");
    expect(ask(EDITION_2, "rules html no-dead-links")).toContain("html: correctness");
  });
});

describe("--edition", () => {
  it("serves a run with no config, whose summary says so", () => {
    const folder = createProject({ files: LOST_PROMISE, config: false });
    expect(run(folder).stdout).toContain("edition 1. Add --edition 2");
    expect(run(folder, "--edition 2").stdout).toContain("this is edition 2.");
    expect(findings(folder, "--edition 2")["a.js"]).toEqual([FLOATING]);
  });

  it("is refused beside a config, and where it is unknown", () => {
    const folder = createProject({ files: LOST_PROMISE });
    expect(run(folder, "--edition 2")).toMatchObject({ status: 2, stderr: expect.stringContaining("edition: 2") });
    expect(run(folder, "--edition 7")).toMatchObject({ status: 2, stderr: expect.stringContaining("1 or 2") });
  });
});

describe("file extensions", () => {
  const samples = {
    js: "debugger;\n",
    cjs: "debugger;\nmodule.exports = __dirname;\n",
    "test.js": 'it.only("pours", () => { expect(1).toBe(1); });\n',
    ts: "export const tea: any = 1;\n",
    tsx: "export const tea: any = <p>Tea</p>;\n",
    svelte: "<script>debugger;</script>\n",
    html: '<img src="https://example.com/a.png">\n<script>debugger;</script>\n',
    css: "a { colr: red; }\n",
    json: '{ "a": 1, "a": 2 }\n',
    jsonc: '// Tea\n{ "a": 1, "a": 2 }\n',
    yml: "a: *b\n",
  };
  const inCapitals = (type: string) => type.replace(/\w+$/u, (last) => last.toUpperCase());
  const files = Object.fromEntries(
    Object.entries(samples).flatMap(([type, text]) => [
      [`lower.${type}`, text],
      [`upper.${inCapitals(type)}`, text],
    ]),
  );

  it("match in any letter case, under both commands", async () => {
    const spec = { files, config: EDITION_2, uses: ["svelte", "jest"] };
    for (const found of [await lint(spec), findings(createProject(spec))]) {
      for (const type of Object.keys(samples)) {
        expect(found[`lower.${type}`]).not.toEqual([]);
        expect(found[`upper.${inCapitals(type)}`], type).toEqual(found[`lower.${type}`]);
      }
    }
  });

  it("match in lower case alone in edition 1", async () => {
    expect(await lint({ files: { "a.JS": samples.js } })).toEqual({});
  });
});
