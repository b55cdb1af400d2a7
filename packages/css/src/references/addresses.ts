import { nameOf, type Outline, type Statement, valueOf } from "../parser/outline.js";
import { isInstruction, isInterpolated } from "../parser/preprocessors.js";
import { tokenTypes } from "../parser/token-types.js";
import { type Span, splitAt, type Term, termsOf } from "../parser/tokens.js";
import type { Syntax } from "../syntax.js";

/** A relative path that a style sheet names. */
export interface Address {
  readonly at: Span;
  readonly written: string;
  /** Without its query and fragment, and decoded. */
  readonly path: string;
  readonly syntax: Syntax;
  /** A compiler follows a module. An import of plain CSS and an asset are left to a bundler or a browser. */
  readonly kind: "asset" | "import" | "module";
}

/** The web, a site's root, a fragment, an alias, or what a template or a glob fills in. */
const NO_RELATIVE_PATH = /^(?:$|[a-z][\w+.-]*:|[#%/@^~])|[$*<\\{|[\]]|^__|\/@[^/]*$/iu;
/** These are resolved where they are used, or against the page. */
const RESOLVED_ELSEWHERE = /^--|^\$|behavior$|binding$/u;

function unquoted(text: string): string {
  return text.replace(/^(["'])([^]*)\1$/u, "$2");
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function addressAt(term: Term, syntax: Syntax, kind: Address["kind"]): Address[] {
  const isUrl = term.type === tokenTypes.Url;
  const written = unquoted(isUrl ? term.text.slice("url(".length, -1).trim() : term.text).trim();
  const path = decoded(written.replace(/[#?][^]*$/u, ""));
  const isComputed =
    isInterpolated(written) || /["']/u.test(path) || (isUrl && syntax !== "css" && /[(+@]/u.test(path));
  return isComputed || NO_RELATIVE_PATH.test(path) || NO_RELATIVE_PATH.test(written.charAt(0))
    ? []
    : [{ at: term, written, path, syntax, kind }];
}

function isUrl(term: Term, index: number, terms: readonly Term[]): boolean {
  const isLoneArgument = terms[index - 1]?.text.toLowerCase() === "url(" && terms[index + 1]?.text === ")";
  return term.type === tokenTypes.Url || (term.type === tokenTypes.String && isLoneArgument);
}

function importsOf(statement: Statement): Address[] {
  const { syntax } = statement;
  const terms = termsOf(valueOf(statement));
  if (terms.some(({ text, depth }) => text === "optional" && depth > 0)) return [];
  const isImport = nameOf(statement) === "import";
  return splitAt(/^,$/u, terms).flatMap((part) => {
    const url = part.find(isUrl);
    const target = url && isImport ? url : part.find(({ type, depth }) => type === tokenTypes.String && depth === 0);
    if (!target) return [];
    const isPlain = isImport && (/\.css\b/u.test(target.text) || (syntax === "scss" && target === url));
    return addressAt(target, syntax, syntax === "css" || isPlain ? "import" : "module");
  });
}

function assetsOf(statement: Statement): Address[] {
  if (!/url\(/iu.test(statement.head.text) || isInstruction(statement)) return [];
  if (RESOLVED_ELSEWHERE.test(nameOf(statement))) return [];
  return termsOf(valueOf(statement))
    .filter(isUrl)
    .flatMap((term) => addressAt(term, statement.syntax, "asset"));
}

export function addressesIn({ statements, syntax }: Outline): Address[] {
  const importing = syntax === "scss" ? ["import", "use", "forward"] : ["import"];
  return statements.flatMap((statement) => {
    if (statement.kind === "declaration") return assetsOf(statement);
    return statement.kind === "at-rule" && importing.includes(nameOf(statement)) ? importsOf(statement) : [];
  });
}
