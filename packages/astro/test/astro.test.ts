import { auditRules, fix, lint } from "@linted/testkit";
import stock from "eslint-plugin-astro";
import { describe, expect, it } from "vitest";
import { astroScope } from "../dist/index.js";
import { component, site, uses } from "./site.js";

const untyped = "linted({ astro: true, typeAware: false })";

async function lintComponents(files: Record<string, string>, config = untyped) {
  const found = await lint({ files: { ...site, ...files }, config, uses });
  return Object.fromEntries(Object.keys(files).map((name) => [name, found[name]]));
}

it("decides every rule", () => {
  expect(auditRules("astro", stock.rules, astroScope.defaults)).toEqual([]);
});

it("reads markup that leaves out optional end tags, with its expressions and scripts", async () => {
  const rest = "<p>Tea</p><script>debugger;</script>";
  const markups = [
    '<ul><li class={a} title="a > b">Green<li {...a}>Black</ul>',
    "<dl><dt>{a}<dd><b>Tea</b></dl><select><option>a<option>b</select>",
    "<table><tr><td>{a}<td>b<tr><td>c</table>",
    "<div><p>{a}<p>b</div>",
  ];
  const files = Object.fromEntries(
    markups.map((markup, index) => [`${index}.astro`, component("const a = {};", markup + rest)]),
  );
  expect(Object.values(await lintComponents(files))).toEqual(
    markups.map(() => [expect.stringMatching(/^no-debugger:/u)]),
  );
});

it("is off unless named", async () => {
  expect(await lint({ files: { "a.astro": component("debugger;") } })).toEqual({});
});

it("lints the front matter and the template, and reports what does not parse", async () => {
  expect(
    await lintComponents({
      "a.astro": component("debugger;\nconst unused = 1;", "<p set:html={Astro.url}>{Astro.site == 1}</p>"),
      "windows.astro": `\uFEFF${component("// é😀", "<p>é😀</p>\n<script>\ndebugger;\n</script>")}`.replaceAll(
        "\n",
        "\r\n",
      ),
      "broken.astro": component("const = 1;"),
      "script.astro": "<script>\nif (a) {\n</script>\n",
      "empty.astro": "",
      "names.astro": '<p a={1}, , [b]="c" hx-on::load="d" (e)="f" #g 2x @h.i="j">{Astro.site == 1}</p>',
      "comment.astro": "{Astro.site && (\n<!-- a -->\n<!-- b -->\n<p />\n)}",
      "routes/a.astro": component("export const prerender = true;"),
      "prose.astro": "<a>é -> a < b > c }</a>\r\n{[1].map(a => <i>> {a > 1}</i>)}\r\n{Astro.site == 1}\r\n",
    }),
  ).toEqual({
    "a.astro": [
      "no-debugger:2",
      "@typescript-eslint/no-unused-vars:3",
      "astro/no-conflict-set-directives:5",
      "astro/no-conflict-set-directives:5",
      "eqeqeq:5",
    ],
    "windows.astro": ["no-debugger:6"],
    "broken.astro": [expect.stringContaining("Parsing error")],
    "script.astro": [expect.stringContaining("Parsing error")],
    "empty.astro": [],
    "names.astro": ["eqeqeq:1"],
    "comment.astro": [],
    "routes/a.astro": [],
    "prose.astro": ["eqeqeq:3"],
  });
});

it("refuses markup that is too deep, and no other", async () => {
  const wide = component(`export type Rows = [${"Set<string>, ".repeat(300)}];`, "<br><i></i>".repeat(260));
  expect(await lintComponents({ "deep.astro": "<div>".repeat(300), "wide.astro": wide })).toEqual({
    "deep.astro": [expect.stringContaining("nested too deeply")],
    "wide.astro": [],
  });
});

it("refuses markup with too much side by side, and not what is grouped or only looks like it", async () => {
  const rows = (count: number, row: string) => `${row}\n`.repeat(count);
  const refused = [expect.stringContaining("too many elements and expressions side by side")];
  expect(
    await lintComponents({
      "expressions.astro": component("const a = 1;", rows(2000, "<p>{a}</p>")),
      "open.astro": `<ul>${rows(3000, "<li>a")}</ul>`,
      "table.astro": `<table>${rows(60, `<tr>${"<td>a</td>".repeat(25)}</tr>`)}</table>`,
      "data.astro": component(
        `export const a = [${rows(2000, "{ b: 1 },")}];`,
        `<style>${rows(2000, "p { top: 0 }")}</style>`,
      ),
    }),
  ).toEqual({ "expressions.astro": refused, "open.astro": refused, "table.astro": [], "data.astro": [] });
});

