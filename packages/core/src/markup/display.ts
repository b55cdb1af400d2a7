import { classesOf, isSelected, selectorsSetting } from "./styles.js";
import type { Tag } from "./tag.js";

/**
 * White space does not render around a `block`, nor at the inner edges of a `block` or a `box`. That around a `hidden`
 * element is one run.
 */
export type Display = "block" | "box" | "hidden" | "inline";

const NAMES: Readonly<Record<Exclude<Display, "inline">, string>> = {
  block:
    "address article aside blockquote body br caption center col colgroup dd details dialog dir div dl dt fieldset " +
    "figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li listing main " +
    "menu nav ol optgroup option p param plaintext pre search section source summary table tbody td tfoot th thead tr " +
    "track ul xmp",
  box: "audio button marquee meter object progress select video",
  hidden: "area base basefont datalist link meta noembed noframes rp script style title",
};

const DISPLAYS = new Map(
  Object.entries(NAMES).flatMap(([display, names]) => names.split(" ").map((name) => [name, display as Display])),
);

const INLINE_STYLE = /\bdisplay["']?\s*[:=][\s"'`{]*(?:contents|inline)\s*(?![\w-])/iu;
const BOX_STYLE = /\bdisplay["']?\s*[:=][\s"'`{]*inline-/iu;

/** The elements of SVG that show no text of their own. */
const DRAWINGS = new Set(
  (
    "circle clippath defs ellipse filter g line lineargradient marker mask path pattern polygon polyline " +
    "radialgradient rect stop svg symbol use"
  ).split(" "),
);

export function isDrawing({ name }: Tag): boolean {
  return DRAWINGS.has(name.replace(/(?<!^)[A-Z]/u, (letter) => letter.toLowerCase()));
}

/** Tells how each element of a file is displayed, as far as the file shows. */
export function displaysUnder(css: string): (tag: Tag) => Display {
  const [inline, box] = [selectorsSetting(css, INLINE_STYLE), selectorsSetting(css, BOX_STYLE)];
  return (tag) => {
    const usual = DISPLAYS.get(tag.name) ?? "inline";
    if (usual !== "block") return usual;
    const has = (style: RegExp, selectors: ReadonlySet<string>, utility: RegExp): boolean =>
      style.test(tag.text) || isSelected(tag, selectors) || classesOf(tag).some((name) => utility.test(name));
    if (has(INLINE_STYLE, inline, /^(?:d-)?inline$/u)) return "inline";
    return has(BOX_STYLE, box, /^(?:d-)?inline-(?:block|flex|grid)$/u) ? "box" : "block";
  };
}
