import type { Format } from "@linted/core";
import { createScanner } from "jsonc-parser";

const FIRST_INDENT = /\n(?<unit>\t| +)/u;

/** The rules take these for line breaks, even in a string. */
const SEPARATORS = /[\u2028\u2029]/u;

/** The layout that tools write: a collection stands on one line, or has each item on a line of its own. */
export interface TidyLayout {
  /** Left out where no line is indented. */
  readonly indent?: Format["indent"];
  /** How the collections on one line open, as in `[` or `{ `. */
  readonly openings: ReadonlySet<string>;
}

/** A gap between two tokens, with the first character of each. That is empty at the ends of the text. */
type Gap = readonly [before: string, gap: string, after: string];

/** A comment counts as part of its gap. */
function* gapsOf(text: string): Generator<Gap> {
  const scanner = createScanner(text, true);
  let before = "";
  do {
    const start = scanner.getPosition();
    scanner.scan();
    const after = text.charAt(scanner.getTokenOffset());
    yield [before, text.slice(start, scanner.getTokenOffset()), after];
    before = after;
  } while (before !== "");
}

/** Gives nothing for a document that has any other layout, or a comment. */
export function tidyLayoutOf(text: string): TidyLayout | undefined {
  const unit = FIRST_INDENT.exec(text)?.groups?.unit ?? "";
  const openings = new Set<string>();
  /** The first gap in each collection that is still open. */
  const open: string[] = [];
  const isBroken = (gap = "\n"): boolean => gap.startsWith("\n");
  const newLine = (): string => `\n${unit.repeat(open.length)}`;

  function isTidyOpening(bracket: string, gap: string): boolean {
    const mayBreak = unit !== "" && isBroken(open.at(-1));
    open.push(gap);
    if (isBroken(gap)) return mayBreak && gap === newLine();
    openings.add(bracket + gap);
    return gap === "" || gap === " ";
  }

  function isTidy([before, gap, after]: Gap): boolean {
    const closes = after === "]" || after === "}";
    if (before === "[" || before === "{") return closes ? gap === "" : isTidyOpening(before, gap);
    if (closes) {
      const first = open.pop();
      return gap === (isBroken(first) ? newLine() : first);
    }
    if (before === ",") return gap === (isBroken(open.at(-1)) ? newLine() : " ");
    if (before === ":") return gap === " ";
    return gap === (after === "" ? "\n" : "");
  }

  if (SEPARATORS.test(text)) return undefined;
  for (const gap of gapsOf(text.replaceAll("\r\n", "\n"))) if (!isTidy(gap)) return undefined;
  return { openings, ...(unit !== "" && { indent: unit === "\t" ? "tab" : unit.length }) };
}
