// Prose and idioms that only look like broken Markdown.
import type { Exemption } from "@linted/core";
import { exemption, type Spot } from "./spot.js";

const FOOTNOTE = /^\^\w+(?:-\w{2,})*$/u;
/** The text of a reference, after what cannot be the name of an array. */
const OPENS_REFERENCE = /(?:^|[^\w\])$]|(?<![a-z\d])_)\[(?<text>[^[\]]*)\]\[$/iu;
const NOT_A_LABEL = /^(?:\d+|\W*|\w|\^?(?:\w-\w)+\W*|["'].*|WIP|RFC|BUG|DRAFT)$/u;
const ADDRESS_IN_BRACKETS = /\)\[(?:[a-z]+:\/\/|mailto:|www\.|[#/]\w|\.\.?\/|[\w/-]+\.(?:md|html|png|jpg|gif|svg))/u;

/** Only `[text][label]`, `[label][]` and `[^note]` cannot be meant as they are written. */
function isReference({ flagged, before, after, file, start }: Spot): boolean {
  if (FOOTNOTE.test(flagged)) return !/^\][*+?{]/u.test(after);
  if (after.startsWith("][]")) return !/[\w\])]\[$/u.test(before) && !NOT_A_LABEL.test(flagged);
  if (!before.endsWith("][") || after.startsWith("][")) return false;
  const paragraph = file.text.slice(Math.max(file.text.lastIndexOf("\n\n", start), 0), start);
  const text = OPENS_REFERENCE.exec(paragraph)?.groups?.text;
  return text !== undefined && !NOT_A_LABEL.test(text);
}

const brackets = exemption({
  rules: ["no-missing-label-refs"],
  reason: "Brackets in prose are text, as in `[WIP]`, `grid[x][y]` and GitHub's `[!NOTE]`",
  isAt: (spot) => !isReference(spot),
});

const boxes = exemption({
  rules: ["no-invalid-label-refs"],
  reason: "Empty brackets after others are a box to tick, or an array",
  isAt: ({ before }) => /(?:\[[ x]?|\w\[\w*)\]$/iu.test(before),
});

const indexedCall = exemption({
  rules: ["no-reversed-media-syntax"],
  reason: "Brackets after parentheses are an index or a citation, unless they hold an address",
  isAt: ({ flagged }) => !ADDRESS_IN_BRACKETS.test(flagged),
});

const hashSign = exemption({
  rules: ["no-missing-atx-heading-space"],
  reason: "One `#` also starts the number of an issue, a tag, a colour or a directive",
  isAt({ flagged, after, file, start }) {
    if (flagged.startsWith("##")) return false;
    const startsParagraph = /(?:^|\n)\s*\n$|^$/u.test(file.text.slice(Math.max(start - 8, 0), start));
    return !startsParagraph || !/^#\p{Lu}(?![\dA-F]{2})[^#]*$/u.test(flagged + after);
  },
});

const comment = exemption({
  rules: ["no-duplicate-definitions", "no-empty-definitions", "no-unused-definitions"],
  reason: "A definition such as `[comment]: # (text)` is Markdown's way to write a comment",
  isAt: ({ flagged }) => /\]:\s*(?:#|<>)\s+["'(]|^\[(?:_?comment|_metadata_|\/\/)/iu.test(flagged),
});

const badge = exemption({
  rules: ["no-empty-links"],
  reason: "An empty link around an image keeps GitHub from linking to the image, and `#` leads to the top",
  isAt: ({ flagged }) => /^\[\s*(?:!\[|<img\b)|\b(?:top|up)\b.*\(#\)$|[↑⬆🔝].*\(#\)$/iu.test(flagged),
});

const blankCells = exemption({
  rules: ["table-column-count"],
  reason: "Nothing is lost with a cell that is empty, or holds only a comment",
  isAt: ({ flagged, message }) => message.includes("extra") && /^(?:[\s|]|<!--.*?-->)*$/u.test(flagged),
});

const htmlHeading = exemption({
  rules: ["heading-increment"],
  reason: "A heading in HTML may be the level in between",
  isAt({ file: { text }, start }) {
    const sinceLastHeading =
      text
        .slice(0, start)
        .split(/^#{1,6} /mu)
        .at(-1) ?? "";
    return /<h[1-6][\s>]/iu.test(sinceLastHeading);
  },
});

export const proseExemptions: readonly Exemption[] = [
  brackets,
  boxes,
  indexedCall,
  hashSign,
  comment,
  badge,
  blankCells,
  htmlHeading,
];
