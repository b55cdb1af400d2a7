import { positionAt } from "@linted/core/internal";
import htmlPlugin from "@html-eslint/eslint-plugin";
import type { ESLint } from "eslint";
import { pageOf } from "./page.js";
import { syntaxTreeOf } from "./syntax-tree.js";

type Language = NonNullable<ESLint.Plugin["languages"]>[string];

const base = (htmlPlugin as ESLint.Plugin).languages?.html as Language;

/**
 * The language of html-eslint, with another parser. Its own knows no optional end tags, ends an unquoted
 * value at a slash, and must be told one template syntax, on which it throws where delimiters do not pair up.
 */
export const language: Language = {
  fileType: base.fileType,
  lineStart: base.lineStart,
  columnStart: base.columnStart,
  nodeTypeKey: base.nodeTypeKey,
  visitorKeys: base.visitorKeys,
  validateLanguageOptions: base.validateLanguageOptions.bind(base),
  createSourceCode: base.createSourceCode.bind(base),

  parse({ body }) {
    const page = pageOf(String(body));
    if (page.fault) {
      const { line, column } = positionAt(page.lineStarts, page.fault.offset);
      return { ok: false, errors: [{ message: page.fault.message, line, column: column + 1 }] };
    }
    const ast = syntaxTreeOf(page);
    return { ok: true, ast, comments: ast.comments };
  },
};
