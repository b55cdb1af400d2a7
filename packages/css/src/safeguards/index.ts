import { type Context, lazyModule, type Safeguards, type SourceFile } from "@linted/core";
import type * as Content from "./content.js";
import type * as Reading from "./reading.js";
import type * as Outline from "../parser/outline.js";
import { type Syntax, syntaxOf } from "../files.js";

const content = lazyModule<typeof Content>(import.meta.url, "./content.js");
const reading = lazyModule<typeof Reading>(import.meta.url, "./reading.js");
const outline = lazyModule<typeof Outline>(import.meta.url, "../parser/outline.js");

const LONGEST_HANDWRITTEN_LINE = 1000;
const MOST_PUNCTUATION_IN_A_LINE = 30;

/** Length alone does not tell: a data URL makes a long line too. */
function isMinified({ text }: SourceFile): boolean {
  const crowded = text
    .split("\n")
    .filter((line) => line.length > LONGEST_HANDWRITTEN_LINE)
    .filter((line) => line.replaceAll(/url\([^)]*\)?/gu, "").split(/[{;]/u).length > MOST_PUNCTUATION_IN_A_LINE);
  return crowded.join("").length > text.length / 2;
}

function isCompiled({ text }: SourceFile): boolean {
  return text.startsWith("/*# sourceMappingURL=", text.lastIndexOf("/*"));
}

/** Jekyll and its like fill such a file in before a compiler sees it. */
function isTemplate({ text }: SourceFile, syntax: Syntax): boolean {
  return syntax !== "css" && /^---\s/u.test(text);
}

function refusal({ text }: SourceFile, syntax: Syntax): string | undefined {
  const { MAX_DEPTH, outlineOf } = outline();
  const { depth } = outlineOf(text, syntax);
  if (depth <= MAX_DEPTH) return undefined;
  return `This style sheet is nested too deeply to lint: ${depth} levels, and the limit is ${MAX_DEPTH}. Flatten it, or add it to "ignores".`;
}

export function safeguards(context: Context): Safeguards {
  const syntax = ({ path }: SourceFile): Syntax => syntaxOf(path, context);
  return {
    skips: (file) =>
      (isMinified(file) || isCompiled(file) || isTemplate(file, syntax(file))) &&
      refusal(file, syntax(file)) === undefined,
    refusal: (file) => refusal(file, syntax(file)),
    meaning: (file) => reading().readingOf(file.text, syntax(file)),
    data: (file, allowances) => content().contentOf(file.text, syntax(file), allowances),
    parses: (file) => reading().parses(file, syntax(file), context.project),
    guards: (ruleId) => ruleId === "linted-css/format",
  };
}
