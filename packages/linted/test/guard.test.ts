import { createProject, fix, messagesIn } from "@linted/testkit";
import { expect, it } from "vitest";
import { expectFixes } from "./fix-cases.js";

/** A user's plugin, whose rules rewrite the text in any language. */
const PLUGIN = `
const replacer = (pattern, text) => ({
  meta: { fixable: "code" },
  create({ sourceCode, report }) {
    const at = index => ({ line: 1, column: index + (sourceCode.ast.type === "StyleSheet" ? 1 : 0) });
    for (const { index, 0: { length } } of sourceCode.text.matchAll(pattern)) {
      const loc = { start: at(index), end: at(index + length) };
      report({ loc, message: "Replace this.", fix: () => ({ range: [index, index + length], text }) });
    }
    return {};
  },
});
export default { rules: {
  rename: replacer(/good/g, "fine"),
  mangle: replacer(/bad/g, '}{ "<a b="x'),
  swallow: replacer(/lossy[^]*?note[ *\\\\/>-]*/g, "lossy"),
  open: replacer(/(?<=a )[/](?= b)/g, "/*"),
  todo: replacer(/[/][*] TODO [*][/]/g, ""),
} };
`;

const OWN_RULES = `[...linted({ format: false, typeAware: false }), {
  files: ["case.*"],
  plugins: { own: (await import("./plugin.mjs")).default },
  rules: Object.fromEntries(["rename", "mangle", "swallow", "open", "todo"].map(name => ["own/" + name, "error"])),
}]`;

const spec = { config: OWN_RULES, files: { "plugin.mjs": PLUGIN }, uses: ["svelte"] };
const renamed = (text: string): [string, string] => [text, text.replace("good", "fine")];

it("lets no rule break a file or lose a comment, in any language", async () => {
  await expectFixes(
    {
      "case.js": renamed("f(good, bad, a / b, lossy /* note */);\n"),
      "case.ts": renamed("f(good, bad, lossy /* note */);\n"),
      "case.svelte": renamed("<p>{good} {bad} lossy <!-- note --></p>\n"),
      "case.css": renamed(".good, .bad, .lossy /* note */ { color: red }\n"),
      "case.jsonc": renamed('{ "good": 1, "bad": 2 }\n'),
      "case.yml": renamed("{ good: 1, bad: 2, lossy # note\n }\n"),
      "case.html": renamed("<p>good lossy <!-- note --></p> bad\n"),
    },
    spec,
  );
});

it("suggests a fix that loses a comment, and withholds one that breaks the file", async () => {
  const files = { ...spec.files, "case.js": "console.log(bad, lossy /* note */);\n" };
  const folder = createProject({ ...spec, files });
  const own = (await messagesIn(folder))["case.js"].filter(({ ruleId }) => ruleId?.startsWith("own/"));
  expect(own.map(({ ruleId, fix, suggestions }) => [ruleId, fix, suggestions?.length])).toEqual([
    ["own/mangle", undefined, undefined],
    ["own/swallow", undefined, 1],
  ]);
});

it("lets a rule that is about comments rewrite them", async () => {
  await expectFixes({ "case.js": ["f(1/* TODO */);\n", "f(1);\n"] }, spec);
  const rules = JSON.stringify({
    "capitalized-comments": "error",
    "@stylistic/multiline-comment-style": "error",
    "@typescript-eslint/ban-tslint-comment": "error",
  });
  await expectFixes(
    {
      "a.js": ["// one\n// Two\nf();\n", "/*\n * One\n * Two\n */\nf();\n"],
      "a.ts": ["f();\n/* tslint:disable */\ng();\n", "f();\ng();\n"],
    },
    { config: `linted({ format: false, typeAware: false, rules: ${rules} })` },
  );
});

it("fixes a file with lone carriage returns as it does one with line feeds", async () => {
  const files = {
    "a.js": "if (a) {\nb(); c()\n}",
    "a.css": "a{\ncolor:red}\n",
    "a.json": '{\n"a":1\n}',
    "a.yml": "a:\n    - b # c\nd:   e",
    "a.html": "<div>\n<p>a</p>\n</div>\n<script>\nf()\n</script>",
    "A.svelte": "<div>\n<p>a</p>\n</div>",
  };
  const withReturns = (texts: Record<string, string>) =>
    Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, text.replaceAll("\n", "\r")]));
  const fixed = await fix({ files, uses: ["svelte"] });
  expect(Object.entries(files).filter(([name, text]) => fixed[name] === text)).toEqual([]);
  expect(await fix({ files: withReturns(files), uses: ["svelte"] })).toEqual(withReturns(fixed));
});
