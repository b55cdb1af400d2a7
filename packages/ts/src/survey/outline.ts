import { hash } from "node:crypto";
import type { SourceFile } from "@linted/core";
import { mayOverflow } from "@linted/js/internal";
import type * as Oxc from "oxc-parser";
import { languageOf, loadOxc } from "../parser/native/oxc.js";
import { isInstalled } from "../programs/disk.js";
import { isTooDeep } from "../programs/sources.js";
import { type Interop, interopOf } from "./interop.js";
import { surfaceOf } from "./surface.js";

const REFERENCE = /^\/\s*<reference\s+(?<kind>lib|path|types)\s*=\s*["'](?<target>[^"']+)/u;
const DOC_IMPORT = /(?:\bimport\(|@import\b[^"']*)["'](?<specifier>[^"'\n]+)["']/gu;
const JSX_PRAGMA = /@jsxImportSource\s+(?<source>\S+)/u;

export interface Import {
  readonly specifier: string;
  /** Set where the syntax decides between a package's `import` and `require` entries. */
  readonly entry?: "import" | "require";
  /** Whether it is an import declaration that takes something from the module. */
  readonly binds?: boolean;
}

/** What a file says of other files. */
export interface Outline {
  readonly imports: Import[];
  /** The targets of its `/// <reference>` comments. */
  readonly references: Record<"lib" | "path" | "types", string[]>;
  readonly ambientModules: string[];
  interop?: Interop;
  /** The digest of what it shows to its importers. */
  surface?: string;
  jsxImportSource?: string;
  /** Whether it can change the types of a file that does not import it. */
  declaresGlobals: boolean;
}

export function emptyOutline(): Outline {
  return { imports: [], references: { lib: [], path: [], types: [] }, ambientModules: [], declaresGlobals: false };
}

function textOf(node: Oxc.Argument | undefined): string | undefined {
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0) {
    return node.quasis[0]?.value.cooked ?? undefined;
  }
  return node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

function readTree({ program, module }: Oxc.ParseResult, outline: Outline): void {
  function add(source: Oxc.Argument | null | undefined, traits: Omit<Import, "specifier"> = {}): void {
    const specifier = textOf(source ?? undefined);
    if (specifier !== undefined) outline.imports.push({ specifier, ...traits });
  }
  new (loadOxc().Visitor)({
    ImportDeclaration: ({ source, specifiers }) => add(source, { binds: specifiers.length > 0 }),
    ExportAllDeclaration: ({ source }) => add(source),
    ExportNamedDeclaration: ({ source }) => add(source),
    ImportExpression: ({ source }) => add(source, { entry: "import" }),
    TSImportType: ({ source }) => add(source),
    TSExternalModuleReference: ({ expression }) => add(expression, { entry: "require" }),
    CallExpression({ callee, arguments: [source] }) {
      if (callee.type === "Identifier" && callee.name === "require") add(source, { entry: "require" });
    },
    TSNamespaceExportDeclaration() {
      outline.declaresGlobals = true;
    },
    TSModuleDeclaration({ id, kind }) {
      if (kind === "global" || id.type === "Literal") outline.declaresGlobals = true;
      if (id.type !== "Literal") return;
      // In a module, the declaration adds to another module, and makes none.
      if (module.hasModuleSyntax) add(id);
      else outline.ambientModules.push(id.value);
    },
  }).visit(program);
}

function readComments({ comments }: Oxc.ParseResult, isJavaScript: boolean, outline: Outline): void {
  for (const { value } of comments) {
    const { kind, target } = REFERENCE.exec(value)?.groups ?? {};
    if (target !== undefined) outline.references[kind as keyof Outline["references"]].push(target);
    outline.jsxImportSource ??= JSX_PRAGMA.exec(value)?.groups?.source;
    for (const { groups } of isJavaScript ? value.matchAll(DOC_IMPORT) : []) {
      outline.imports.push({ specifier: groups?.specifier ?? "" });
    }
  }
}

/** Gives nothing for a file that cannot be parsed. */
export function outlineOf(file: SourceFile): Outline | undefined {
  const { path, text } = file;
  if (!isInstalled(path) && mayOverflow(file) && isTooDeep(path, text)) return undefined;
  const lang = languageOf(path);
  const parsed = loadOxc().parseSync(path, text, { lang, sourceType: "unambiguous" });
  // The parser gets past some errors. After the others it has no tree.
  if (parsed.errors.length > 0 && parsed.program.body.length === 0) return undefined;

  const outline = emptyOutline();
  readTree(parsed, outline);
  outline.interop = interopOf(
    parsed,
    outline.imports.filter(({ entry }) => entry === "import").map(({ specifier }) => specifier),
  );
  outline.surface = hash("sha1", surfaceOf(parsed, text), "base64url");
  const isJavaScript = lang === "jsx";
  if (isJavaScript || text.includes("<reference") || JSX_PRAGMA.test(text)) readComments(parsed, isJavaScript, outline);
  outline.declaresGlobals ||= !parsed.module.hasModuleSyntax || outline.references.lib.length > 0;
  return outline;
}
