import { createProject, lint, messagesIn } from "@linted/testkit";
import fc from "fast-check";
import { expect, it } from "vitest";
import { type Cases, expectFixes, filesOf } from "./fix-cases.js";

const config = "linted({ format: false, typeAware: false })";
const uses = ["svelte"];

const LOG = "console.log(1);\n";
const NEXT = "eslint-disable-next-line";
const AT_HTML = "svelte/no-at-html-tags";

async function expectClean(cases: Cases, spec = {}) {
  const files = filesOf(cases);
  const nothing = Object.fromEntries(Object.keys(files).map((name) => [name, []]));
  expect(await lint({ config, uses, files, ...spec })).toEqual(nothing);
  await expectFixes(cases, { uses, ...spec });
}

it("passes over directives for rules that are off, and for plugins that are not loaded", async () => {
  await expectClean({
    "off.js": `// ${NEXT} no-console -- the banner\n${LOG}`,
    "plugin.js": `// ${NEXT} unicorn/no-null, test/no-identical-title, valid-jsdoc, no-arrow-condition\n${LOG}`,
    "pair.js": `/* eslint-disable unicorn/no-null */\n${LOG}/* eslint-enable */\n/* eslint-enable no-console */\n`,
    "inline.js": `/* eslint no-debugger: off, unicorn/no-null: 0 */\n// ${NEXT} no-debugger\n${LOG}`,
    "env.js": `/* eslint-env node */\n${LOG}`,
    "twin.ts": `// ${NEXT} no-unused-vars\n${LOG}`,
    "a.css": `/* ${NEXT} css/no-important, no-console */\na { color: red }\n`,
    "a.jsonc": `// ${NEXT} jsonc/sort-keys\n{}\n`,
    "a.yml": `# ${NEXT} yml/plain-scalar\na: b\n`,
    "a.html":
      `<!-- ${NEXT} @html-eslint/indent, no-console, vue/html -->\n` +
      `<script>\n// ${NEXT} no-alert\n${LOG}</script>\n`,
    "A.svelte": `<!-- ${NEXT} svelte/button-has-type unicorn/no-null -->\n<br />\n`,
  });
});

it("goes by the final config", async () => {
  const later = `[...${config}, { files: ["**/*.js"], rules: { "no-debugger": "off", "no-alert": "warn" } }]`;
  await expectFixes(
    {
      "off.js": `// ${NEXT} no-debugger\n${LOG}`,
      "on.js": [`// ${NEXT} no-alert\n${LOG}`, LOG],
      "inline.js": [`/* eslint curly: error */\n// ${NEXT} curly\n${LOG}`, `/* eslint curly: error */\n${LOG}`],
    },
    { config: later },
  );
});

it("leaves the directives of rules that are filtered out", async () => {
  const files = {
    "A.svelte": `<!-- ${NEXT} ${AT_HTML} -->\n{@html "a"}\n`,
    "a.html": `<!-- ${NEXT} no-debugger -->\n<script>debugger;</script>\n`,
  };
  const ruleFilter = ({ ruleId }: { ruleId: string }) => ruleId !== AT_HTML && ruleId !== "no-debugger";
  const found = await messagesIn(createProject({ config, uses, files }), { ruleFilter });
  expect(found).toMatchObject({ "A.svelte": [], "a.html": [] });
});

it("reports needless directives and likely typos", async () => {
  const files = {
    "list.js": `// ${NEXT} no-console, no-debugger\n${LOG}`,
    "typo.js": `// ${NEXT} no-debuger\n${LOG}`,
    "reason.js": `// ${NEXT} no-debugger on purpose\n${LOG}`,
    "asked.js": `/* eslint unicorn/no-null: error */\n${LOG}`,
    "blanket.js": `// ${NEXT}\n${LOG}`,
    "broken.js": `/* eslint no-console: [error */\n${LOG}`,
    "Typo.svelte": `<!-- ${NEXT} svelte/no-at-html-tag -->\n<br />\n`,
  };
  const found = await messagesIn(createProject({ config, uses, files }));
  const meaning = (ruleId: string) => [{ message: expect.stringContaining(`Did you mean '${ruleId}'?`) as string }];
  expect(found).toMatchObject({
    "list.js": [{ message: "Unused eslint-disable directive (no problems were reported from 'no-debugger')." }],
    "typo.js": meaning("no-debugger"),
    "reason.js": meaning("no-debugger"),
    "asked.js": [{ ruleId: "unicorn/no-null" }],
    "blanket.js": [{ suggestions: [{ fix: { text: "" } }] }],
    "broken.js": [{ fatal: true }],
    "Typo.svelte": meaning(AT_HTML),
  });
});