it("shares the plugin with another config", async () => {
  const config = `[{ plugins: { astro: (await import("eslint-plugin-astro")).default } }, ...${untyped}]`;
  expect(await lintComponents({ "a.astro": component("debugger;") }, config)).toEqual({ "a.astro": ["no-debugger:2"] });
});

describe("scripts", () => {
  it("lints each as what it is", async () => {
    const config = 'linted({ astro: { rules: { "no-undef": "error" } }, typeAware: false })';
    expect(
      await lintComponents(
        {
          "module.astro": component("const size = 1;", "<p>{size}</p>\n<script>\n  const size: number = 2;\n</script>"),
          "inline.astro":
            '<script is:inline>\n  function show() { debugger; }\n  document.write("<\\/script>");\n</script>\n',
          "vars.astro": component(
            "const tea = 1;",
            "<script define:vars={{ tea }}>\n  alert(tea + coffee);\n</script>",
          ),
          "snippet.astro":
            '<script is:inline>(function(w,d){var j=d.createElement("script")})(window,document)</script>',
          "data.astro":
            '<script type="application/ld+json">{ "a": 1, "b": 2 }</script>\n<script src="./a.ts"></script>\n',
        },
        config,
      ),
    ).toEqual({
      "module.astro": ["@typescript-eslint/no-unused-vars:6"],
      "inline.astro": ["no-debugger:2"],
      "vars.astro": ["no-undef:5"],
      "snippet.astro": [],
      "data.astro": [],
    });
  });

  it("follows the directives of the template, and reports those that no part needs", async () => {
    const script = "<script>\ndebugger;\n</script>\n";
    expect(
      await lintComponents({
        "line.astro": "<!-- eslint-disable-next-line eqeqeq -->\n<p>{Astro.site == 1}</p>\n",
        "braces.astro": "{/* eslint-disable-next-line eqeqeq */}\n<p>{Astro.site == 1}</p>\n",
        "markup.astro": `<!-- eslint-disable no-debugger -->\n${script}<!-- eslint-enable no-debugger -->\n${script}`,
        "top.astro": component("/* eslint-disable no-debugger */", script),
        "own.astro": `<script>\n/* eslint-disable no-debugger */\ndebugger;\n</script>\n${script}`,
        "needless.astro": `<!-- eslint-disable eqeqeq -->\n${script}`,
      }),
    ).toEqual({
      "line.astro": [],
      "braces.astro": [],
      "markup.astro": ["no-debugger:7"],
      "top.astro": [],
      "own.astro": ["no-debugger:6"],
      "needless.astro": [expect.stringContaining("Unused eslint-disable"), "no-debugger:3"],
    });
  });
});

it("fixes code, and leaves the layout and inline scripts as they are", async () => {
  const page = (keyword: string, directive: string) =>
    component(
      `${keyword} tea = [ 'a' ]`,
      `<p>\n${directive}      {tea}  <b>b</b></p>\n<script>\n  ${keyword} cup = [ 1 ]\n  alert(cup)\n</script>\n` +
        "<script is:inline>\n  let pot = [];\n</script>",
    );
  const files = { "a.astro": page("let", "<!-- eslint-disable-next-line eqeqeq -->\n") };
  expect(await fix({ files, config: untyped, uses })).toEqual({ "a.astro": page("const", "") });
});

it("holds a layout rule that the user turns on to the white space that renders", async () => {
  const files = { "a.astro": "<p><b>a</b><i>b</i></p>\n" };
  const config =
    'linted({ astro: { rules: { "@stylistic/jsx-one-expression-per-line": "error" } }, typeAware: false })';
  expect(await fix({ files, config, uses })).toEqual(files);
});

it("counts a style variable as used where the markup reads it", async () => {
  const text =
    '<p class="top-[var(--gap)]">a</p>\n<style define:vars={{ gap: "1px", idle: "2px" }}>p { top: 0; }</style>\n';
  const found = await lint({ config: "linted({ format: false, astro: true })", uses, files: { "a.astro": text } });
  expect(found).toEqual({ "a.astro": ["astro/no-unused-define-vars-in-style:2"] });
});
