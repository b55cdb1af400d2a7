import { Failure, shown } from "@linted/core/command";
import { bomOf, isRecord } from "@linted/core/internal";
import jsonc, { type FormattingOptions, type JSONPath, type ParseError } from "jsonc-parser";

/** The object in a JSON file that may have comments. A file with nothing else counts as empty. */
export function parseObject(file: string, text: string): Record<string, unknown> {
  const errors: ParseError[] = [];
  const value: unknown = jsonc.parse(text.replace(/^\uFEFF/u, " "), errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });
  const [error] = errors;
  if (!error && (value === undefined || isRecord(value))) return value ?? {};
  const fault = error
    ? `has a syntax error on line ${text.slice(0, error.offset).split("\n").length}`
    : "does not hold an object";
  throw new Failure(`${shown(file)} ${fault}. Mend it, and run "linted init" again. Nothing was written.`);
}

function styleOf(text: string, fallbackIndent: string): FormattingOptions {
  const indent = /^[\t ]+(?=")/mu.exec(text)?.[0] ?? fallbackIndent;
  const insertSpaces = !indent.startsWith("\t");
  return { insertSpaces, tabSize: insertSpaces ? indent.length : 4, eol: text.includes("\r\n") ? "\r\n" : "\n" };
}

export interface Addition {
  readonly path: JSONPath;
  readonly value: unknown;
  /** Goes before its siblings. After them, it would come between the last one and its comment. */
  readonly goesFirst?: boolean;
}

/** Adds a value in the file's own style, and keeps all else. */
export function withAddition(
  text: string,
  { path, value, goesFirst = false }: Addition,
  fallbackIndent: string,
): string {
  const mark = bomOf(text);
  const formattingOptions = styleOf(text, fallbackIndent);
  const { eol = "\n" } = formattingOptions;
  const content = text.slice(mark.length);
  const body = jsonc.parseTree(content) ? content : `${content.trim() === "" ? "" : content.trimEnd() + eol}{}${eol}`;
  const edits = jsonc.modify(body, path, value, {
    formattingOptions,
    isArrayInsertion: true,
    ...(goesFirst && { getInsertionIndex: () => 0 }),
  });
  return mark + jsonc.applyEdits(body, edits);
}