it("removes a needless directive without remains", async () => {
  const jsx = (children: string) => `export default <p>${children}</p>;\n`;
  await expectFixes(
    {
      "line.js": [`{\n  // ${NEXT} no-debugger -- why\n  ${LOG}}\n`, `{\n  ${LOG}}\n`],
      "crlf.js": [`f();\r\n// ${NEXT} no-debugger\r\ng(); // eslint-disable-line no-debugger\r\n`, "f();\r\ng();\r\n"],
      "within.js": ["f(1, /* eslint-disable-line no-debugger */ 2 /* eslint-disable-line eqeqeq */);\n", "f(1, 2);\n"],
      "list.js": [
        `// ${NEXT} eqeqeq, no-console, "no-var", no-debugger -- why\ndebugger;\n`,
        `// ${NEXT} no-console, no-debugger -- why\ndebugger;\n`,
      ],
      "pair.js": [`/* eslint-disable no-debugger */\n\n${LOG}\n/* eslint-enable no-debugger */\n`, LOG],
      "open-pair.js": [`/* eslint-disable no-debugger */\n${LOG}/* eslint-enable */\n`, LOG],
      "part-pair.js": [
        `/* eslint-disable eqeqeq, curly */\n${LOG}/* eslint-enable eqeqeq, curly */\n`,
        `/* eslint-disable curly */\n${LOG}/* eslint-enable curly */\n`,
      ],
      "stacked.ts": [
        `// @ts-expect-error: it takes none\n// ${NEXT} no-debugger\n${LOG}`,
        `// @ts-expect-error: it takes none\n${LOG}`,
      ],
      "a.jsx": [jsx(`\n  {/* ${NEXT} no-debugger */}\n  <br />\n`), jsx("\n  <br />\n")],
      "b.tsx": [jsx(`\n  {\n    // ${NEXT} no-debugger\n  }\n  <br />\n`), jsx("\n  <br />\n")],
      "a.css": [
        `/* ${NEXT} css/no-empty-blocks */\na { color: red; /* eslint-disable-line css/no-empty-blocks */\n}\n`,
        "a { color: red;\n}\n",
      ],
      "a.jsonc": [`{\n  // ${NEXT} jsonc/no-dupe-keys\n  "a": 1\n}\n`, '{\n  "a": 1\n}\n'],
      "a.yml": [`# ${NEXT} yml/no-empty-key\na: b # eslint-disable-line yml/no-empty-key\n`, "a: b\n"],
      "a.html": [`<div>\n  <!-- ${NEXT} @html-eslint/require-img-alt -->\n  <br>\n</div>\n`, "<div>\n  <br>\n</div>\n"],
      "around.html": [
        `<!-- ${NEXT} css/no-empty-blocks, no-debugger -->\n<style>a { top: 0 }</style><script>${LOG}</script>\n`,
        `<style>a { top: 0 }</style><script>${LOG}</script>\n`,
      ],
      "inside.html": [
        `<script>\n  // ${NEXT} no-debugger\n  ${LOG}  /* eslint-enable eqeqeq */\n</script>\n`,
        `<script>\n  ${LOG}</script>\n`,
      ],
      "A.svelte": [
        `<!-- ${NEXT} ${AT_HTML} -->\n{#if true}\n  <!-- ${NEXT} ${AT_HTML}, eqeqeq -->\n  <br />\n{/if}\n`,
        "{#if true}\n  <br />\n{/if}\n",
      ],
      "pair.html": [
        "<!-- eslint-disable css/no-empty-blocks -->\n<style>a { top: 0 }</style>\n" +
          "<!-- eslint-enable css/no-empty-blocks -->\n",
        "<style>a { top: 0 }</style>\n",
      ],
      "Else.svelte": [
        `{#if true}\n  a\n{:else}\n  <!-- ${NEXT} eqeqeq -->\n  b\n{/if}\n`,
        "{#if true}\n  a\n{:else}\n  b\n{/if}\n",
      ],
      "B.svelte": [`<script>\n  // ${NEXT} no-debugger\n  ${LOG}</script>\n`, `<script>\n  ${LOG}</script>\n`],
    },
    { uses },
  );
});

