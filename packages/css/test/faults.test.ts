import fs from "node:fs";
import path from "node:path";
import { createProject, lint, messagesIn, repository } from "@linted/testkit";
import { describe, expect, it } from "vitest";
import { PREDECESSORS } from "../dist/exemptions/stylelint.js";
import { CONFIG, findingsIn } from "./sheets.js";

const FAULTY = {
  "no-duplicate-declarations": [
    "a { color: red; color: blue; }",
    "a { margin: 0; top: 0; margin: 0 auto; }",
    "a { --ink: red; --ink: 1px; }",
    "a { width: 1px !important; width: 1vw; }",
  ],
  "no-duplicate-font-names": ['a { font: 1rem/2 Inter, "inter", serif; }'],
  "no-important-in-keyframes": ["@keyframes fade { to { opacity: 0 ! important; } }"],
  "no-invalid-calculations": [
    "a { width: calc(100% -1px); }",
    "a { width: calc(var(--a)+ 1px); }",
    "a { --wide: calc(1em-1px); }",
    "a { width: calc(100% - (2 * 5)); }",
    "a { width: max(0, 1vw); }",
    "a { width: calc(2 * 3); }",
  ],
  "no-invalid-media-queries": [
    "@media (min-widht: 1px) { a { top: 0; } }",
    "@media (max-width: 600) { a { top: 0; } }",
    "@media (orientation: upright) { a { top: 0; } }",
    "@media (min-width > 1px) { a { top: 0; } }",
    "@media only screeen { a { top: 0; } }",
    "@media handheld { a { top: 0; } }",
    "@media ((hover) and (color) or (grid)) { a { top: 0; } }",
  ],
  "no-invalid-syntax-strings": ['@property --ink { syntax: "<colour>"; inherits: false; }'],
  "no-irregular-whitespace": [".a\u00A0.b { top: 0; }"],
  "no-missing-parent-rule": ["@media print { color: red; }", "& .a { top: 0; }"],
  "no-missing-var": [":root { --ink: red; --line: --ink; }"],
  "no-shorthand-overrides": ["a { margin-top: 1px; margin: 0; }", "a { border-top-color: red; border: 0; }"],
  "no-unknown-annotations": ["a { top: 0 !importnat; }"],
  "no-unknown-elements": ["buton { top: 0; }", "a:not(panel) { top: 0; }"],
  "no-unknown-pseudos": ["a:hovr { top: 0; }", "a::hover { top: 0; }", ":global(a:focsu) { top: 0; }"],
  "no-unknown-units": ["a { margin: 1pxx var(--a); }", "a { width: calc(1px + 2rme); }"],
};

const SOUND = [
  "a { height: 100vh; height: 100dvh; display: block; display: flow-root; color: red; color: oklch(0.5 0.1 20); }",
  "a { display: -webkit-box; top: 0; display: flex; }",
  "a { margin-top: 1px !important; margin: 0; padding: 0; padding-top: 1px; }",
  "@font-face { font-family: A; src: url(/a.eot); src: url(/a.woff); unicode-range: U+0025-00FF; }",
  'code { font-family: monospace, monospace; } b { font-family: "serif", serif; }',
  "a { width: calc(-1 * (1px + 2em) / 3 - -1px); line-height: calc(1 + 0.5); top: calc(var(--n) * 1px + 1%); }",
  "a { color: oklch(from red calc(l + 0.1) c h); scale: calc(1px / 2px + 1); }",
  "@media not all and (400px <= width < 50em), (aspect-ratio: 16 / 9), (--narrow) { a { top: 0; } }",
  String.raw`@media (-webkit-min-device-pixel-ratio: 2), (min-width: 0\0), \0screen { a { top: 0; } }`,
  "@value phone: (width < 30em); @media phone { a { top: 0; } }",
  '@property --size { syntax: "<length>+ | auto"; inherits: false; initial-value: auto; }',
  'a::after { content: "\u00A0"; /* \u00A0 */ }',
  "@scope (.a) { color: red; & b { top: 0; } } @utility card { &:hover { top: 0; } }",
  ":root { --ink: red; transition: --ink 1s; anchor-name: --ink; top: anchor(--ink top); }",
  "my-card, svg linearGradient, mfrac, center, ::part(label), ::view-transition-old(root) { top: 0; }",
  String.raw`.md\:flex, [href^="a:b"], a:-moz-focusring, ::-webkit-scrollbar:horizontal, :deep(a), ::ng-deep b { top: 0; }`,
  "@page wide:first { margin: 0; }",
  "a { /* A script fills this in. */ }",
  ".menu::before { font-family: Entypo; }",
];

