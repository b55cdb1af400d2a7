import { createProject, fix, lint, messagesIn } from "@linted/testkit";
import { expect, it } from "vitest";

const MIXED = `<div>😀<script type="module">debugger;</script>
  <style>
    a {
      colr: red;
    }
  </style>
  <script lang="ts">
    export const a: any = 1;
  </script>
  <img src="a.png">
</div>`;

it("reports on scripts and styles at their own lines and columns", async () => {
  const found = await messagesIn(
    createProject({ files: { "a.html": MIXED, "b.html": `\uFEFF${MIXED.replaceAll("\n", "\r\n")}` } }),
  );
  expect(found["a.html"]?.map(({ ruleId, line, column, endColumn }) => [ruleId, line, column, endColumn])).toEqual([
    ["no-debugger", 1, 30, 39],
    ["css/no-invalid-properties", 4, 7, 11],
    ["@typescript-eslint/no-explicit-any", 8, 21, 24],
    ["@html-eslint/require-img-alt", 10, 3, 20],
  ]);
  expect(found["b.html"]).toMatchObject(found["a.html"]?.map(({ line, column }) => ({ line, column })) ?? []);
});

it("lints the markup where the other scopes are off or absent", async () => {
  const files = { "a.html": `${MIXED}<script>not JavaScript</script>` };
  const alone = { "eslint.config.js": 'import html from "@linted/html";\n\nexport default html({ format: false });\n' };
  expect(await lint({ files, config: "linted({ js: false, ts: false, css: false, format: false })" })).toEqual({
    "a.html": ["@html-eslint/require-img-alt:10"],
  });
  expect(await lint({ files: { ...files, ...alone }, uses: ["@linted/html"] })).toMatchObject({
    "a.html": ["@html-eslint/require-img-alt:10"],
  });
});

it("takes only plain code for code", async () => {
  const page = `<script type="application/ld+json">{ "a": 1, "b": 2 }</script><script type="importmap">{ "imports": {} }</script>
    <script type="text/template"><p>a</p></script><!-- <script>debugger;</script> --><textarea><script>debugger;</script></textarea>
    <script>const a = {{ a | tojson }};</script><script>go(<?= $a ?>);</script>{# <style>a {}</style> #}
    <style>a { color: {{ ink }}; }</style><style lang="scss">// a</style><svg><style><![CDATA[ a > b { fill: red } ]]></style></svg>`;
  expect(await lint({ files: { "a.html": page } })).toEqual({ "a.html": [] });
});

it("shares globals between classic scripts, handlers and libraries, and not modules", async () => {
  const files = {
    "shared.html": `<button onclick="go()">a</button><script>let count = 0; var total; function go() { return count + total + later; }</script>
      <script>count += 1; total = 1; window.later = 1;</script><script type="module">go();</script>`,
    "library.html": '<script src="jquery.js"></script><script>var settings = {}; $("a").hide();</script>',
    "lonely.html": "<script>function unused() { const local = 1; return local; }</script>\n<script>local();</script>",
    "modules.html": '<script type="module">const a = 1;</script>\n<script type="module">a();</script>',
    "local.html": '<script src="a.js"></script><script>{ let a = 1; alert(a); }</script>',
  };
  const config = 'linted({ format: false, rules: { "no-alert": "off", "no-lone-blocks": "off" } })';
  expect(await lint({ files, config })).toEqual({
    "shared.html": [],
    "library.html": [],
    "lonely.html": ["no-unused-vars:1", "no-undef:2"],
    "modules.html": ["no-unused-vars:1", "no-undef:2"],
    "local.html": ["prefer-const:1"],
  });
});

it("heeds disable comments in blocks and around them", async () => {
  const files = {
    "inside.html":
      "<script>\n// eslint-disable-next-line no-debugger\ndebugger;\ndebugger;\n</script><style>/* eslint-disable */ a {}</style>",
    "around.html": `<!-- eslint-disable no-debugger, css/no-empty-blocks -- on purpose --><script>debugger;</script><style>a {}</style>
      <!-- eslint-enable no-debugger -->
      <!-- eslint-disable-next-line -->
      <script>debugger;</script>
      <script>debugger;</script>`,
    "unused.html": "<!-- eslint-disable no-debugger --><script>console.log(1);</script>",
  };
  expect(await lint({ files })).toEqual({
    "inside.html": ["no-debugger:4"],
    "around.html": ["no-debugger:5"],
    "unused.html": [expect.stringMatching(/^Unused eslint-disable/u)],
  });
});

it("fixes blocks in place, one level inside their tags", async () => {
  const before =
    "<div>😀\n<script type='module'>\n/**\n * e\n */\nif (document.title) {\ndocument.title   = `a\n b`\n\n\n\n/* c\n d */\nclose( )\n}\n" +
    "</script>\n<style>a{top:0}</style>\n<script>document.title='a'</script>\n</div>\n";
  const after =
    '<div>😀\n  <script type="module">\n    /**\n     * e\n     */\n    if (document.title) {\n      document.title = `a\n b`;\n\n      /* c\n d */\n' +
    "      close();\n    }\n  </script>\n  <style>\n    a {\n      top: 0;\n    }\n  </style>\n" +
    '  <script>document.title = "a";</script>\n</div>\n';
  const windows = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  const fixed = await fix({ files: { "a.html": before, "b.html": windows(before) } });
  expect(fixed).toEqual({ "a.html": after, "b.html": windows(after) });
});

it("never writes an end tag into a script", async () => {
  const files = {
    "a.html": String.raw`<script>document.title = ["<\/script>", "</scr" + "ipt>"];</script>`,
    "b.html": "<script>open(1 < /script/u);</script>",
  };
  const closeUp = `{ meta: { fixable: "code" }, create: context => ({ BinaryExpression(node) {
    const gap = [node.left.end + 2, node.right.start];
    if (node.operator === "<" && gap[0] < gap[1]) context.report({ node, message: "Close up.", fix: fixer => fixer.removeRange(gap) });
  } }) }`;
  const config = `[...linted({ format: false }), { files: ["**/*_classic.js"], plugins: { a: { rules: { b: ${closeUp} } } }, rules: { "a/b": 2 } }]`;
  const harmless = { "c.html": "<script>open(1 < /a/u);</script>" };
  expect(await fix({ files: { ...files, ...harmless }, config })).toEqual({
    ...files,
    "c.html": "<script>open(1 </a/u);</script>",
  });
  expect(await lint({ files })).toMatchObject({ "a.html": [] });
});
