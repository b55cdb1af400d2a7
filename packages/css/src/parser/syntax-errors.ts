import { applyFixes, blanked } from "@linted/core/internal";
import { CssSyntaxError } from "postcss";
import scss from "postcss-scss";
import type { Outline } from "./outline.js";
import { isInstruction } from "./preprocessors.js";

/** Less differs from the SCSS that the parser knows in its calls, and in the sign of an interpolation. */
function asScss({ text, syntax, statements }: Outline): string {
  if (syntax !== "less") return text;
  const calls = statements.filter((statement) => !statement.block && isInstruction(statement));
  const edits = calls.map(({ start, end }) => ({
    fix: { range: [start, end] as [number, number], text: blanked(text.slice(start, end)) },
  }));
  return applyFixes(text, edits).replaceAll(/[$@]\{/gu, "#{");
}

/** The first syntax error in SCSS or Less. */
export function syntaxErrorIn(outline: Outline): { message: string; offset: number } | undefined {
  try {
    scss.parse(asScss(outline), { map: false });
    return undefined;
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    return { message: error.reason, offset: error.input?.offset ?? 0 };
  }
}
