import { correctness, defineScope, layout, off, pedantic, replacing, style, typeAware } from "@linted/core";

const anyRule = { meta: { schema: false }, create: () => ({}) };

function toyPlugin(...ruleNames: string[]) {
  const language = { fileType: "text", validateLanguageOptions: () => undefined };
  const plugin = { rules: Object.fromEntries(ruleNames.map((name) => [name, anyRule])), languages: { own: language } };
  return () => plugin as never;
}

function parserOf(name: string) {
  return () => [{ purpose: "parser", settings: { parser: name } }];
}

/** Scopes with the shape of the real ones, whose rules take any options. */
export const base = defineScope({
  name: "base",
  extensions: ["js"],
  plugins: { base: toyPlugin("a", "b", "unused", "throws", "indent") },
  defaults: {
    "base/a": correctness("base"),
    "base/b": off("noisy"),
    "base/unused": pedantic({ vars: "all", args: "none" }),
    "base/throws": correctness(),
    "base/indent": layout(({ indent }) => [indent]),
  },
  layers: parserOf("base"),
});

export const typed = defineScope({
  name: "typed",
  extends: base,
  extensions: ["ts"],
  typedFiles: ["**/*.ts"],
  plugins: { typed: toyPlugin("unused", "throws") },
  defaults: {
    "base/b": style("typed"),
    "typed/unused": replacing("base/unused", pedantic({ vars: "local" })),
    ...typeAware({ "typed/throws": replacing("base/throws", correctness()) }),
  },
  layers: parserOf("typed"),
});

export const view = defineScope({
  name: "view",
  extends: typed,
  extensions: ["view", "view.ts"],
  plugins: { view: toyPlugin("a") },
  defaults: { "base/a": off("the view has its own"), "view/a": correctness("view") },
  layers: parserOf("view"),
});

export const page = defineScope({
  name: "page",
  extensions: ["html"],
  language: "page/own",
  plugins: { page: toyPlugin("a") },
  defaults: { "page/a": correctness("page") },
  layers: parserOf("page"),
  embeds: [{ scope: "base", layers: [{ purpose: "block", rules: { "base/a": off("blocks differ") } }] }],
});

export const spec = defineScope({
  name: "spec",
  extends: typed,
  extensions: ["js", "ts"],
  files: ["**/*.spec.*"],
  plugins: { spec: toyPlugin("a") },
  defaults: { "base/b": style("spec"), "spec/a": correctness("spec") },
});

export const data = defineScope({
  name: "data",
  extensions: ["json"],
  language: "data/own",
  plugins: { data: toyPlugin("a") },
  defaults: { "data/a": correctness("data") },
  layers: parserOf("data"),
});

export const notes = defineScope({
  name: "notes",
  extends: data,
  extensions: ["jsonc"],
  defaults: { "data/a": off("comments are allowed") },
  layers: parserOf("notes"),
});

export const toyScopes = [base, typed, view, page, spec, notes, data] as const;
