import { createProject, fix, lint, messagesIn } from "@linted/testkit";
import { describe, expect, it, onTestFinished, vi } from "vitest";

const config = 'linted({ format: "prettier", typeAware: false, astro: true, markdown: true, vue: true })';
const uses = [
  "svelte",
  "tailwindcss",
  "eslint-plugin-astro",
  "@eslint/markdown",
  "eslint-plugin-vue",
  "vue-eslint-parser",
];
const RULE = "linted-format/print";
const lines = (...text: string[]) => `${text.join("\n")}\n`;
const LONG = "tea".repeat(16);

/** Each sample is a text, and then what its printed form must hold. None may keep a finding of the printer. */
async function expectPrinted(samples: Record<string, string[]>, others: Record<string, string> = {}) {
  const files = { ...others, ...Object.fromEntries(Object.entries(samples).map(([name, [text]]) => [name, text])) };
  const spec = { config, uses };
  const fixed = await fix({ ...spec, files });
  const left = await lint({ ...spec, files: fixed });
  for (const [name, [, ...wanted]] of Object.entries(samples)) {
    for (const text of wanted) expect(fixed[name], name).toContain(text);
    expect(left[name].join(), name).not.toMatch(/linted-format|Parsing error/u);
  }
}

it("leaves the part that the printer gets wrong, and prints the rest", async () => {
  await expectPrinted({
    "Each.svelte": ['{#each teas as { tea_name: name = "x" }}<b   >{name}</b>{/each}\n', "tea_name: name", "<b>"],
    "Await.svelte": ["{#await tea then { size: cups = 1 }}{ cups }{/await}\n", "size: cups", "{cups}"],
    "data.html": ['<p   >Tea</p>\n<script type="application/json">{"id":1.50}</script>\n', '{"id":1.50}', "<p>Tea"],
    "a.md": [lines("* Tea", "", "```js", "let  a=1", "```"), "- Tea", "let  a=1"],
  });
});

it("has no finding on a file that the printer cannot read", async () => {
  const files = {
    "a.js": 'console.log( 1 );\nexport one from "one";\n',
    "A.svelte": "{#each [] as { rank = -1, id } (id)}\n<p   >{rank}</p>{/each}\n",
  };
  expect(await lint({ config, files, uses })).toEqual({ "a.js": [], "A.svelte": [] });
  expect(await fix({ config, files, uses })).toEqual(files);
});

it("allows all that a printer may change in scripts and style sheets", async () => {
  await expectPrinted({
    "a.ts": [
      "export type A=|(B|C)|D;;export const a={'b':0XAB,c:b&&(c&&d),d:/a/mg,e:new E,f:1.50}",
      "A = (B | C) | D;",
      "{ b: 0xab, c: b && c && d, d: /a/gm, e: new E(), f: 1.5 }",
    ],
    "a.jsx": [`export const a=<p title='&quot;'>a   b{" "}<b>${LONG}</b> <i>${LONG}</i></p>`, "a b <b>", '</b>{" "}'],
    "a.css": [
      "a:HOVER>[b=c]:nth-child(2N+1){COLOR:#FFF;top:+.50PX!IMPORTANT}@MEDIA (MIN-WIDTH:1px){a{--b:1,2}}",
      'a:hover > [b="c"]:nth-child(2n + 1) {',
      "color: #fff;\n  top: +0.5px !important;",
      "@media (min-width: 1px)",
    ],
    "A.vue": ["<style lang='scss'>\n// It's.\n.a{&-b{top:$a*2}}</style>", "    top: $a * 2;"],
  });
});

describe("white space that the file marks as content", () => {
  const address = "1 Tea   Lane\nLeafton";
  const marks = [
    'style="white-space: pre-line"',
    'class="m-0 whitespace-pre-wrap"',
    'class="mermaid"',
    'class="address"',
  ];
  const sheet = "<style>\n.address { white-space: pre }\n</style>\n";
  const markup = (mark: string) => `<div   ><div ${mark}>${address}</div></div>\n`;

  it.each(["html", "svelte", "astro"])("stays in %s", async (type) => {
    const samples = marks.map((mark, index) => [`A${index}.${type}`, [markup(mark) + sheet, `>${address}<`, "<div>"]]);
    await expectPrinted(Object.fromEntries(samples));
  });

  it("stays in Vue, as far as its compiler leaves it", async () => {
    await expectPrinted({
      "A.vue": [`<template><p class="whitespace-pre">${LONG} ${LONG}</p></template>\n`, `>${LONG} ${LONG}<`],
      "B.vue": [`<template><p><b>${LONG}</b> <Icon /> <i>${LONG}</i></p></template>\n`, "> <Icon", "/> <i"],
    });
  });

  it("stays in JSX", async () => {
    await expectPrinted({
      "pre.jsx": ["export const a=<pre>{b && <b>Tea   2.50</b>}</pre>", "a = ", "Tea   2.50"],
      "style.jsx": ['const b={whiteSpace:"pre"};export const a=<p style={b}>Tea   2.50</p>', "a = ", "Tea   2.50"],
    });
  });

  it("is not added between elements that a style puts in line", async () => {
    const list = `<ul><li class="inline">${LONG}</li><li class="inline">${LONG}</li></ul>`;
    await expectPrinted({ "a.html": [`${list}\n`, list] });
  });
});