it("gives back the file into which needless directives were put", async () => {
  const languages = [
    ["js", "// RULE", "no-debugger", "export function f(a) {\n  return a\n    + 1;\n}\n"],
    ["css", "/* RULE */", "css/no-empty-blocks", "a\nb {\n  top: 0;\n}\n"],
    ["jsonc", "// RULE", "jsonc/no-dupe-keys", '{\n  "a": [\n    1\n  ]\n}\n'],
    ["yml", "# RULE", "yml/no-empty-key", "a:\n  - b\n  - c: d\ne: f\n"],
    ["html", "<!-- RULE -->", "@html-eslint/require-img-alt", "<p>\n  a\n  <b>c</b>\n</p>\n"],
    ["svelte", "<!-- RULE -->", AT_HTML, "<p>\n  a\n  <b>c</b>\n</p>\n"],
  ];
  const places = fc.array(fc.constantFrom("above", "after", "none"), { minLength: 5, maxLength: 5 });
  const samples = fc.sample(places, { seed: 20_263, numRuns: 8 });
  const cases = samples.flatMap((chosen, run) =>
    languages.map(([extension, form, ruleId, text]) => {
      const comment = (label: string) => form.replace("RULE", `${label} ${ruleId}`);
      const lines = text
        .trimEnd()
        .split("\n")
        .map(
          (line, index) =>
            ({
              above: `${comment(NEXT)}\n${line}\n`,
              after: `${line} ${comment("eslint-disable-line")}\n`,
              none: `${line}\n`,
            })[chosen[index]],
        );
      return [`run-${run}.${extension}`, [lines.join(""), text]];
    }),
  );
  await expectFixes(Object.fromEntries(cases) as Cases, { uses });
});

it("keeps a needless directive whose removal would show", async () => {
  await expectFixes(
    {
      "blanket.js": `/* eslint-disable */\n${LOG}`,
      "block.js": "if (window.a) { /* eslint-disable-line no-empty */ }\n",
      "return.js": "export const f = () => { return/* eslint-disable\neqeqeq */1; };\n",
      "text.jsx": `export default <p>\n  a\n  {/* ${NEXT} no-debugger */}\n  b\n</p>;\n`,
      "a.css": "a { margin: 1px/* eslint-disable-line css/no-empty-blocks */2px }\n",
      "a.yml": `a: |+\n  b\n# ${NEXT} yml/no-empty-key\n\nc: d\n`,
      "a.html": `<pre>a\n<!-- ${NEXT} @html-eslint/require-img-alt -->\nb</pre>\n`,
      "unparsed.html": `<!-- ${NEXT} no-debugger -->\n<script>debugger; (</script>\n`,
      "A.svelte": `<pre>a\n<!-- ${NEXT} ${AT_HTML} -->\nb</pre>\n`,
    },
    { uses },
  );
});

it("takes a sentence that starts with eslint or global for prose", async () => {
  const sentences = [
    "eslint is configured elsewhere",
    "eslint version: 9",
    "eslint step: 1",
    "eslint strict mode, at last",
    "eslint-disable is banned here",
  ];
  const comments = (open: string, close = "") => sentences.map((sentence) => `${open} ${sentence}${close}\n`).join("");
  await expectClean({
    "a.js": `${comments("/*", " */")}${LOG}`,
    "a.ts": `${comments("/*", " */")}/* global state lives here */\n${LOG}`,
    "global.js": `/* global state lives here */\n/* global note: shared by all tabs */\n${LOG}`,
    "a.css": `${comments("/*", " */")}a { top: 0 }\n`,
    "a.jsonc": `${comments("//")}{}\n`,
    "a.yml": `${comments("#")}a: b\n`,
    "a.html": `${comments("<!--", " -->")}<br>\n`,
    "A.svelte": `${comments("<!--", " -->")}<br />\n`,
  });
  const files = { "a.js": "/* global used, spare */\n/* global one two three */\nused(one, two);\n" };
  expect(await lint({ config, files })).toEqual({ "a.js": ["no-unused-vars:1", "no-unused-vars:2"] });
});

it("holds a JavaScript suite to its comments on a core rule, where that rule's twin runs", async () => {
  const files = {
    "configured.test.js":
      '/* eslint no-unused-vars: ["error", { "varsIgnorePattern": "^a$" }] */\nconst a = 1;\nconst b = 2;\n',
    "disabled.test.js": `// ${NEXT} no-unused-vars\nconst a = 1;\nconst b = 2;\n`,
  };
  expect(await lint({ files })).toEqual({
    "configured.test.js": ["no-unused-vars:3"],
    "disabled.test.js": ["@typescript-eslint/no-unused-vars:3"],
  });
});
