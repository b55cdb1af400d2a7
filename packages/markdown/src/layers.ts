import { type Layer, off, prefixed } from "@linted/core";

const TO_BE_FILLED_IN = off("whoever uses the template fills it in");

const TEMPLATE = "@(ISSUE|PULL_REQUEST|DISCUSSION|issue|pull_request|merge_request)_@(TEMPLATE|template?(s))";

const templates: Layer = {
  purpose: "templates",
  files: [`**/${TEMPLATE}.md`, `**/${TEMPLATE}/**`, "**/archetypes/**"],
  rules: prefixed("markdown", {
    "heading-increment": off("the levels are chosen for their size in a comment"),
    "no-empty-definitions": TO_BE_FILLED_IN,
    "no-empty-images": TO_BE_FILLED_IN,
    "no-empty-links": TO_BE_FILLED_IN,
    "no-missing-label-refs": TO_BE_FILLED_IN,
    "no-missing-link-fragments": TO_BE_FILLED_IN,
    "no-unused-definitions": TO_BE_FILLED_IN,
  }),
};

const AS_RELEASED = off("old entries stay as they were released");

const changelogs: Layer = {
  purpose: "changelogs",
  files: ["**/@(CHANGELOG|Changelog|changelog|CHANGES|HISTORY|History)*", "**/.changeset/*"],
  rules: prefixed("markdown", { "heading-increment": AS_RELEASED, "no-unused-definitions": AS_RELEASED }),
};

const elsewhere: Layer = {
  purpose: "links-from-elsewhere",
  since: 2,
  files: [
    ...(templates.files ?? []),
    ...(changelogs.files ?? []),
    "**/@(fixtures|__fixtures__|__snapshots__|templates|testdata|test|tests)/**",
  ],
  rules: { "linted-markdown/no-dead-links": off("its links are written for another place or time") },
};

export function layers(): Layer[] {
  return [templates, changelogs, elsewhere];
}
