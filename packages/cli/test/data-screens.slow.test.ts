import { createProject, type Files } from "@linted/testkit";
import fc from "fast-check";
import { expect, it } from "vitest";
import { findings, preloading, report } from "./command.js";

const TELL_PLUGIN = preloading(`
  import { createRequire } from "node:module";
  process.on("exit", () => console.error("loaded:", Object.keys(createRequire(process.cwd() + "/").cache).join().includes("eslint-plugin-jsonc")));
`);

const DAMAGE = [
  ...",'\"\\0.-+e_n(]}\t\n\v\u00A0\u2028\uFEFF\0",
  ...["", "", "/**/", "//\n", "// \u2028 x\n", "/* eslint-disable */", '"a":1,', '"\\u0061":1,', "\\u{61}", "1e999"],
  ...['"$schema":"./none.json",', '"$schema":"https://example.com/a.json",', '"__proto__":1,"__proto__":2,'],
];

function expectAgreement(cwd: string) {
  const { results } = report(cwd, "--no-cache");
  expect(results).toEqual(report(cwd, "--no-cache --engine eslint").results);
  return results;
}

it("finds what ESLint does in damaged documents of each dialect", () => {
  const document = fc.record({
    a: fc.jsonValue({ maxDepth: 2 }),
    b: fc.array(fc.double({ noNaN: true }), { maxLength: 2 }),
  });
  const cases = fc.sample(fc.tuple(document, fc.nat(), fc.boolean(), fc.constantFrom(...DAMAGE)), {
    seed: 3,
    numRuns: 900,
  });
  const files: Files = {};
  for (const [index, [value, place, isAtEdge, damage]] of cases.entries()) {
    const text = JSON.stringify(value);
    const at = isAtEdge ? ([1, text.length - 1, text.length - 2][place % 3] ?? 0) : place % (text.length + 1);
    files[`${index}.${["json", "jsonc", "json5"][index % 3]}`] = text.slice(0, at) + damage + text.slice(at);
  }
  const results = expectAgreement(createProject({ files }));
  const sound = results.filter(({ messages }) => messages.length === 0);
  expect(Math.min(sound.length, results.length - sound.length)).toBeGreaterThan(200);
});

/** Lays a value out as a tool would, with the outer levels broken into lines. */
function laidOut(value: unknown, style, depth = 0): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isArray = Array.isArray(value);
  const [open, close, padding] = isArray ? ["[", "]", style.arrayPadding] : ["{", "}", style.bracePadding];
  const items = Object.entries(value).map(
    ([key, item]) => (isArray ? "" : `${JSON.stringify(key)}: `) + laidOut(item, style, depth + 1),
  );
  if (items.length === 0) return open + close;
  const lineAt = (level: number) => `\n${style.unit.repeat(level)}`;
  return depth < style.brokenLevels
    ? open + lineAt(depth + 1) + items.join(`,${lineAt(depth + 1)}`) + lineAt(depth) + close
    : open + padding + items.join(", ") + padding + close;
}

const DEFAULT_STYLE = { unit: "  ", arrayPadding: "", bracePadding: " " };

it.each([
  ["true", "", DEFAULT_STYLE],
  ["true", "[*]\nindent_size = 4\n", { ...DEFAULT_STYLE, unit: "    " }],
  ['{ commaStyle: "first" }', "", DEFAULT_STYLE],
  [
    '{ indent: "tab", arraySpacing: true, braceSpacing: false }',
    "",
    { unit: "\t", arrayPadding: " ", bracePadding: "" },
  ],
])(
  "finds what ESLint does in nearly tidy documents, with the format %s and the settings %j",
  (format, settings, own) => {
    const { value: data } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(1, -1.5, null, "a", "{ [, :", "\u00A0😀", "a", 2, "\u2028"),
        fc.array(tie("value"), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom("a", "long"), tie("value")),
      ),
    }));
    const departure = fc.constantFrom(
      {},
      {},
      {},
      { unit: "   " },
      { arrayPadding: " " },
      { bracePadding: "" },
      DEFAULT_STYLE,
    );
    const slip = fc.option(fc.tuple(fc.nat(), fc.constantFrom("", " ", "\t", "\n", "\r", ",", "/**/")), { freq: 2 });
    const cases = fc.sample(fc.tuple(data, departure, fc.nat(3), slip, fc.boolean()), { seed: 5, numRuns: 400 });
    const files: Files = { ".editorconfig": settings };
    for (const [index, [value, other, brokenLevels, slipped, hasReturns]] of cases.entries()) {
      const parts = `${laidOut([value], { ...own, ...other, brokenLevels })}\n`.split(/(?=[\s,:[\]{}])/u);
      if (slipped) {
        const at = slipped[0] % parts.length;
        parts[at] = slipped[1] === "" ? parts[at].trimStart() : slipped[1] + parts[at];
      }
      files[`${index}.${index % 2 === 0 ? "json" : "jsonc"}`] = parts
        .join("")
        .replaceAll("\n", hasReturns ? "\r\n" : "\n");
    }
    const results = expectAgreement(createProject({ files, config: `linted({ format: ${format} })` }));
    const sound = results.filter(({ messages }) => messages.length === 0);
    expect(Math.min(sound.length, results.length - sound.length)).toBeGreaterThan(80);
  },
);

it("loads no plugin to check the layout of a tidy document", () => {
  const files = {
    "a.json": '{\n    "a": [1, {}],\n    "b": [\n        { "c": 1 }\n    ]\n}\n',
    ".editorconfig": "[*]\nindent_size = 4\n",
  };
  const cwd = createProject({ files, config: "linted()" });
  expect(report(cwd, "a.json --no-cache", { nodeFlags: TELL_PLUGIN }).stderr).toBe("loaded: false\n");
});

it("loads no plugin for sound documents", () => {
  const cwd = createProject({ files: { "a.json": '{ "a": [1] }\n', "b.jsonc": '// Why.\n{ "a": 1, }\n' } });
  expect(report(cwd, "--no-cache", { nodeFlags: TELL_PLUGIN }).stderr).toBe("loaded: false\n");
  expect(report(cwd, "--no-cache --engine eslint", { nodeFlags: TELL_PLUGIN }).stderr).toBe("loaded: true\n");
});

it.each([
  ['schemas: { "a.json": "./schema.json" }', "linted-json/schema"],
  ['rules: { "jsonc/sort-keys": "error" }', "jsonc/sort-keys"],
  ['rules: { "jsonc/quotes": ["error", "single"] }', "jsonc/quotes"],
])("checks a sound document under %s", (option, ruleId) => {
  const files = { "a.json": '{ "b": "", "a": 1 }\n', "schema.json": '{ "required": ["c"] }\n' };
  const cwd = createProject({ files, config: `linted({ format: false, ${option} })` });
  expect(findings(cwd, "a.json")["a.json"]).toContain(ruleId);
});
