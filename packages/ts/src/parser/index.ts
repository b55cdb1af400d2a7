import { createRequire } from "node:module";
import path from "node:path";
import type { Project } from "@linted/core";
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
import { optionsFromTsconfig } from "./options.js";
import { underway } from "./processor.js";

const ts = loadCompiler();
const loadStock = moduleWithCompiler<typeof StockParser>(import.meta.url, "@typescript-eslint/parser");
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
    unresolved: imports
      .filter((specifier) => !program.getTypeChecker().getSymbolAtLocation(specifier))
      .map(({ text }) => text),
    isExplained: placement.tsconfig?.problem !== undefined,
  });
  return program;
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
      const parsed = loadStock().parseForESLint(code, own) as unknown as Linter.ESLintParseResult;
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
