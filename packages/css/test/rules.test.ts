import plugin from "@eslint/css";
import { auditRules, createProject, lint, messagesIn } from "@linted/testkit";
import { ESLint } from "eslint";
import { expect, it } from "vitest";
import { cssScope } from "../dist/index.js";
import ownPlugin from "../dist/plugin.js";

const SOUND = {
  "tailwind-4.css": String.raw`@import "tailwindcss" source(none) prefix(tw);
@plugin "daisyui" { themes: light --default, dark --prefersdark; logs: false; }
@config "../tailwind.config.js";
@source not "../legacy";
@source inline("{hover:,}bg-red-{50,{100..900..100}}");
@reference "#app.css";
@import "./late.css" layer(base) theme(static);
@custom-variant night (&:where(.night, .night *));
@custom-variant pointer { @media (any-hover: hover) { &:hover { @slot; } } }
@theme inline { --*: initial; --color-*: initial; --text-xs--line-height: 1; @keyframes wiggle { 50% { rotate: 3deg; } } }
@utility pad-* { padding: --value(--pad-*, [length], integer); line-height: --modifier([*]); &::before { content: ""; } }
.card {
  @apply grid-cols-[12rem_1fr] md:data-[open=true]:p-1.5 [&>svg]:size-4 p-2! w-(--side) before:content-['a;b'] @md:flex *:p-1;
  @variant night { color: --alpha(var(--ink) / 50%); }
  margin: calc(--spacing(4) * -1);
  @apply flex
}`,
  "tailwind-3.css": `@tailwind base;
@import "./buttons.css";
@layer components { .a { @apply !font-bold hover:bg-sky-700 !important; color: theme(colors.sky.500 / 75%); height: theme(spacing[2.5]); } }
@screen md { .a { top: 0; } }
@media screen(sm) { .a { font-family: theme("fontFamily.sans"); } }
@media (min-width: theme(screens.md)) { .a { top: 0; } }`,
  "postcss.pcss": `$gap: 4px;
@custom-media --narrow (width < 30em);
@custom-selector :--heading h1, h2;
@define-mixin icon $name, $color: blue { .icon-$(name) { color: $color; @mixin-content; } }
@mixin icon close;
@media (--narrow) and (min-width: $small) { :--heading { margin-$(side): calc($gap * 2); } }
@each $size in 1, 2 { .gap-#{$size} { gap: rem(16px); } }
.card { &-title, &__body, &--2 { top: 0; } @nest .dark & { top: 0; } @mixin hover { top: 0; } @extend .base; }`,
  "a.module.css": `@value accent: #f00;
@value small, large as wide from "./sizes.css";
:import("./a.css") { inkColor: ink; }
.a { composes: b c from "./b.css"; color: accent; background: inkColor; }
@media small { :global(.b) .c, :global .d, :local(.e) { width: wide; } }
:global { .f { top: 0; } }
:export { accentColor: accent; width: wide-enough }`,
  "modern.css": `@layer reset, base;
@import "print.css" print;
@import "print.css" supports(display: grid) screen;
@property --angle { syntax: "<angle>"; inherits: false; initial-value: 0deg; }
@container card (width > 30em) and style(--wide: true) { a { top: 1cqi; } }
@container scroll-state(stuck: top) { a { top: 0; } }
@scope (.a) to (.b) { :scope { top: 0; } top: 0; }
@starting-style { a { opacity: 0; } }
@view-transition { navigation: auto; }
@position-try --below { top: anchor(bottom); }
@function --double(--n <length>) returns <length> { result: calc(var(--n) * 2); }
@font-face { font-family: A; src: url(a.woff2) format("woff2") tech(variations); font-weight: 100 900; unicode-range: U+0-7F; }
@page :first { margin: 1cm; @top-center { content: "a"; } }
@keyframes reveal { entry 0% { opacity: 0; } to { opacity: 1; } }
@supports selector(:has(a)) and (not (top: 1lh)) { a { top: 0; } }
@media (400px <= width <= 700px) { a { top: 0; } }
a {
  color: oklch(from red calc(l * 0.8) c h);
  background: color-mix(in oklab, light-dark(red, blue), transparent);
  height: calc-size(auto, size + 1px);
  width: attr(data-width type(<length>), 1px);
  top: if(style(--a: 1): 1px; else: 2px);
  padding: env(safe-area-inset-top);
  text-wrap: pretty; field-sizing: content; position-area: top span-left; appearance: base-select; corner-shape: squircle;
  --empty: ; --json: { "a": [1] };
  b:hover, > i, &div, + * { top: 0; }
  @media print { top: 0; b { top: 0; } }
}
::view-transition-old(root), a:nth-child(2n + 1 of .b), a[href$=".pdf" i] { top: 0; }`,
  "legacy.css": String.raw`@-moz-document url-prefix() { a { top: 0; } }
@-ms-viewport { width: device-width; }
@-webkit-keyframes a { to { top: 0; } }
@media screen and (-webkit-min-device-pixel-ratio: 2), (min--moz-device-pixel-ratio: 2) { a { top: 0; } }
@media screen\9 { a { top: 0; } }
@media \0screen { a { top: 0; } }
@media screen and (min-width: 0\0) { a { top: 0; } }
* html a::-moz-focus-inner {
  *zoom: 1; _height: 1px; color: red\9; width: 1px \9; display: -ms-flexbox; width: -moz-calc(1px + 2%); -webkit-user-drag: none;
  filter: progid:DXImageTransform.Microsoft.gradient(startColorstr='#80000000', GradientType=0);
  filter: alpha(opacity=50); top: expression(this.a > 1 ? "1px" : "2px"); mso-line-height-rule: exactly;
  background: -webkit-gradient(linear, left top, left bottom, from(#fff), to(#000)); color: red !ie;
}`,
  "variables.css": `a { --rgb: 1 2 3; --twice: red; --off: initial; --gap: 1px; }
b { --twice: 1px; color: rgb(var(--rgb) / var(--elsewhere)); background-color: var(--twice); margin: var(--gap) var(--off, 0); }
i { border: 1px solid var(--elsewhere); animation: spin var(--elsewhere); font: bold 1em var(--elsewhere); font-family: "Font Awesome"; }`,
};

