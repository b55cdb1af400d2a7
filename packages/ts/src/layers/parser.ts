import { type Context, type Layer, lazyModule, type Project } from "@linted/core";
import { lazy } from "@linted/core/internal";
import { TYPED_FILES } from "../files.js";
import type * as Parser from "../parser/index.js";

const loadParser = lazyModule<typeof Parser>(import.meta.url, "../parser/index.js");

/** typescript-eslint's parser, with the types of the file's project where `typeOptions` ask for them. */
export function typedParser(project: Project): Parser.ScriptParser {
  return loadParser().typedParser(project);
}

/** For JavaScript in a file type that type-aware rules run on: they start, and learn nothing. */
export function bareParser(project: Project): Parser.ScriptParser {
  return loadParser().bareParser(project);
}

/**
 * The parser options that ask for types. `programs` prints as a plain list. Should a later config put
 * typescript-eslint's own parser in place of ours, that parser iterates over it and gets our program.
 */
export function typeOptions({ project, settings }: Context): { programs?: unknown[]; withoutTypes?: true } {
  const programs = Object.defineProperty(["linted"], Symbol.iterator, {
    value: () => loadParser().programsUnderway(project).values(),
  });
  return settings.typeAware ? { programs } : { withoutTypes: true };
}

export function parserLayers(context: Context): Layer[] {
  const parser = lazy(() => typedParser(context.project));
  return [
    {
      purpose: "parser",
      languageOptions: {
        get parser() {
          return parser();
        },
      },
    },
    {
      purpose: "programs",
      files: TYPED_FILES,
      languageOptions: { parserOptions: { tsconfigRootDir: context.project.root, ...typeOptions(context) } },
    },
  ];
}
