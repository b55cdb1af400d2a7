import { createProject, fix, lint, messagesIn } from "@linted/testkit";
import fc from "fast-check";
import * as prettier from "prettier";
import { expect, it } from "vitest";

const config = 'linted({ format: "prettier" })';
const RULE = "linted-format/print";
const LONG_CALL =
  'console.warn("Could not deliver the message; it will be tried again later", location.href, document.title);\n';
const WRAPPED_CALL = await prettier.format(LONG_CALL, { parser: "babel" });

it("prints every language as Prettier does", async () => {
  const files = {
    "a.js": `export const\nanswer\n=\n42;\n${LONG_CALL}`,
    "a.ts": "export type A={a:string,b?:number}|{'c':1}",
    "a.tsx": "export const A=()=><div className='a'   id='b'>{ 1 }</div>",
    "a.test.js": "it('a',()=>{expect(1).toBe(1)})",
    "a.css": "a{color:red;margin:0 0}",
    "a.html":
      '<!doctype html><html lang="en"><title>A</title>\n<style>p{color:red}</style><script>console.log( 1 )</script><p>Hi</p></html>',
    "app/package.json": '{"version":"1.0.0","name":"app","files":["a"]}',
    "a.jsonc": '{\n// Why.\n"a":[1,\n2]}',
    "a.yml": "a:   [1,\n  2]\nb:\n- 'c'   # Why.\n",
  };
  const wanted = await Promise.all(
    Object.entries(files).map(async ([filepath, text]) => [filepath, await prettier.format(text, { filepath })]),
  );
  expect(await fix({ config, files })).toEqual(Object.fromEntries(wanted));
});

it("prints a component's markup, script and style block", async () => {
  const files = {
    "A.svelte": '<script lang="ts">const a:number=1</script>\n<p   title="a">{ a }</p>\n<style>p{color:red}</style>\n',
  };
  expect((await fix({ config, files, uses: ["svelte"] }))["A.svelte"]).toBe(
    '<script lang="ts">\n  const a: number = 1;\n</script>\n\n<p title="a">{a}</p>\n\n<style>\n  p {\n    color: red;\n  }\n</style>\n',
  );
});

it("points at the lines that differ, at five places at most, and has no other layout rule", async () => {
  const spaced = (count: number) =>
    Array.from({ length: count }, (_, index) => `// Fine.\nexport const a${index}  = 'x';\n`).join("");
  const files = {
    "few.js": spaced(2),
    "many.js": spaced(9),
    "a.css": "a {\n  color:red;\n}\n",
    "a.html": "<p>Hi</p>\n<p   >Ho</p>\n",
  };
  expect(await lint({ config, files })).toEqual({
    "few.js": [`${RULE}:2`, `${RULE}:4`],
    "many.js": [2, 4, 6, 8, 10].map((line) => `${RULE}:${line}`),
    "a.css": [`${RULE}:2`],
    "a.html": [`${RULE}:2`],
  });
  const found = await messagesIn(createProject({ config, files }));
  expect(found["a.css"]).toMatchObject([{ column: 9, message: "Insert `·`." }]);
  expect(found["many.js"].at(-1)?.message).toContain("4 more places");
});

it("keeps line endings and the byte-order mark", async () => {
  const files = {
    "crlf.js": `\uFEFF${LONG_CALL}`.replaceAll("\n", "\r\n"),
    "cr.js": `// Why.\n${LONG_CALL}`.replaceAll("\n", "\r"),
    "mixed.js": "// One.\r\nconsole.log( 1 );\n// Two.\r\nconsole.log( 2 );\n// Three.\n",
  };
  expect(await fix({ config, files })).toEqual({
    "crlf.js": `\uFEFF${WRAPPED_CALL}`.replaceAll("\n", "\r\n"),
    "cr.js": `// Why.\n${WRAPPED_CALL}`.replaceAll("\n", "\r"),
    "mixed.js": files["mixed.js"].replaceAll(/\( (\d) \)/gu, "($1)"),
  });
});

it("withholds a layout that would change data, and reports none", async () => {
  const tag = `{% if ${"one and ".repeat(14)}other %}`;
  const files = {
    "page.html": `<p   >${tag} Hi {% endif %}</p>\n`,
    "tagged.js": "const html = String.raw;\nexport const page = html`<p  >Hi</p>`;\n",
  };
  expect(await fix({ config, files })).toEqual(files);
  expect(await lint({ config, files })).toEqual({ "page.html": [], "tagged.js": [] });
});

it("leaves the line under a directive as it is, where wrapping would take code out of its reach", async () => {
  const guarded = `// @ts-expect-error The last argument is wrong on purpose.\n${LONG_CALL}`;
  const files = { "a.ts": `console.log( 1 )\n${guarded}console.log( 2 )\n${LONG_CALL}`, "ignored.js": `// prettier-ignore\n${LONG_CALL}` };
  expect(await fix({ config, files })).toEqual({
    "a.ts": `console.log(1);\n${guarded}console.log(2);\n${WRAPPED_CALL}`,
    "ignored.js": files["ignored.js"],
  });
});

it("keeps the digits of JSON's numbers, and lays out the rest", async () => {
  const files = { "a.json": '{"1.0":1.50,"b":[1E+5,-0.10]}' };
  expect(await fix({ config, files })).toEqual({ "a.json": '{ "1.0": 1.50, "b": [1E+5, -0.10] }\n' });
});

it("applies the rules' fixes too", async () => {
  const files = { "a.js": "let  a = 1\nexport const b = {a:a}" };
  expect(await fix({ config, files })).toEqual({ "a.js": "const a = 1;\nexport const b = { a };\n" });
});

it("keeps the data of any JSON, and of the same text as YAML", async () => {
  const values = fc.sample(fc.jsonValue({ maxDepth: 3 }), { seed: 14, numRuns: 30 });
  const files = Object.fromEntries(
    values.flatMap((value, index) => ["json", "yml"].map((type) => [`${index}.${type}`, JSON.stringify([value])])),
  );
  const fixed = await fix({ config, files });
  const { parse } = await import("yaml");
  for (const [name, text] of Object.entries(files)) {
    expect(fixed[name], name).not.toBe(text);
    expect(parse(fixed[name])).toEqual(parse(text));
  }
});

it("serves a single language's factory", async () => {
  const own = 'import json from "@linted/json";\n\nexport default json({ format: "prettier" });\n';
  const files = { "eslint.config.js": own, "a.json": '{"a":1}' };
  expect((await fix({ files, uses: ["@linted/json", "@linted/format"] }))["a.json"]).toBe('{ "a": 1 }\n');
});
