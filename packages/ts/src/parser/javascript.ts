// JavaScript keeps its own parser, so that types change nothing for the other rules. A rule that asks about one of its
// nodes is told of that node's twin in typescript-eslint's tree.
import { lazyModule, type Project } from "@linted/core";
import { loadScriptParser } from "@linted/js/internal";
import type { Linter } from "eslint";
import type * as Twins from "./twins.js";

const loadTwins = lazyModule<typeof Twins>(import.meta.url, "./twins.js");

export function parserWithTypes(project: Project): Linter.Parser {
  const plain = loadScriptParser();
  return {
    meta: { ...plain.meta, name: "linted/javascript" },
    parseForESLint(code: string, options: Linter.ParserOptions = {}) {
      const parsed = plain.parseForESLint(code, options);
      return options.programs
        ? { ...parsed, services: loadTwins().servicesFor(parsed.ast, code, options, project) }
        : parsed;
    },
  };
}
