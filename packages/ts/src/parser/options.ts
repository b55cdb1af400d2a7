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

/**
 * What typescript-eslint's parser takes from a program, for a file that is linted without one: by the command, which
 * leaves the types to a native compiler, or under `typeAware: false`.
 */
export function optionsFromTsconfig(file: string, given: ParserOptions, project: Project): ParserOptions {
  if (!given.withoutProgram && !given.withoutTypes) return {};
  // An editor's process outlives a change of the tsconfig.
  if (given.withoutTypes) catchUpWithDisk(withSlashes(file));
  const options = tsconfigOf(file, project)?.parsed.options ?? {};
  const { emitDecoratorMetadata, experimentalDecorators, isolatedDeclarations, jsx } = options;
  // The automatic runtime imports its own factory. Without types, an import of React passes all the same.
  const isAutomatic = !given.withoutTypes && (jsx === JsxEmit.ReactJSX || jsx === JsxEmit.ReactJSXDev);
  return {
    emitDecoratorMetadata,
    experimentalDecorators,
    isolatedDeclarations,
    jsxPragma: variableIn(options.jsxFactory) ?? (isAutomatic ? null : undefined),
    jsxFragmentName: variableIn(options.jsxFragmentFactory),
  };
}
