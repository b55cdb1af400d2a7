import type { Manifest } from "./manifest.js";
import type { Folder } from "./walk.js";

const FORMATTERS = [
  {
    name: "Prettier",
    dependency: "prettier",
    configFile: /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.[cm]?[jt]s)$/u,
  },
  { name: "Biome", dependency: "@biomejs/biome", configFile: /^\.?biome\.jsonc?$/u },
  { name: "dprint", dependency: "dprint", configFile: /^\.?dprint\.jsonc?$/u },
  { name: "oxfmt", dependency: "oxfmt", configFile: /^(?:\.oxfmtrc\.jsonc?|oxfmt\.config\.[cm]?[jt]s)$/u },
];

export interface Formatter {
  readonly name: string;
  /** The folder whose layout it owns, relative to the root. */
  readonly folder: string;
}

export function formatterIn(folder: Folder, manifest: Manifest | undefined): Formatter | undefined {
  const declared = { ...manifest?.fields, ...manifest?.dependencies };
  const found = FORMATTERS.find(
    ({ dependency, configFile }) => dependency in declared || folder.fileNames.some((name) => configFile.test(name)),
  );
  return found && { name: found.name, folder: folder.below.join("/") };
}
