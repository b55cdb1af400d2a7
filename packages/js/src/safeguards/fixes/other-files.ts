import path from "node:path";
import type { Project, SourceFile } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";

const TYPESCRIPT = /\.(?:[cm]?tsx?|astro)$/u;
const ASKS_FOR_TYPES = /\blang=["']?(?:ts|typescript)\b|\/\/\s*@ts-check\b/u;
const COMPILER_CONFIG = /(?:^|\/)[jt]sconfig[\w.-]*\.json$/u;
const CHECKS_JAVASCRIPT = /^(?!\s*\/[/*]).*"checkJs"\s*:\s*true/mu;

const SCRIPT_OR_PAGE =
  /\.(?:[cm]?[jt]sx?|[sx]?html?|astro|cshtml|ejs|erb|hbs|jinja2?|jsp|liquid|njk|php|svelte|twig|vue)$/u;

/** Templates have no one parser, so this goes by the text, and takes too much rather than too little. */
const ASSIGNMENT = new RegExp(
  [
    String.raw`(?<![\w$.]|\b(?:const|let|var) )([\w$]+)\s*(?:(?:[-+*/%&|^?]{0,2}|<<|>>>?)=(?![=>])|\+\+|--)`,
    String.raw`(?:\+\+|--)([\w$]+)`,
  ].join("|"),
  "gu",
);

const asksForTypes = memoizeWeakly(({ text }: SourceFile) => ASKS_FOR_TYPES.test(text));

const checksJavaScript = memoizeWeakly(({ readAll }: Project) =>
  [...readAll(COMPILER_CONFIG).values()].some((text) => CHECKS_JAVASCRIPT.test(text)),
);

/** For each name, the files that seem to assign to it. */
const writersIn = memoizeWeakly(({ root, readAll }: Project) => {
  const writers = new Map<string, Set<string>>();
  for (const [file, text] of readAll(SCRIPT_OR_PAGE)) {
    const absolute = path.join(root, file);
    for (const [, before, after] of text.matchAll(ASSIGNMENT)) {
      const name = before ?? after ?? "";
      writers.set(name, (writers.get(name) ?? new Set<string>()).add(absolute));
    }
  }
  return writers;
});

export function isTypeChecked(file: SourceFile, project: Project): boolean {
  return TYPESCRIPT.test(file.path) || asksForTypes(file) || checksJavaScript(project);
}

/** Whether another script or page of the project may assign to a global. */
export function isAssignedElsewhere(name: string, file: SourceFile, project: Project): boolean {
  // A block's path starts with its page's, and the page has judged its own scripts.
  const own = [file.path, path.dirname(file.path)];
  return [...(writersIn(project).get(name) ?? [])].some((writer) => !own.includes(writer));
}
