import type { Project } from "@linted/core";
import type { ParserOptions } from "@typescript-eslint/parser";
import { loadCompiler } from "../compiler.js";
import { withSlashes } from "../programs/disk.js";
import { catchUpWithDisk } from "../programs/programs.js";
import { tsconfigOf } from "../programs/tsconfig.js";

const { JsxEmit } = loadCompiler();

/** The `preact` of `preact.h`. */
function variableIn(factory: string | undefined): string | undefined {
  return factory?.split(".", 1)[0]?.trim();
}

/** What typescript-eslint's parser takes from a program, for a parse without one. */
export function optionsFromTsconfig(file: string, project: Project): ParserOptions {
  catchUpWithDisk(withSlashes(file));
  const options = tsconfigOf(file, project)?.parsed.options ?? {};
  const { emitDecoratorMetadata, experimentalDecorators, isolatedDeclarations, jsx } = options;
  // The automatic runtime imports its own factory.
  const isAutomatic = jsx === JsxEmit.ReactJSX || jsx === JsxEmit.ReactJSXDev;
  return {
    emitDecoratorMetadata,
    experimentalDecorators,
    isolatedDeclarations,
    jsxPragma: variableIn(options.jsxFactory) ?? (isAutomatic ? null : undefined),
    jsxFragmentName: variableIn(options.jsxFragmentFactory),
  };
}
