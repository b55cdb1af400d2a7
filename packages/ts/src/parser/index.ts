import { createRequire } from "node:module";
import path from "node:path";
import { lazyModule, type Project } from "@linted/core";
import type * as StockParser from "@typescript-eslint/parser";
import type { Linter } from "eslint";
import type TypeScript from "typescript";
import { loadCompiler, moduleWithCompiler } from "../compiler.js";
import { noteTypeGaps } from "../exemptions/type-gaps.js";
import { bareProgram } from "../programs/compilation.js";
import { dialectOf } from "../programs/dialects.js";
import { compilerVersionIn, isLoose } from "../programs/options.js";
import { programFor } from "../programs/programs.js";
import { asParsed } from "../programs/sources.js";
import { declareMentionedGlobalsOnly, declareThrownNames } from "../upstream/scope-analysis.js";
import { noteTree } from "./latest-tree.js";
import type * as Native from "./native/index.js";
import { optionsFromTsconfig } from "./options.js";
import { underway } from "./processor.js";

const ts = loadCompiler();
const loadStock = moduleWithCompiler<typeof StockParser>(import.meta.url, "@typescript-eslint/parser");
const loadNative = lazyModule<typeof Native>(import.meta.url, "./native/index.js");
const { version: stockVersion } = createRequire(import.meta.url)("@typescript-eslint/parser/package.json") as {
  version: string;
};

type ProgramSource = (file: string, code: string) => TypeScript.Program;

export interface ScriptParser {
  readonly meta: { readonly name: string; readonly version: string };
  readonly parseForESLint: (code: string, options?: Linter.ParserOptions) => Linter.ESLintParseResult;
}

/** The specifiers from which a file takes something. */
function importsIn(program: TypeScript.Program, file: string): TypeScript.StringLiteral[] {
  const declarations = program.getSourceFile(file)?.statements.filter(ts.isImportDeclaration) ?? [];
  return declarations
    .filter(({ importClause }) => importClause)
    .map(({ moduleSpecifier }) => moduleSpecifier)
    .filter(ts.isStringLiteral);
}

function typedProgram(file: string, code: string, project: Project): TypeScript.Program {
  const { program, placement } = programFor(file, code, project);
  const imports = importsIn(program, file);
  noteTypeGaps(file, {
    isLoose: isLoose(placement),
    compilerVersion: compilerVersionIn(placement.folder),
    hasImports: imports.length > 0,
    unresolved: imports.find((specifier) => !program.getTypeChecker().getSymbolAtLocation(specifier))?.text,
    isExplained: placement.tsconfig?.problem !== undefined,
  });
  return program;
}

/** Another config's copy of the plugin may be old enough to read fields that only its own parser still gives. */
function mayUseOxc({ withoutProgram }: StockParser.ParserOptions, { pluginsInUse }: Project): boolean {
  return Boolean(withoutProgram) && !pluginsInUse.has("@typescript-eslint/eslint-plugin");
}

/** Another config's `project` or `projectService` is taken as a wish for types, which our programs grant. */
function createParser(project: Project, programOf: ProgramSource): ScriptParser {
  return {
    meta: { name: "linted/ts", version: `${stockVersion}+${ts.version}` },
    parseForESLint(code, options: StockParser.ParserOptions = {}) {
      const { programs, project: tsconfigs, projectService, filePath = "file.ts", ...rest } = options;
      const file = path.resolve(project.root, filePath);
      const wantsTypes = [programs, tsconfigs, projectService].some(Boolean);
      const given = programs?.some((program) => typeof program === "object") ? programs : undefined;
      const own: StockParser.ParserOptions = {
        // Otherwise every name of the DOM is declared anew for each file. The config's globals hold its values already.
        lib: ["esnext"],
        ...(!wantsTypes && optionsFromTsconfig(file, rest, project)),
        ...rest,
        filePath: file,
        tsconfigRootDir: project.root,
        programs: given ?? (wantsTypes ? [programOf(file, code)] : undefined),
      };
      const quick = mayUseOxc(own, project) ? loadNative().parseWithOxc({ path: file, text: code }, own) : undefined;
      const parsed = quick ?? (loadStock().parseForESLint(code, own) as unknown as Linter.ESLintParseResult);
      if (parsed.scopeManager && wantsTypes) declareThrownNames(parsed.scopeManager, code);
      if (parsed.scopeManager) declareMentionedGlobalsOnly(parsed.scopeManager, code);
      if (!dialectOf(file)) noteTree({ path: file, text: code }, parsed.ast);
      return parsed;
    },
  };
}

export function typedParser(project: Project): ScriptParser {
  return createParser(project, (file, code) => typedProgram(file, code, project));
}

export function bareParser(project: Project): ScriptParser {
  return createParser(project, (file, code) => bareProgram({ file, code }));
}

/** For typescript-eslint's own parser, which does not say what file it wants a program for. */
export function programsUnderway(project: Project): TypeScript.Program[] {
  const { file } = underway;
  return file && !dialectOf(file.path)
    ? [typedProgram(path.resolve(project.root, file.path), asParsed(file.text), project)]
    : [];
}
