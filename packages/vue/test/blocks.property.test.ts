import fc from "fast-check";
import { expect, it } from "vitest";
import { parseForESLint } from "vue-eslint-parser";
import { outlineOf } from "../dist/parser/blocks.js";

const MARKUP = [
  "<p>text</p>",
  "<br>",
  "<Title />",
  "<template #a><i /></template>",
  "<template #b />",
  '<p title="</template> > <script>" />',
  "{{ a <b }}",
  "{{ '</template>' }}",
  "<!-- </template> <script> -->",
  "1 < 2",
  "\n",
];
const RAW = ["a < b", "'<template>'", "{{ a }}", "<!--", "</p>", "\r\n", "🍵"];

const joined = (parts: string[]) => fc.array(fc.constantFrom(...parts), { maxLength: 6 }).map((some) => some.join(" "));
const template = joined(MARKUP).map((content) => `<template>${content}</template>`);
const raw = fc
  .tuple(fc.constantFrom("script", "style", "docs"), fc.constantFrom("", ' note="a>b"', " setup"), joined(RAW))
  .map(([name, attributes, content]) => `<${name}${attributes}>${content}</${name}>`);
const between = fc.constantFrom("\n", "<!-- <script> -->", '<style src="a.css" />');

it("finds the blocks that vue-eslint-parser finds", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(template, raw, between), { maxLength: 5 }), (parts) => {
      const text = parts.join("");
      const { children } = parseForESLint(text, { filePath: "A.vue", parser: false }).services.getDocumentFragment();
      const expected = children
        .filter(({ type }) => type === "VElement")
        .map(({ name, startTag, endTag }) => [name, startTag.range[1], endTag?.range[0] ?? startTag.range[1]]);
      expect(outlineOf(text).blocks.map(({ name, content }) => [name, ...content])).toEqual(expected);
    }),
    { seed: 16, numRuns: 300 },
  );
});