const FAULTY = {
  "a { colr: red; }": "css/no-invalid-properties",
  "a { color: rde; }": "css/no-invalid-properties",
  "a { color: rbg(1 2 3); }": "css/no-invalid-properties",
  "a { colr: var(--elsewhere); }": "css/no-invalid-properties",
  "a { colr: theme(colors.red); }": "css/no-invalid-properties",
  "a { --size: 1px; color: var(--size); }": "css/no-invalid-properties",
  "a { color: var(--elsewhere, rde); }": "css/no-invalid-properties",
  "@utility a { colr: red; }": "css/no-invalid-properties",
  "a { @variant dark { colr: red; } }": "css/no-invalid-properties",
  "a { &-b { @apply flex; display: felx; } }": "css/no-invalid-properties",
  "a { border: 1px soldi var(--elsewhere); }": "linted-css/no-unknown-keywords",
  "@medai print { a { top: 0; } }": "css/no-invalid-at-rules",
  "a { @medai print { top: 0; left: 0; } }": "css/no-invalid-at-rules",
  "a { @aply hover:flex [&>b]:p-1; }": "css/no-invalid-at-rules",
  "@font-face { font-famly: A; }": "css/no-invalid-at-rules",
  "a { top: 0; } @import 'b.css';": "css/no-invalid-at-rule-placement",
  "@import 'a.css'; @import 'a.css';": "css/no-duplicate-imports",
  "a { font-family: Inter; }": "css/font-family-fallbacks",
  "a {}": "css/no-empty-blocks",
};

const BROKEN = [
  "a { @apply flex;",
  "a { top: 0; } }",
  "a { color red; }",
  "a { color: red top: 0; }",
  "a { width: calc(1px; }",
  "a { content: 'a; }",
  "a..b { top: 0; }",
  "top: 0;",
  "a { top: 0; } /* unclosed",
];

function numbered(sheets: string[]) {
  return Object.fromEntries(sheets.map((sheet, index) => [`${index}.css`, `\n${sheet}\n`]));
}

it("decides every rule", () => {
  expect(auditRules("css", plugin.rules, cssScope.defaults)).toEqual([]);
  expect(auditRules("linted-css", ownPlugin.rules ?? {}, cssScope.defaults)).toEqual([]);
});

it("accepts every dialect", async () => {
  expect(await lint({ files: SOUND })).toEqual(Object.fromEntries(Object.keys(SOUND).map((name) => [name, []])));
});

it("reports each fault once", async () => {
  const sheets = Object.keys(FAULTY);
  const found = await lint({ files: numbered(sheets) });
  expect(sheets.map((sheet, index) => [sheet, found[`${index}.css`]])).toEqual(
    Object.entries(FAULTY).map(([sheet, id]) => [sheet, [`${id}:2`]]),
  );
});

it("reports syntax errors at their lines", async () => {
  const found = await messagesIn(createProject({ files: numbered(BROKEN) }));
  for (const [index, sheet] of BROKEN.entries()) {
    expect(found[`${index}.css`]?.[0], sheet).toMatchObject({ fatal: true, line: 2 });
  }
});

it("skips minified sheets, and refuses those nested past the limit", async () => {
  const files = {
    "a.min.css": "a {}",
    "bundle.css": `/*! licence */\n${"a{colr:red}".repeat(200)}`,
    "image.css": `a { colr: url(data:image/png;base64,${"A;".repeat(1000)}); }`,
    "deep.css": "a{".repeat(20_000),
    "deep-enough.css": `${"a {\n".repeat(100)}top: 0;${"}\n".repeat(100)}`,
  };
  expect(await lint({ files })).toEqual({
    "bundle.css": [],
    "image.css": ["css/no-invalid-properties:1"],
    "deep.css": [expect.stringMatching(/nested too deeply.*limit is 100/u)],
    "deep-enough.css": [],
  });
});

it("has a config that can be printed", async () => {
  const config: unknown = await new ESLint({ cwd: createProject({ files: {} }) }).calculateConfigForFile("a.css");
  expect(JSON.stringify(config)).toContain('"language":"css/css"');
});
