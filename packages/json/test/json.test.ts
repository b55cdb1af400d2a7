import { auditRules, createProject, fix, lint, messagesIn } from "@linted/testkit";
import { rules } from "eslint-plugin-jsonc";
import { describe, expect, it } from "vitest";
import { jsonScope } from "../dist/index.js";
import plugin from "../dist/plugin.js";

const commented = '{\n  // the port\n  "port": 80,\n}\n';
const duplicated = '{ "a": 1, "a": 2 }\n';

function each<Value>(names: string[], value: Value) {
  return Object.fromEntries(names.map((name) => [name, value]));
}

it("decides every rule", () => {
  expect(auditRules("jsonc", rules, jsonScope.defaults)).toEqual([]);
  expect(auditRules("linted-json", plugin.rules ?? {}, jsonScope.defaults)).toEqual([]);
});

describe("dialects", () => {
  it("draws one finding for each thing that JSON.parse refuses", async () => {
    const faults = {
      "jsonc/comma-dangle": ["[1,]", '{ "a": 1, }'],
      "jsonc/no-bigint-literals": ["1n"],
      "jsonc/no-binary-expression": ["1 + 1"],
      "jsonc/no-regexp-literals": ["/a/"],
      "jsonc/no-sparse-arrays": ["[1,,2]"],
      "jsonc/no-template-literals": ["`a`"],
      "jsonc/no-undefined-value": ["undefined"],
      "jsonc/no-unicode-codepoint-escapes": [String.raw`"\u{41}"`],
      "jsonc/quote-props": ["{ a: 1 }", "{ 1: 1 }"],
      "jsonc/quotes": ["'a'", String.raw`'it\'s'`],
      "jsonc/valid-json-number": ["0x10", "+1", ".5", "1.", "1.e3", "010", "1_000", "NaN", "-Infinity", "- 1"],
      "linted-json/no-comments": ["1 // one", "/* one */ 1"],
      "linted-json/valid-characters": [
        '"a\tb"',
        String.raw`"\x41"`,
        String.raw`"\01"`,
        String.raw`"\'"`,
        '"a\\\nb"',
        "[\u00A01]",
        "1\f",
      ],
    };
    const cases = Object.entries(faults).flatMap(([ruleId, texts]) => texts.map((text) => ({ ruleId, text })));
    const found = await lint({ files: Object.fromEntries(cases.map(({ text }, index) => [`${index}.json`, text])) });
    expect(cases.map(({ text }, index) => [text, found[`${index}.json`]])).toEqual(
      cases.map(({ text, ruleId }) => [text, [`${ruleId}:1`]]),
    );
  });

  it("accepts what each dialect allows", async () => {
    const files = {
      "strict.json": '["a\\/b", "\u2028\u00A0\u007F", "\\ud800", -0, 1E+2, { "": null, "__proto__": 1 }]\n',
      "a.json5": "{ port: 0x50, name: 'shop', half: .5, top: +Infinity, bell: '\\x07', /* more */ }\n",
      "b.json5": "'two \\\nlines'\n",
      ".babelrc": "{ presets: [] }\n",
      ".vscode/empty.json": "",
      "notes.jsonc": "// nothing yet\n",
      ...each(
        [
          "a.jsonc",
          "tsconfig.json",
          "a/tsconfig.build.json",
          "jsconfig.json",
          "tsconfig-test.json",
          ".vscode/tasks.json",
          ".eslintrc.json",
          ".devcontainer/web/devcontainer.json",
          ".devcontainer.json",
          "deno.json",
          "turbo.json",
          "wrangler.json",
          "typedoc.json",
          "nx.json",
          "api-extractor.json",
          "Properties/launchSettings.json",
          "appsettings.Development.json",
          "a.code-workspace",
          ".swcrc",
          "packages/typescript-config/base.json",
        ],
        commented,
      ),
    };
    expect(await lint({ files, config: "linted({ format: true })" })).toEqual(each(Object.keys(files), []));
  });

  it("holds each dialect to its own limits, and leaves generated files alone", async () => {
    const generated = [
      "package-lock.json",
      "npm-shrinkwrap.json",
      "a/packages.lock.json",
      "eslint-suppressions.json",
      "a.min.json",
    ];
    const files = {
      ...each(["a.json", "a.jsonc", "a.json5", ...generated], duplicated),
      "b.jsonc": "{ a: 1 }\n",
      "b.json5": "[0b1]\n",
      "typescript-config/package.json": "{} // no\n",
    };
    expect(await lint({ files })).toEqual({
      ...each(["a.json", "a.jsonc", "a.json5"], ["jsonc/no-dupe-keys:1"]),
      "b.jsonc": ["jsonc/quote-props:1"],
      "b.json5": ["jsonc/no-binary-numeric-literals:1"],
      "typescript-config/package.json": ["linted-json/no-comments:1"],
    });
  });

  it("gives a folder's .json files to jsonc, and names that cure elsewhere", async () => {
    const found = await messagesIn(
      createProject({
        files: each(["config/a.json", "b.json"], commented),
        config: 'linted({ jsonc: ["config/**"] })',
      }),
    );
    expect(found["config/a.json"]).toEqual([]);
    expect(found["b.json"]?.[0]?.message).toMatch(/comment.*"jsonc" option/u);
  });

  it("refuses deep nesting, and does not count brackets in strings", async () => {
    const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
    const found = await lint({
      files: { "deep.json": nested(50_000), "fine.json": nested(256), "text.json": `"${"[".repeat(300)}"` },
    });
    expect(found).toEqual({ "deep.json": [expect.stringContaining("256 levels")], "fine.json": [], "text.json": [] });
  });
});

