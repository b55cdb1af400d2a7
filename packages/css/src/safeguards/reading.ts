import { type Comment, lazyPlugin, type Project, type SourceFile, withComments, withoutDirectives } from "@linted/core";
import { meaningOf } from "./meaning.js";
import { customSyntax } from "../parser/custom-syntax.js";
import { tokensOf } from "../parser/outline.js";
import { tokenTypes } from "../parser/token-types.js";

const loadPlugin = lazyPlugin(import.meta.url, "@eslint/css");

/** What a style sheet means, and its comments. */
export function readingOf(text: string): unknown {
  const tokens = text.includes("/*") ? tokensOf(text).filter(({ type }) => type === tokenTypes.Comment) : [];
  const comments = tokens.map(({ start, end }): Comment => ({ range: [start, end] }));
  return withComments(meaningOf(withoutDirectives(text, comments)), comments);
}

export function parses({ path, text }: SourceFile, project: Project): boolean {
  const file = { path, physicalPath: path, body: text, bom: false };
  return loadPlugin(project).languages?.css?.parse(file, { languageOptions: { customSyntax } }).ok ?? true;
}
