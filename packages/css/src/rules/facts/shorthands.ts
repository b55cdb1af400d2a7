import { memoize } from "@linted/core/internal";
import { wordsOf } from "./words.js";

const SIDES = "top right bottom left";
const LINE = "width style color";
const AXES = ["block", "inline"];

/** Each `*` stands for one of the words in turn. */
function each(pattern: string, words: string): string[] {
  return wordsOf(words).map((word) => pattern.replace("*", word));
}

function family(name: string, endings: string, others = ""): [string, string[]] {
  return [name, [...each(`${name}-*`, endings), ...(others ? wordsOf(others) : [])]];
}

function group(name: string, members: string): [string, string[]] {
  return [name, wordsOf(members)];
}

const BOXES = ["margin", "padding", "scroll-margin", "scroll-padding"];
const LOGICAL_EDGES = AXES.flatMap((axis) => each(`border-${axis}-*`, "start end"));

/** What each shorthand sets or resets, which may be other shorthands. */
const MEMBERS: ReadonlyMap<string, readonly string[]> = new Map([
  ...BOXES.map((box) => family(box, SIDES)),
  ...[...BOXES, "inset"].flatMap((box) => AXES.map((axis) => family(`${box}-${axis}`, "start end"))),
  group("inset", SIDES),

  family("border", `${SIDES} ${LINE} image`),
  ...[...each("border-*", SIDES), ...LOGICAL_EDGES, "outline", "column-rule"].map((line) => family(line, LINE)),
  ...AXES.map((axis) => family(`border-${axis}`, `start end ${LINE}`)),
  ...wordsOf(LINE).flatMap((part): [string, string[]][] => [
    [`border-${part}`, each(`border-*-${part}`, SIDES)],
    ...AXES.map((axis): [string, string[]] => [
      `border-${axis}-${part}`,
      each(`border-${axis}-*-${part}`, "start end"),
    ]),
  ]),
  ["border-radius", each("border-*-radius", "top-left top-right bottom-right bottom-left")],
  family("border-image", "source slice width outset repeat"),

  family(
    "animation",
    "name duration timing-function delay iteration-count direction fill-mode play-state timeline range",
  ),
  family("animation-range", "start end"),
  family("background", "image position size repeat attachment origin clip color"),
  family("background-position", "x y"),
  group("columns", "column-width column-count"),
  family("container", "name type"),
  family("flex", "grow shrink basis"),
  group("flex-flow", "flex-direction flex-wrap"),
  family(
    "font",
    "style variant weight stretch size family feature-settings kerning language-override optical-sizing size-adjust variation-settings",
    "line-height",
  ),
  family("font-synthesis", "weight style small-caps"),
  family("font-variant", "alternates caps east-asian emoji ligatures numeric position"),
  group("gap", "row-gap column-gap"),
  family("grid", "template auto-rows auto-columns auto-flow"),
  group("grid-area", "grid-row grid-column"),
  family("grid-column", "start end"),
  group("grid-gap", "grid-row-gap grid-column-gap"),
  family("grid-row", "start end"),
  family("grid-template", "rows columns areas"),
  family("list-style", "type position image"),
  family("mask", "image mode position size repeat origin clip composite"),
  family("offset", "position path distance rotate anchor"),
  family("overflow", "x y"),
  family("overscroll-behavior", "x y"),
  ...wordsOf("content items self").map((part) => group(`place-${part}`, `align-${part} justify-${part}`)),
  family("scroll-timeline", "name axis"),
  family("text-decoration", "line style color thickness"),
  family("text-emphasis", "style color"),
  family("text-stroke", "width color"),
  family("text-wrap", "mode style"),
  family("transition", "property duration timing-function delay behavior"),
  family("view-timeline", "name axis inset"),
]);

/** All the properties whose earlier values a property replaces. It is empty for one that is no shorthand. */
export const longhandsOf: (property: string) => readonly string[] = memoize((property: string) => {
  const [prefix = ""] = /^-[a-z]+-/u.exec(property) ?? [];
  const members = (MEMBERS.get(property.slice(prefix.length)) ?? []).map((member) => prefix + member);
  return [...new Set(members.flatMap((member) => [member, ...longhandsOf(member)]))];
});
