import { unquoted } from "@linted/core/markup";
import { readAddress } from "@linted/core/references";
import { nameOf, type Outline, type Statement, valueOf } from "../../parser/outline.js";
import { isInstruction, isInterpolated } from "../../parser/preprocessors.js";
import { tokenTypes } from "../../parser/token-types.js";
import { type Span, splitAt, type Term, termsOf } from "../../parser/tokens.js";
import type { Syntax } from "../../files.js";

/** A relative path that a style sheet names. */
export interface Reference {
  readonly at: Span;
  readonly written: string;
  /** Without its query and fragment, and decoded. */
  readonly path: string;
  readonly syntax: Syntax;
  /** A compiler follows a module. An import of plain CSS and an asset are left to a bundler or a browser. */
  readonly kind: "asset" | "import" | "module";
}

/** A site's root, a fragment inside a data URL, an escape, or a part of an expression. */
const NOT_RELATIVE = /^(?:\/|%23)|["'[\\]|\/@[^/]*$/u;
/** These are resolved where they are used, or against the page. */
const RESOLVED_ELSEWHERE = /^--|^\$|behavior$|binding$/u;

function referenceAt(term: Term, syntax: Syntax, kind: Reference["kind"]): Reference[] {
  const isBare = term.type === tokenTypes.Url;
  const written = unquoted(isBare ? term.text.slice("url(".length, -1).trim() : term.text).trim();
  const isComputed = isInterpolated(written) || (isBare && syntax !== "css" && /[(+@]/u.test(written));
  const path = isComputed || NOT_RELATIVE.test(written) ? undefined : readAddress(written)?.path;
  return path ? [{ at: term, written, path, syntax, kind }] : [];
}

function isUrl(term: Term, index: number, terms: readonly Term[]): boolean {
  const isLoneArgument = terms[index - 1]?.text.toLowerCase() === "url(" && terms[index + 1]?.text === ")";
  return term.type === tokenTypes.Url || (term.type === tokenTypes.String && isLoneArgument);
}

function importsOf(statement: Statement): Reference[] {
  const { syntax } = statement;
  const terms = termsOf(valueOf(statement));
  if (terms.some(({ text, depth }) => text === "optional" && depth > 0)) return [];
  const isImport = nameOf(statement) === "import";
  return splitAt(/^,$/u, terms).flatMap((part) => {
    const url = part.find(isUrl);
    const target = url && isImport ? url : part.find(({ type, depth }) => type === tokenTypes.String && depth === 0);
    if (!target) return [];
    const isPlain = isImport && (/\.css\b/u.test(target.text) || (syntax === "scss" && target === url));
    return referenceAt(target, syntax, syntax === "css" || isPlain ? "import" : "module");
  });
}

function assetsOf(statement: Statement): Reference[] {
  if (!/url\(/iu.test(statement.head.text) || isInstruction(statement)) return [];
  if (RESOLVED_ELSEWHERE.test(nameOf(statement))) return [];
  return termsOf(valueOf(statement))
    .filter(isUrl)
    .flatMap((term) => referenceAt(term, statement.syntax, "asset"));
}

export function referencesIn({ statements, syntax }: Outline): Reference[] {
  const importing = syntax === "scss" ? ["import", "use", "forward"] : ["import"];
  return statements.flatMap((statement) => {
    if (statement.kind === "declaration") return assetsOf(statement);
    return statement.kind === "at-rule" && importing.includes(nameOf(statement)) ? importsOf(statement) : [];
  });
}
