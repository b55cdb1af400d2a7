import { type Comment, lazyPlugin, type Project, type SourceFile, withComments, withoutDirectives } from "@linted/core";
import { meaningOf } from "./meaning.js";
import type { Syntax } from "../files.js";
import { customSyntaxOf } from "../parser/custom-syntax.js";
import { isComment, tokensOf } from "../parser/tokens.js";

const loadPlugin = lazyPlugin(import.meta.url, "@eslint/css");

/** What a style sheet means, and its comments. */
export function readingOf(text: string, syntax: Syntax): unknown {
  const tokens = /\/[*/]/u.test(text) ? tokensOf(text, syntax).filter(isComment) : [];
  const comments = tokens.map(({ start, end }): Comment => ({ range: [start, end] }));
  return withComments(meaningOf(withoutDirectives(text, comments), syntax), comments);
}

export function parses({ path, text }: SourceFile, syntax: Syntax, project: Project): boolean {
  const file = { path, physicalPath: path, body: text, bom: false };
  const languageOptions = { customSyntax: customSyntaxOf(syntax) };
  return loadPlugin(project).languages?.css?.parse(file, { languageOptions }).ok ?? true;
}
