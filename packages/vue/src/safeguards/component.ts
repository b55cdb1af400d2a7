import { type Context, type Fixable, lazyModule, type Project, type Safeguards, type SourceFile } from "@linted/core";
import { memoizeWeakly, safeguardsAlong } from "@linted/core/internal";
import { scriptSafeguards } from "@linted/js";
import { tsScope } from "@linted/ts";
import { parseTokens } from "@linted/ts/internal";
import type { AST } from "eslint";
import { outlineOf } from "../parser/blocks.js";
import type * as Parser from "../parser/index.js";
import { isTypeScript, languageOf, markupOf, scriptCodeOf, wordsIn } from "../parser/scripts.js";
import { createProcessor } from "./processor.js";

const loadParser = lazyModule<typeof Parser>(import.meta.url, "../parser/index.js");

/** An error in HTML, and none in Vue. */
const SELF_CLOSING = "non-void-html-element-start-tag-with-trailing-solidus";
const COMMENTS_AND_SPACE = /<!--[^]*?-->|\s+/gu;

/** The scripts as a module of their own, in which every position is the same. */
const asScript = memoizeWeakly(({ path, text }: SourceFile): SourceFile => ({
  path: `${path}.${languageOf(text)}`,
  text: `${scriptCodeOf(text)}\nexport {};`,
}));

/** No guarded rule has business outside the scripts, but for the file's last line and needless disable comments. */
function withMarkup(scripts: AST.Program, text: string): AST.Program {
  const ofMarkup = outlineOf(text).comments.map((range) => ({ type: "Block" as const, value: "", range }));
  const markup = markupOf(text).replaceAll(COMMENTS_AND_SPACE, "");
  return Object.assign({ ...scripts, comments: [...scripts.comments, ...ofMarkup] }, { markup });
}

/** A constant has a narrower type, and what the template makes of that cannot be seen here. */
function narrowsTypeInTemplate({ ruleId, fix }: Fixable, { text }: SourceFile): boolean {
  if (ruleId !== "prefer-const" || !isTypeScript(text)) return false;
  const inMarkup = wordsIn(markupOf(text));
  return [...wordsIn(fix.text)].some((word) => inMarkup.has(word));
}

/** The parser gets past errors in the template, and lists them. */
function parses({ path, text }: SourceFile, project: Project): boolean {
  try {
    const { errors = [] } = loadParser().parseComponent(text, { filePath: path }, project).ast.templateBody ?? {};
    return errors.every(({ code }) => code === SELF_CLOSING);
  } catch {
    return false;
  }
}

export function componentSafeguards(context: Context): Safeguards {
  const scripts = safeguardsAlong(tsScope, context);
  const parse = (file: SourceFile): AST.Program => withMarkup(parseTokens(asScript(file)), file.text);
  return {
    ...scriptSafeguards(parse, { processor: createProcessor(context) }),
    parses: (file) => parses(file, context.project),
    syntaxTree: (file) => scripts.syntaxTree?.(asScript(file)),
    refusal: (file) => scripts.refusal?.(asScript(file)),
    narrow: (finding: Fixable, file: SourceFile, project: Project) =>
      narrowsTypeInTemplate(finding, file) ? undefined : scripts.narrow?.(finding, asScript(file), project),
  };
}
