import type { Project, SourceFile } from "@linted/core";
import { sharedMap } from "@linted/core/internal";
import { type Translation, typedParser } from "@linted/ts";
import { trackTokens } from "@linted/ts/internal";
import type { Linter } from "eslint";
import { parseComponent } from "../upstream/parse.js";

const translations = sharedMap<{ readonly text: string; readonly translation?: Translation }>("astro translations");

/** Parses for a run in which a native compiler checks the types, and keeps the translation for that compiler. */
export function parseWithoutProgram(
  file: SourceFile,
  options: Linter.ParserOptions,
  project: Project,
): Linter.ESLintParseResult {
  let finish: ReturnType<typeof trackTokens> | undefined;
  const parsed = parseComponent(file, options, project, (code, scriptOptions) => {
    const script = typedParser(project).parseForESLint(code, scriptOptions);
    finish = trackTokens(code, script.ast.tokens);
    return script;
  });
  translations.set(file.path, { text: file.text, translation: finish?.(parsed.ast.tokens) });
  return parsed;
}

/** Gives nothing for a component that does not parse, which is reported when it is linted. */
export function translateWithSpans(file: SourceFile, project: Project): Translation | undefined {
  try {
    if (translations.get(file.path)?.text !== file.text) parseWithoutProgram(file, {}, project);
    return translations.get(file.path)?.translation;
  } catch {
    return undefined;
  }
}

/** The TSX that the parser makes of a component. It is taken at the point where the parser hands it on. */
export function translate(file: SourceFile, project: Project): string | undefined {
  let translation: string | undefined;
  try {
    parseComponent(file, {}, project, (code) => {
      translation = code;
      throw new Error("The translation is complete.");
    });
  } catch {
    // A component that does not parse has no translation.
  }
  return translation;
}