it("prints Astro for the version and the config of each site", async () => {
  const page = "<p>{sign}{amount}<sup>99</sup></p>\n<p>Hot\n<b>tea</b></p>\n";
  const manifest = (astro: string) => JSON.stringify({ dependencies: { astro } });
  const asHtml = [page, "<p>{sign}{amount}<sup>99</sup></p>", "Hot <b>"];
  const asJsx = [page, "{sign}\n"];
  await expectPrinted(
    { "five/a.astro": asHtml, "seven/a.astro": asJsx, "installed/a.astro": asJsx, "set/a.astro": asHtml },
    {
      "five/package.json": manifest("^5.0.0"),
      "seven/package.json": manifest("^7.0.0"),
      "installed/package.json": manifest("latest"),
      "installed/node_modules/astro/package.json": '{ "version": "7.1.0" }',
      "set/package.json": manifest("^7.0.0"),
      "set/astro.config.mjs": "export default { compressHTML: true };\n",
    },
  );
});

describe("Markdown", () => {
  const list = lines("* Green", "    * Sencha");

  it("keeps its layout where the site's reader is not CommonMark's", async () => {
    const [kept, printed] = [
      [list, list],
      [list, "- Green\n  - Sencha"],
    ];
    await expectPrinted(
      {
        "mkdocs/pages/a.md": kept,
        "mkdocs/notes/a.md": printed,
        "jekyll/_posts/a.md": kept,
        "jekyll/README.md": printed,
        "common/a.md": printed,
      },
      {
        "mkdocs/mkdocs.yml": "docs_dir: pages\nslugify: !!python/name:tea\n",
        "jekyll/_config.yml": "title: Tea\n",
        "common/_config.yml": "markdown: CommonMarkGhPages\n",
      },
    );
  });

  it.each([
    lines("- Contents", "{:toc}"),
    lines("# Tea", "{: .big}"),
    lines("::: tip", "- Tea", ":::"),
    lines("|a|b|", "|-|-|", "{: .wide}"),
    lines("{/* Why. */} \\( a *b* \\)"),
    lines("# One", "", "---", "layout: center", "---"),
    lines("{{< highlight py >}}", "if a:", "  b   = 1", "{{< /highlight >}}"),
  ])("keeps what another reader adds: %j", async (text) => {
    await expectPrinted({ "a.md": [text, text] });
  });

  it("has its code printed on request, if that keeps the code's meaning", async () => {
    const text = lines("```js", "let  a=1", "```", "", "```json", '{"a":1.50}', "```");
    const settings = { ".prettierrc": "embeddedLanguageFormatting: auto\n" };
    await expectPrinted({ "a.md": [text, "let a = 1;", '{"a":1.50}'] }, settings);
  });
});

describe("class sorting", () => {
  const settings = {
    ".prettierrc": '{ "plugins": ["prettier-plugin-tailwindcss"], "tailwindFunctions": ["cn", "cva"] }',
  };
  const jsx = (attribute: string) => `export const a = <p className={${attribute}} />;\n`;
  const sorted = '"flex p-4"';

  it("moves no string that is compared, is a key, or is for another function", async () => {
    const choice = 'plan === "fixed price" ? "p-4 flex" : ""';
    const variants = '{ variants: { a: { b: "p-4 flex" } }, defaultVariants: { plan: "fixed price" } }';
    const kept = ['"fixed price"', sorted];
    await expectPrinted(
      {
        "compared.jsx": [jsx(choice), ...kept],
        "key.jsx": [jsx('({ "fixed price": "p-4 flex" })[plan]'), ...kept],
        "index.jsx": [
          jsx('cn("p-4 flex", styles["fixed price"], t("fixed price"))'),
          '["fixed price"], t("fixed price")',
          sorted,
        ],
        "tagged.jsx": [jsx('cn("p-4 flex", key`fixed price`)'), "`fixed price`", sorted],
        "variants.js": [`export const a = cva("", ${variants});\n`, ...kept],
        "A.svelte": [`<p class={${choice}}></p>\n`, ...kept],
        "a.astro": [`<p class:list={[${choice}]}></p>\n`, ...kept],
        "A.vue": [
          `<template><p :class="${choice.replaceAll('"', "'")}" /></template>\n`,
          "'fixed price'",
          "'flex p-4'",
        ],
        "a.html": [
          '<p class="p-4 {% if a %}flex{% endif %} block"><b class="p-4 flex">a</b></p>\n',
          "p-4 {% if",
          sorted,
        ],
      },
      settings,
    );
  });

  it("keeps an order that decides a merge, and a space that parts two names", async () => {
    await expectPrinted(
      {
        "call.jsx": [jsx('cn("px-2 p-4", "p-4 flex")'), '"px-2 p-4"', sorted],
        "component.jsx": ['export const a = <Button className="px-2 p-4" />;\n', '"px-2 p-4"'],
        "element.jsx": ['export const a = <p className="px-2 p-4" />;\n', '"p-4 px-2"'],
        "joined.jsx": [jsx('"tea" + (b ? " p-4 flex" : "")'), '? " '],
      },
      settings,
    );
  });
});

it.each([
  ["biome.json", "{}", "Biome"],
  ["dprint.jsonc", "// Ours.\n{}", "dprint"],
])("says that %s is not read, and rewrites nothing under it", async (name, text, tool) => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  const script = "export const a = 'tea'\n";
  const files = {
    [`other/${name}`]: text,
    "other/a.js": script,
    "other/own/.prettierrc": "{}",
    "other/own/a.js": script,
    "linter/biome.json": '{ "formatter": { "enabled": false } }\n',
    "linter/a.js": script,
  };
  const printed = 'export const a = "tea";\n';
  expect(await fix({ config, files, uses })).toMatchObject({
    "other/a.js": script,
    "other/own/a.js": printed,
    "linter/a.js": printed,
  });
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining(`does not read the settings of ${tool}`), "LintedWarning"],
  ]);
  expect((await messagesIn(createProject({ config, files, uses })))["other/a.js"]).toMatchObject([{ ruleId: RULE }]);
});
