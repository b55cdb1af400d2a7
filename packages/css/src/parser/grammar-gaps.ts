import { nameOf, type Statement, valueOf } from "./outline.js";
import { textOf } from "./tokens.js";

const VENDOR_NAME = /^[*_]?(?:-(?:webkit|moz|ms|o|khtml|apple|epub|prince|fx|gtk)-|mso-|scrollbar-\w+-color$)/iu;

const NEWER_FUNCTIONS =
  "anchored|attr|calc-size|contrast-color|if|progress|random|scroll-state|sibling-count|sibling-index|tech";
const NEWER_SYNTAX = new RegExp(String.raw`(?<![\w-])(?:${NEWER_FUNCTIONS})\(|\(\s*from\s|-variations\)`, "iu");
const NEWER_AT_RULES = new Set(["function"]);

/** What browsers take, or once took, and css-tree's grammar lacks. A leading bar adds to what is there. */
export const MISSING_GRAMMAR = {
  atrules: { container: { prelude: "[ <container-name>? <container-condition>? ]#" } },
  properties: {
    "app-region": "drag | no-drag | none",
    appearance: "| base | base-select",
    "color-adjust": "economy | exact",
    "container-type": "normal | [ size | inline-size ] || scroll-state || anchored",
    display: "| grid-lanes | inline-grid-lanes",
    "font-smoothing": "auto | none | antialiased | subpixel-antialiased",
    "grid-template-columns": "| masonry",
    "grid-template-rows": "| masonry",
    speak: "| none | normal | spell-out",
    "text-decoration-skip": "| ink",
    "user-select": "| contain",
    ...Object.fromEntries(["cx", "cy", "r", "rx", "ry", "x", "y"].map((geometry) => [geometry, "| <number>"])),
  },
};

/** No list of what vendors have shipped is complete. */
export function isVendorSpecific(name: string): boolean {
  return VENDOR_NAME.test(name);
}

/** Whether it is standard CSS that css-tree cannot parse or match yet. */
export function usesNewerSyntax(statement: Statement): boolean {
  return (
    (statement.kind === "at-rule" && NEWER_AT_RULES.has(nameOf(statement))) ||
    NEWER_SYNTAX.test(textOf(valueOf(statement)))
  );
}