it("reports each fault once, and edition 1 reports none of them", async () => {
  const cases = Object.entries(FAULTY).flatMap(([name, sheets]) => sheets.map((sheet) => [sheet, name] as const));
  const sheets = cases.map(([sheet]) => sheet);
  const expected = Object.fromEntries(cases.map(([sheet, name]) => [sheet, [`linted-css/${name}:1`]]));
  expect(await findingsIn("css", sheets)).toEqual(expected);
  expect(await findingsIn("css", sheets, "linted({ format: false })")).toEqual({});
});

it("accepts what only looks like those faults", async () => {
  expect(await findingsIn("css", SOUND)).toEqual({});
});

it("leaves a fault to the grammar where that finds it, unless its rule is off", async () => {
  const sheet = "a { top: 1pxx; }";
  const config = 'linted({ edition: 2, format: false, rules: { "css/no-invalid-properties": "off" } })';
  expect(await findingsIn("css", [sheet])).toEqual({ [sheet]: ["css/no-invalid-properties:1"] });
  expect(await findingsIn("css", [sheet], config)).toEqual({ [sheet]: ["linted-css/no-unknown-units:1"] });
});

it("names what was most likely meant", async () => {
  const files = { "a.css": "a:hovr, buton, panel { top: 0; }\n@media (min-widht: 1px) { a { top: 0; } }\n" };
  const found = await messagesIn(createProject({ config: CONFIG, files }));
  const meant = found["a.css"]?.map(({ message }) => /Did you mean '(.*)'/u.exec(message)?.[1]);
  expect(meant).toEqual([":hover", "button", ".panel", "min-width"]);
});

it("takes an element from the project's markup, and any element in Angular", async () => {
  const files = { "a.css": "panel { top: 0; }\n" };
  expect(await lint({ config: CONFIG, files: { ...files, "a.hbs": "<panel></panel>" } })).toEqual({ "a.css": [] });
  expect(await lint({ config: CONFIG, files, uses: ["@angular/core"] })).toEqual({ "a.css": [] });
});

describe("stylelint's comments", () => {
  it("hold for the rule that takes the place of the named one, and as far as they reach", async () => {
    const sheet = [
      "a:hovr { colr: red; } // stylelint-disable-line selector-pseudo-class-no-unknown",
      "/* stylelint-disable-next-line scss/property-no-unknown, block-no-empty -- The printer needs it. */",
      "a { colr: red; b {} }",
      "a { colr: red; }",
      "/* stylelint-disable */",
      "a:hovr { colr: red; }",
      "/* stylelint-enable property-no-unknown */",
      "a:hovr { colr: red; }",
      "/* stylelint-enable */",
      "a:hovr { top: 0; }",
    ].join("\n");
    const properties = [1, 4, 8].map((line) => `css/no-invalid-properties:${line}`);
    expect(await findingsIn("scss", [sheet])).toEqual({ [sheet]: [...properties, "linted-css/no-unknown-pseudos:10"] });
  });

  it("count for nothing in a string, or in edition 1", async () => {
    const [quoted, plain] = ['a { content: "/* stylelint-disable */"; colr: red; }', "/* stylelint-disable */ a {}"];
    expect(await findingsIn("css", [quoted, plain])).toEqual({ [quoted]: ["css/no-invalid-properties:1"] });
    expect(await findingsIn("css", [plain], "linted({ format: false })")).toEqual({
      [plain]: ["css/no-empty-blocks:1"],
    });
  });
});

it("has the docs map each of stylelint's rules as its comments are heeded", () => {
  const page = fs.readFileSync(path.join(repository, "docs/styles.md"), "utf8");
  const pairs = [...page.matchAll(/^\|(?<theirs>[^|]+)\|(?<ours>.+)\|$/gmu)].flatMap(([, theirs = "", ours = ""]) =>
    (ours.match(/(?:linted-)?css\/[a-z-]+/gu) ?? []).flatMap((id) =>
      (theirs.match(/(?<=`)[a-z-]+(?=`)/gu) ?? []).map((name) => `${name} ${id}`),
    ),
  );
  const heeded = Object.entries(PREDECESSORS).flatMap(([id, names]) => names.map((name) => `${name} ${id}`));
  expect(pairs.toSorted()).toEqual(heeded.toSorted());
});
