import { wordsOf } from "./words.js";

export const MEDIA_TYPES: readonly string[] = ["all", "print", "screen"];

/** Browsers know these, and match none. */
export const RETIRED_MEDIA_TYPES: readonly string[] = wordsOf(
  "aural braille embossed handheld projection speech tty tv",
);

function taking(grammar: string, names: string): [string, string][] {
  return wordsOf(names).map((name) => [name, grammar]);
}

/** The features that take `min-`, `max-` and comparisons, with the grammar of their values. */
export const RANGE_FEATURES: ReadonlyMap<string, string> = new Map([
  ...taking("<length>", "width height device-width device-height"),
  ...taking("<ratio>", "aspect-ratio device-aspect-ratio device-pixel-ratio"),
  ...taking("<integer>", "color color-index monochrome horizontal-viewport-segments vertical-viewport-segments"),
  ...taking("<resolution> | infinite", "resolution"),
]);

export const DISCRETE_FEATURES: ReadonlyMap<string, string> = new Map([
  ...taking("none | hover", "hover any-hover"),
  ...taking("none | coarse | fine", "pointer any-pointer"),
  ...taking("srgb | p3 | rec2020", "color-gamut video-color-gamut"),
  ...taking("standard | high", "dynamic-range video-dynamic-range"),
  ...taking("no-preference | reduce", "prefers-reduced-data prefers-reduced-motion prefers-reduced-transparency"),
  ...Object.entries({
    "device-posture": "continuous | folded",
    "display-mode":
      "browser | borderless | fullscreen | minimal-ui | picture-in-picture | standalone | tabbed | window-controls-overlay",
    "environment-blending": "opaque | additive | subtractive",
    "forced-colors": "none | active",
    grid: "<integer [0,1]>",
    "inverted-colors": "none | inverted",
    "light-level": "dim | normal | washed",
    "nav-controls": "none | back",
    orientation: "portrait | landscape",
    "overflow-block": "none | scroll | paged",
    "overflow-inline": "none | scroll",
    "prefers-color-scheme": "light | dark",
    "prefers-contrast": "no-preference | less | more | custom",
    scan: "interlace | progressive",
    scripting: "none | initial-only | enabled",
    shape: "rect | round",
    update: "none | slow | fast",
  }),
]);
