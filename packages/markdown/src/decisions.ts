import {
  correctness,
  type Decisions,
  harmless,
  off,
  pedantic,
  prefixed,
  since,
  strictest,
  strictestSince,
  style,
  suggestOnly,
  suspicious,
} from "@linted/core";

const CHANGES_THE_PAGE = "it changes what the page shows";

export const decisions: Decisions = {
  ...prefixed("markdown", {
    "no-duplicate-definitions": harmless(correctness()),
    "no-empty-definitions": harmless(correctness()),
    "no-empty-images": correctness(),
    "no-empty-links": harmless(correctness()),
    "no-invalid-label-refs": correctness(),
    "no-missing-label-refs": harmless(correctness()),
    "no-missing-link-fragments": correctness(),
    "table-column-count": correctness(),

    "no-missing-atx-heading-space": suggestOnly(CHANGES_THE_PAGE, suspicious()),
    "no-reference-like-urls": suggestOnly("a file may have the name of the label", suspicious()),
    "no-reversed-media-syntax": suggestOnly(CHANGES_THE_PAGE, suspicious()),
    "no-unused-definitions": suspicious(),

    // Only the page's layout knows which level a title in the front matter gets.
    "heading-increment": strictestSince(2, "a level is often chosen for its size", pedantic({ frontmatterTitle: "" })),

    "fenced-code-language": strictest("output and plain text have no language", style()),
    "no-duplicate-headings": strictest("a log repeats its headings", style({ checkSiblingsOnly: true })),
    "no-multiple-h1": strictest("many documents use the first level for sections", style({ frontmatterTitle: "" })),
    "require-alt-text": strictest("a badge or a decoration may go without", pedantic()),

    "fenced-code-meta": off("each site generator has its own use for it"),
    "no-bare-urls": off("GitHub's dialect makes links of them"),
    "no-html": off("Markdown has no other way to fold, centre or size"),
    "no-space-in-emphasis": off("takes products, globs and blanks to fill in for emphasis"),
  }),
  "linted-markdown/no-dead-links": since(2, correctness()),
  "linted-markdown/valid-front-matter": correctness(),
};
