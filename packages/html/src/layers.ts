import { type Context, type Embedding, type Layer, off, prefixed } from "@linted/core";

const scripts: Embedding = {
  scope: "js",
  layers: [{ purpose: "classic-script", files: ["**/*_classic.js"], languageOptions: { sourceType: "script" } }],
};

const UNVISITED = off("no one visits a page that a test loads");

const fixtures: Layer = {
  purpose: "fixtures",
  files: ["**/@(test|tests|spec|specs|e2e|cypress|playwright|fixtures|__test?(s)__|__fixtures__|__mocks__)/**"],
  rules: {
    ...prefixed("@html-eslint", {
      "require-doctype": UNVISITED,
      "require-lang": UNVISITED,
      "require-title": UNVISITED,
    }),
    "linted-html/no-dead-links": off("a test serves what its page asks for"),
  },
};

export const embeds: readonly Embedding[] = [scripts, { scope: "ts" }, { scope: "css" }];

export function layers({ settings }: Context): Layer[] {
  return settings.presets.has("strictest") ? [] : [fixtures];
}
