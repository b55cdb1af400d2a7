import { fix, lint } from "@linted/testkit";
import { describe, expect, it } from "vitest";
import { CONFIG, findingsIn } from "./sheets.js";

const PRINTER = 'linted({ edition: 2, format: "prettier" })';

const SOUND = {
  scss: [
    '@use "sass:math" as m;\n// It\'s a comment, with a { in it.\n$gap: 1px !default;\ntheme.$ink: red;',
    "@mixin pad($n, $rest...) { padding: m.div($n, 2); @content; } .a { @include pad(4px) { top: 0; } }",
    "@function half($n) { @if $n > 0 { @return $n * 0.5; } @else if $n == 0 {} @else { @error 'No'; } }",
    "$map: (a: 1, 'b': (c: 2),); @each $k, $v in $map { .m-#{$k}:#{$v}, #{$k}x { margin-#{$k}: -$v; } }",
    "%card {} .a { @extend %card !optional; font: 1rem { family: a; weight: 700; } &-b, > & + { top: 0; } }",
    ".a { top: 1px + 2px; left: (1px); right: 4px/2; color: rgba(#000, 0.5); bottom: null; width: 1px+2; }",
    '.a { content: "a#{f("}")}b"; background: url(//cdn.test/a.png), url(#{$a}/b.png), url(f($a)), url("#{$a}"); }',
    "@keyframes a { #{$n}% { top: 0; } @if $b { to { top: 0; } } @else { to { top: 1px; } } }",
    "@mixin face { font-family: A; src: url(/a.woff); } @mixin b { @font-face { font-display: swap; } }",
    "@media #{$phone} and (min-width: $wide + 1), (#{$feature}: 1px) { .a { @apply md:flex w-1/2; } }",
    ".a { color: red; top: 0; color: $maybe; margin-top: 0; margin: map.get($m, a); width: calc(100% -#{$a}); }",
    "---\n---\n@import '{{ site.theme }}'; {% if a %}",
  ],
  less: [
    "@gap: 1px; @Name : ~'a'; @media-phone: ~'(max-width: 1px)'; // It's a comment.\n@media @media-phone { a { top: 0; } }",
    ".pad(@n: 1px; @rest...) when (@n > 0) { padding: @n; } .hook() {} .a { .pad(2px) !important; #ns > .m; .b }",
    ".@{name}-a { @{side}: 0; margin-@{side}: -@gap; top: (@gap / 2); left: 1px + 2; right: $top; }",
    ".a:extend(.b all) {} .c { &:extend(.b:hover); & when (@on = true) { top: 0; } /deep/ .d { top: 0; } }",
    "@rules: { wide: 1px; }; #sizes() { narrow: 1px; } .a { @rules(); top: #sizes[narrow]; .m({ top: 0; }); }",
    "each(@list, { .a-@{value} { top: 0; } })\n.b { box-shadow+: 0 0 red; box-shadow+: 0 0 blue; }",
    '@plugin "x"; @import (reference, optional) "gone"; .a { font-size: ~"@{n}px"; font-size: ~"@{n}rem"; }',
    '.a { background: url("@{base}/a.png"), url(@file); color: fade(red, 50%); width: e("calc(1px+2px)"); }',
  ],
};

const FAULTY = {
  ".a { &:hover { colr: red; } }": "css/no-invalid-properties",
  ".a { &-b { display: flx; } }": "css/no-invalid-properties",
  ".a { &-b:hovr { top: 0; } }": "linted-css/no-unknown-pseudos",
  ".a { colr: $gap; }": "css/no-invalid-properties",
  ".a { margin: 1pxx $gap; }": "linted-css/no-unknown-units",
  ".a { border-color: red; border: 1px solid $ink; }": "linted-css/no-shorthand-overrides",
  ".a { top: $gap; top: $gap; }": "linted-css/no-duplicate-declarations",
  ".a { @media (min-widht: $gap) { top: 0; } }": "linted-css/no-invalid-media-queries",
  "@meda print { .a { top: 0; } }": "css/no-invalid-at-rules",
};

describe.each([
  ["scss", "$", "@mixin m { colr: red; }"],
  ["less", "@", ".m() { top: 0; colr: red; }"],
] as const)("%s", (extension, sigil, mixin) => {
  it("accepts the language", async () => {
    expect(await findingsIn(extension, SOUND[extension])).toEqual({});
  });

  it("finds the faults of CSS in it", async () => {
    const cases = Object.entries({ ...FAULTY, [mixin]: "css/no-invalid-properties" });
    const expected = Object.fromEntries(cases.map(([sheet, id]) => [sheet.replaceAll("$", sigil), [`${id}:1`]]));
    expect(await findingsIn(extension, Object.keys(expected))).toEqual(expected);
  });

  it("reports syntax errors", async () => {
    const errors = {
      [`a {\n  top: ${sigil}a\n  left: 0;\n}`]: ["Parsing error: Missed semicolon"],
      "a { color red; }": ["Parsing error: Unknown word color"],
      "a { top: 0; // }": ["Parsing error: Unclosed block"],
      'a { content: "a; }': ["Parsing error: Unclosed string"],
    };
    expect(await findingsIn(extension, Object.keys(errors))).toEqual(errors);
  });

  it("heeds ESLint's directives in line comments, and removes a needless one", async () => {
    const needed = "// eslint-disable-next-line css/no-invalid-properties\na { colr: red; }\n";
    const files = { [`a.${extension}`]: `${needed}// eslint-disable-next-line css/no-empty-blocks\nb{top:0}\n` };
    expect(await fix({ config: "linted({ edition: 2 })", files })).toEqual({ [`a.${extension}`]: `${needed}b{top:0}\n` });
  });

  it("has the limits of size and nesting, in which comments do not count", async () => {
    const [deep, long] = [`${"a {".repeat(101)}${"}".repeat(101)}`, "a { top: 0; }\n".repeat(220_000)];
    const found = await findingsIn(extension, [deep, long, `// ${"{".repeat(101)}`]);
    expect(Object.values(found)).toEqual([[expect.stringContaining("too deeply")], [expect.stringContaining("too large")]]);
  });

  it("is linted from edition 2 on, in any letter case", async () => {
    const files = { [`a.${extension.toUpperCase()}`]: "// It's wrong.\na { colr: red; }\n", [`b.${extension}`]: "" };
    expect(Object.values(await lint({ config: CONFIG, files }))).toEqual([["css/no-invalid-properties:2"], []]);
    expect(await lint({ files })).toEqual({});
  });
});

describe("the printer", () => {
  it("lays out both languages", async () => {
    const files = { "a.scss": "// A\n@mixin m($a:1px){top:$a*2;&-b{@include n('c')}}", "a.less": ".m(@a){top:@a;.n()}" };
    expect(await fix({ config: PRINTER, files })).toEqual({
      "a.scss": '// A\n@mixin m($a: 1px) {\n  top: $a * 2;\n  &-b {\n    @include n("c");\n  }\n}\n',
      "a.less": ".m(@a) {\n  top: @a;\n  .n();\n}\n",
    });
  });

  it.each([
    ["scss", "$id: #FAB;"],
    ["scss", "$size: 1PX;"],
    ["scss", '@import "/a.css" supports(--a: ,);'],
    ["less", "@icon: url('data:image/svg+xml,@{svg}');"],
  ])("leaves what a compiler could read otherwise in %s: %s", async (extension, statement) => {
    const name = `a.${extension}`;
    const fixed = await fix({ config: PRINTER, files: { [name]: `${statement}\na{top:0}` } });
    expect(fixed[name]).toBe(`${statement}\na {\n  top: 0;\n}\n`);
  });
});
