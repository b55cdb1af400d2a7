import { correctness, type Decisions, off, prefixed, strictest, style, suspicious } from "@linted/core";

const LAYOUT = off("the printer owns the layout");

export const decisions: Decisions = {
  ...prefixed("toml", {
    "precision-of-integer": correctness(),
    "precision-of-fractional-seconds": strictest("most readers keep more than milliseconds", suspicious()),
    "no-unreadable-number-separator": strictest("the digits may be grouped by what they mean", style()),

    "array-bracket-newline": LAYOUT,
    "array-bracket-spacing": LAYOUT,
    "array-element-newline": LAYOUT,
    "comma-style": LAYOUT,
    indent: LAYOUT,
    "inline-table-curly-newline": LAYOUT,
    "inline-table-curly-spacing": LAYOUT,
    "inline-table-key-value-newline": LAYOUT,
    "key-spacing": LAYOUT,
    "no-space-dots": LAYOUT,
    "padding-line-between-pairs": LAYOUT,
    "padding-line-between-tables": LAYOUT,
    "quoted-keys": LAYOUT,
    "spaced-comment": LAYOUT,
    "table-bracket-spacing": LAYOUT,

    "keys-order": off("keys are often grouped by topic"),
    "no-mixed-type-in-array": off("mixed arrays are valid since TOML 1.0"),
    "no-non-decimal-integer": off("file modes and masks read best in their own base"),
    "tables-order": off("tables are often grouped by topic"),
    "vue-custom-block/no-parsing-error": off("is for Vue files"),
  }),
  "linted-toml/schema": correctness(),
};
