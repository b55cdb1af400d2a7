import { fix, lint } from "@linted/testkit";
import fc from "fast-check";
import postcss, { type ChildNode } from "postcss";
import { expect, it } from "vitest";
import { layoutEdits } from "../dist/rules/format/layout.js";

it("formats, and keeps what it cannot be sure of", async () => {
  const files = {
    "plain.css": "A>b,i:nth-child(2n + 1),u:nth-child(2n+1){color:#FFF;margin:.50PX  0;content:'a'}",
    "windows.css": "\uFEFFa{\r\ntop:0;/* a\r\n b */\r\n\r\n\r\nleft:0}",
    "old-mac.css": "a{\rtop:0}",
    "dialects.css": "$a:1px;@theme{--color-*:initial}a{&-b{--list:1px,'a';@apply p-1 md:[&>b]:p-2;*zoom:1}}",
  };
  expect(await fix({ files })).toEqual({
    "plain.css":
      'A > b,\ni:nth-child(2n + 1),\nu:nth-child(2n+1) {\n  color: #FFF;\n  margin: .50PX 0;\n  content: "a";\n}\n',
    "windows.css": "\uFEFFa {\r\n  top: 0; /* a\r\n b */\r\n\r\n  left: 0;\r\n}\r\n",
    "old-mac.css": "a {\r  top: 0;\r}\r",
    "dialects.css":
      "$a: 1px;\n@theme {\n  --color-*: initial;\n}\n" +
      "a {\n  &-b {\n    --list: 1px,'a';\n    @apply p-1 md:[&>b]:p-2;\n    *zoom: 1;\n  }\n}\n",
  });
});

it("follows the format option", async () => {
  const config = 'linted({ format: { indent: "tab", quotes: "single" } })';
  expect(await fix({ config, files: { "a.css": 'a{content:"a" "it\'s"}' } })).toEqual({
    "a.css": "a {\n\tcontent: 'a' \"it's\";\n}\n",
  });
});

it("reports the lines that differ", async () => {
  const files = { "a.css": "a {\n  top: 0;\n    left:0;\n  right: 0;\n  bottom: 0\n}\n" };
  expect(await lint({ config: "linted()", files })).toEqual({
    "a.css": ["linted-css/format:3", "linted-css/format:5"],
  });
});

it("keeps the line breaks in a wrapped value, selector or condition, and indents them", async () => {
  const text = "@media (width>1px)\nand (height>1px){a,b\nc{background:linear-gradient(red,tan,\n\nblue);top:\n0}}";
  expect((await fix({ files: { "a.css": text } }))["a.css"]).toBe(`@media (width > 1px)
  and (height > 1px) {
  a,
  b
    c {
    background: linear-gradient(red, tan,
      blue);
    top:
      0;
  }
}
`);
});

const space = fc.constantFrom("", " ", "  ", "\n", "\t", "\n\n\n  ");
const leaf = fc
  .constantFrom(
    "color:#ABCdef",
    "margin:-.50PX +1E3px",
    "width:calc( 1px + -2px*3 )",
    "background:url(a;b,c.png),url( 'd  e' )",
    String.raw`content:'a  "b"' "\"" '\''`,
    "font:12px/1.5 'A  B',serif!important",
    "grid-template-areas:'a  b'\n'c d'",
    "transition:opacity 1s,transform 2s",
    "--Raw:  1.0PX ,{a:b}",
    "top:$a",
    "top:/* in */0",
    "*zoom:1",
    "@apply a:b  [&>c]:d-[1,2] e/50!",
  )
  .map((text) => `${text};`);
const comment = fc.constantFrom("/*a*/", "/* b  \n   c */", "/*! 😀 */");
const head = fc.constantFrom(
  "A :HOVER",
  "a:hover>b~i",
  "a,b  c",
  "[a=b],[c='d' i]",
  "& .b",
  "&-b",
  "a:not( b ,c ) d",
  "a/**/b",
  "@media(width>1px)",
  "@variant a",
);
const { block } = fc.letrec<{ block: string; item: string }>((tie) => ({
  item: fc.oneof({ maxDepth: 3 }, leaf, leaf, comment, tie("block")),
  block: fc
    .tuple(head, space, fc.array(fc.tuple(space, tie("item")), { maxLength: 4 }), space)
    .map(([name, before, items, after]) => `${name}${before}{${items.flat().join("")}${after}}`),
}));

/** What PostCSS reads, apart from quotes and the white space around punctuation. */
function read(node: ChildNode): unknown {
  const squeezed = (text: string) =>
    text.replaceAll(
      /(["'])((?:\\.|(?!\1).)*)\1|\s*([,>~*/])\s*|(\()\s+|\s+(\))|\s+/gu,
      (_, quote?: string, ...groups: (string | undefined)[]) =>
        quote ? `"${groups[0] ?? ""}"` : (groups[1] ?? groups[2] ?? groups[3] ?? " "),
    );
  if (node.type === "comment") return node.toString();
  if (node.type === "decl") {
    return [node.prop, node.variable ? node.value.trim() : squeezed(node.value), node.important];
  }
  if (node.type === "rule") return [squeezed(node.selector), node.nodes.map(read)];
  return [node.name, node.name === "media" ? squeezed(node.params) : node.params, node.nodes?.map(read)];
}

it("keeps the meaning and the line endings of generated sheets, and lays them out", async () => {
  const sheets = fc
    .sample(fc.array(block, { minLength: 1, maxLength: 3 }), { seed: 7, numRuns: 80 })
    .map((blocks, index) => (index % 3 === 0 ? `${blocks.join("")}\n`.replaceAll("\n", "\r\n") : blocks.join("")));
  const files = Object.fromEntries(sheets.map((sheet, index) => [`${index}.css`, sheet]));
  const fixed = await fix({ files });
  for (const [name, before] of Object.entries(files)) {
    const after = fixed[name] ?? "";
    expect(postcss.parse(after).nodes.map(read), before).toEqual(postcss.parse(before).nodes.map(read));
    expect(after, before).not.toMatch(before.includes("\r") ? /[^\r]\n/u : /\r/u);
    expect(after, before).not.toMatch(/\t|\S\{(?!a:b)|;\}/u);
  }
}, 60_000);

it("lays a sheet out the same, wherever it is cut into excerpts", () => {
  const extra = fc.constantFrom(
    "@import 'a';",
    "@keyframes a{FROM{top:0}50.0%,to{top:1px}}",
    "@font-face{src:url(a);top:0}",
    "a{b}",
  );
  const parts = fc.array(fc.tuple(space, fc.oneof(block, block, comment, extra), space), { minLength: 1 });
  const style = { indent: 2, quotes: "double" } as const;
  fc.assert(
    fc.property(parts, fc.nat(80), (statements, length) => {
      const sheet = statements.flat().join("");
      expect(layoutEdits(sheet, style, length)).toEqual(layoutEdits(sheet, style, Infinity));
    }),
    { seed: 8, numRuns: 300 },
  );
});
