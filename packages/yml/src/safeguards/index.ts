import path from "node:path";
import { type Context, lazyModule, type Project, type Safeguards, type SourceFile } from "@linted/core";
import type * as Meaning from "./meaning.js";
import type * as Scanning from "./scanning.js";

/** The rules that only a user turns on, and whose very purpose is to reorder or rewrite. */
const REWRITES_ON_PURPOSE = /^yml\/(?:sort-|no-trailing-zeros$)/u;
/** The rules whose fixes move text to another column. */
const MOVES_TEXT = /\/(?:indent|block-.*|.*-newline)$/u;

const loadMeaning = lazyModule<typeof Meaning>(import.meta.url, "./meaning.js");
const loadScanning = lazyModule<typeof Scanning>(import.meta.url, "./scanning.js");

function helmTemplateFolders({ root, find }: Project): string[] {
  return find(/(?:^|\/)Chart\.ya?ml$/u).map((chart) => path.join(root, path.dirname(chart), "templates", path.sep));
}

function meaning({ text }: SourceFile): unknown {
  return loadMeaning().meaningOf(text);
}

export function safeguards({ project }: Context): Safeguards {
  const templateFolders = helmTemplateFolders(project);
  return {
    skips: (file) =>
      templateFolders.some((folder) => file.path.startsWith(folder)) || loadScanning().isTemplate(file.text),
    refusal: ({ text }) => loadScanning().refusalOf(text),
    meaning,
    data: meaning,
    guards: (ruleId) => /^(?:yml|linted-yml)\//u.test(ruleId) && !REWRITES_ON_PURPOSE.test(ruleId),
    entangled: (ruleId) => MOVES_TEXT.test(ruleId),
  };
}
