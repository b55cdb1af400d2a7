import path from "node:path";
import type * as ConfigArrays from "@eslint/config-array";
import type { ESLint, Linter } from "eslint";
import type { Context } from "../context.js";
import { restriction } from "../decisions.js";
import { lazyModule } from "../loading/lazy-module.js";
import { optionalPlugin } from "../loading/optional-peer.js";
import { CONFIG_FILE_NAMES } from "../project/folders.js";
import type { Project } from "../project/project.js";
import type { Layer } from "../scope.js";
import type * as StructureRule from "./rule.js";

const UPSTREAM = { name: "eslint-plugin-project-structure", major: 3, wantedBy: 'the "structure" option' };

const loadConfigArrays = lazyModule<typeof ConfigArrays>(import.meta.url, "@eslint/config-array");
const loadRule = lazyModule<typeof StructureRule>(import.meta.url, "./rule.js");

/** One object for every factory, since ESLint refuses two plugins of one name. */
let plugin: ESLint.Plugin | undefined;

function unlintedFiles({ root, files }: Project, matchers: readonly Linter.Config[]): string[] {
  const { ConfigArray } = loadConfigArrays();
  const configs = new ConfigArray([...matchers], { basePath: root });
  configs.normalizeSync();
  return files.filter((file) => configs.getConfigStatus(path.join(root, file)) === "unconfigured");
}

/** The layers that every scope gets for the `structure` option. The matchers say which files are linted or ignored. */
export function structureLayers(
  { project, settings: { structure } }: Context,
  matchers: readonly Linter.Config[],
): Layer[] {
  if (!structure) return [];
  const upstream = optionalPlugin(import.meta.url, project, UPSTREAM);
  const options = { root: project.root, structure };
  return [
    {
      purpose: "structure",
      plugins: {
        linted: () =>
          (plugin ??= { meta: { name: "linted" }, rules: { structure: loadRule().structureRule(upstream(project)) } }),
      },
      rules: { "linted/structure": restriction(options) },
    },
    {
      // Linting images and the like would take a parser for them, which other configs' fixes could then rewrite.
      purpose: "structure-of-unlinted-files",
      files: CONFIG_FILE_NAMES,
      rules: { "linted/structure": restriction({ ...options, unlinted: unlintedFiles(project, matchers) }) },
    },
  ];
}
