import path from "node:path";
import type { Plan } from "@linted/core";
import { counted } from "@linted/core/command";
import { groupBy } from "@linted/core/internal";

/** The dependencies that change how a project is linted. */
const NOTABLE = [
  "typescript",
  "svelte",
  "@sveltejs/kit",
  "react",
  "vue",
  "astro",
  "tailwindcss",
  "jest",
  "vitest",
  "@playwright/test",
];

function layoutOf({ project, formatting, settings }: Plan): string {
  const formatters = [
    ...new Set(project.formatters.map(({ name, folder }) => (folder === "" ? name : `${name} in ${folder}`))),
  ];
  if (settings.format === false) return "off";
  if (settings.format === "prettier") return "Prettier's, printed by linted";
  if (formatters.length > 0 && settings.format === undefined) return `left to ${formatters.join(", ")}`;
  const { indent, quotes, semi } = formatting.format;
  const spaces = indent === "tab" ? "tabs" : `${indent} spaces`;
  const isFromEditorconfig = formatting.variants.some((variant) => variant.isFromEditorconfig);
  const indentNote = isFromEditorconfig ? "the indent of .editorconfig" : spaces;
  return `${indentNote}, ${quotes} quotes, ${semi ? "semicolons" : "no semicolons"}`;
}

/** What the project's facts say, as rows of a table. */
export function detected(plan: Plan, lintedFiles: readonly string[]): string[][] {
  const { files, manifests, gitignored } = plan.project;
  const named = (pattern: RegExp): number => files.filter((file) => pattern.test(path.basename(file))).length;
  const types = [...groupBy(lintedFiles, (file) => path.extname(file).slice(1) || path.basename(file))].sort(
    ([, one], [, other]) => other.length - one.length,
  );
  const tsconfigs = named(/^tsconfig(?:\..+)?\.json$/u);
  return [
    ["files", types.map(([type, own]) => `${own.length} ${type}`).join(", ")],
    ["packages", manifests.length > 1 ? String(manifests.length) : ""],
    ["uses", NOTABLE.filter((name) => manifests.some(({ dependencies }) => name in dependencies)).join(", ")],
    ["types", tsconfigs > 0 ? counted(tsconfigs, "tsconfig") : ""],
    ["layout", layoutOf(plan)],
    ["skipped", gitignored.length > 0 ? "generated files, and what .gitignore lists" : "generated files"],
  ].filter(([, value]) => value !== "");
}
