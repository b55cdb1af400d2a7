// The outline of an installed declaration file, from the compiler's own tokens. There are thousands of those files, and
// this takes half the time of a parse. The compiler's `preProcessFile` would miss `export * as`.
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { emptyOutline, type Outline } from "./outline.js";

const ts = loadCompiler();
const { SyntaxKind: Kind } = ts;

const scanner = ts.createScanner(ts.ScriptTarget.ESNext, true);

/** A token, with the two before it. */
type Visit = (
  kind: TypeScript.SyntaxKind,
  last: TypeScript.SyntaxKind,
  first: TypeScript.SyntaxKind,
  isTopLevel: boolean,
) => void;

/** A declaration file has no patterns and no JSX, so only the end of a template's hole needs a second look. */
function forEachToken(text: string, visit: Visit): void {
  const open: TypeScript.SyntaxKind[] = [];
  let [first, last] = [Kind.Unknown, Kind.Unknown];
  scanner.setText(text);
  for (let kind = scanner.scan(); kind !== Kind.EndOfFileToken; kind = scanner.scan()) {
    if (kind === Kind.CloseBraceToken && open.pop() === Kind.TemplateHead) kind = scanner.reScanTemplateToken(false);
    visit(kind, last, first, open.length === 0);
    if (kind === Kind.OpenBraceToken) open.push(kind);
    else if (kind === Kind.TemplateHead || kind === Kind.TemplateMiddle) open.push(Kind.TemplateHead);
    first = last;
    last = kind;
  }
}

function referencesIn(text: string): Outline["references"] {
  const found = text.includes("<reference") ? ts.preProcessFile(text, false) : undefined;
  const namesOf = (references: readonly TypeScript.FileReference[] = []): string[] =>
    references.map(({ fileName }) => fileName);
  return {
    lib: namesOf(found?.libReferenceDirectives),
    path: namesOf(found?.referencedFiles),
    types: namesOf(found?.typeReferenceDirectives),
  };
}

export function scannedOutline(text: string): Outline {
  const outline = { ...emptyOutline(), references: referencesIn(text) };
  const declared: string[] = [];
  const signs = { isModule: false, reachesOut: outline.references.lib.length > 0 };

  function readString(
    specifier: string,
    last: TypeScript.SyntaxKind,
    first: TypeScript.SyntaxKind,
    isTopLevel: boolean,
  ): void {
    const callee = last === Kind.OpenParenToken ? first : undefined;
    const isDeclaration = last === Kind.FromKeyword || last === Kind.ImportKeyword || callee === Kind.RequireKeyword;
    if (last === Kind.ModuleKeyword) declared.push(specifier);
    if (isDeclaration || callee === Kind.ImportKeyword) {
      outline.imports.push({ specifier, entry: callee === Kind.RequireKeyword ? "require" : undefined });
    }
    signs.isModule ||= isDeclaration && isTopLevel;
  }

  forEachToken(text, (kind, last, first, isTopLevel) => {
    if (kind === Kind.StringLiteral) readString(scanner.getTokenValue(), last, first, isTopLevel);
    else if (kind === Kind.ExportKeyword) signs.isModule ||= isTopLevel;
    else if (kind === Kind.GlobalKeyword) signs.reachesOut ||= last === Kind.DeclareKeyword;
    else if (kind === Kind.NamespaceKeyword) signs.reachesOut ||= last === Kind.AsKeyword;
  });

  // In a module, such a declaration adds to another module, and makes none.
  if (signs.isModule) outline.imports.push(...declared.map((specifier) => ({ specifier })));
  else outline.ambientModules.push(...declared);
  return { ...outline, declaresGlobals: !signs.isModule || signs.reachesOut || declared.length > 0 };
}
