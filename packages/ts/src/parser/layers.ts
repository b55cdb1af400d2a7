import { type Context, type Layer, lazyModule } from "@linted/core";
import type { Linter } from "eslint";

const loadParser = lazyModule<Linter.Parser>(import.meta.url, "@typescript-eslint/parser");

export function parserLayers({ project, settings }: Context): Layer[] {
  return [
    {
      purpose: "parser",
      languageOptions: {
        get parser() {
          return loadParser();
        },
      },
    },
    {
      purpose: "programs",
      files: ["**/*.{ts,mts,cts,tsx}"],
      languageOptions: { parserOptions: { projectService: settings.typeAware, tsconfigRootDir: project.root } },
    },
  ];
}