describe("--fix", () => {
  it("formats, and keeps digits, escapes, comments, order, line endings and the byte-order mark", async () => {
    const minified = JSON.stringify(Array.from({ length: 200 }, (_, id) => ({ id })));
    const npm = `${JSON.stringify({ name: "a", files: ["dist"], scripts: {}, keywords: [] }, undefined, 2)}\n`;
    const directive = '// eslint-disable-next-line jsonc/no-dupe-keys\n{ "a": 1 }\n';
    const files = {
      "a.json": '\n\n{"z":1.50,  \n\n\n\n"a":[ 12345678901234567890 ,"\\u00e9\\/",{"b":{ }}]}\n\n',
      "windows.json": '\uFEFF{"a":1,\r\n"b":2}',
      "loose.json": "{a:'b', /* stays */ c:[010,],}",
      "b.jsonc": '{ // first\n"a":1, // second\n}',
      "directive.json": directive,
      "minified.json": minified,
      "npm/package.json": npm,
    };
    expect(await fix({ files })).toEqual({
      ...files,
      "a.json": '{\n  "z": 1.50,\n\n  "a": [12345678901234567890, "\\u00e9\\/", { "b": {} }]\n}\n',
      "windows.json": '\uFEFF{\r\n  "a": 1,\r\n  "b": 2\r\n}\r\n',
      "loose.json": '{ "a": "b", /* stays */ "c": [010] }\n',
      "b.jsonc": '{ // first\n  "a": 1, // second\n}\n',
      "directive.json": '{ "a": 1 }\n',
    });
  });

  it("follows the user's format and rules", async () => {
    const rulesOn = '{ "jsonc/sort-keys": "error", "jsonc/object-curly-spacing": ["error", "never"] }';
    const config = `linted({ format: { indent: "tab", quotes: "single" }, json: { rules: ${rulesOn} } })`;
    expect(await fix({ config, files: { "a.json": '[\n{ "b": 1, "a": 2 }\n]\n' } })).toEqual({
      "a.json": '[\n\t{"a": 2, "b": 1}\n]\n',
    });
  });
});
