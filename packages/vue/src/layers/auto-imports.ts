import path from "node:path";
import { type Exemption, foldersUsing, inFolder, type Layer, off, type Project } from "@linted/core";
import { holds, memoize, memoizeWeakly, relativeTo, warnOnce } from "@linted/core/internal";
import { MISLED_BY_ANY } from "@linted/ts/internal";
import { isOnVue2 } from "./versions.js";

const NUXT_CONFIG = /(?:^|\/)nuxt\.config\.[cm]?[jt]s$/u;
const NITRO_CONFIG = /(?:^|\/)nitro\.config\.[cm]?[jt]s$/u;
const UNPLUGIN = "unplugin-auto-import";

/** A tool that puts names in scope without an import, and writes their types to a file. */
interface Importer {
  readonly foldersIn: (project: Project) => string[];
  readonly hasWrittenTypes: (folder: string, project: Project) => boolean;
  readonly name: string;
  /** What makes it write them. */
  readonly cure: string;
}

function foldersWith(config: RegExp, { find }: Project): string[] {
  return find(config).map((file) => file.replace(config, ""));
}

export const nuxtFolders: (project: Project) => string[] = memoizeWeakly((project: Project) => [
  ...new Set([...foldersUsing(project, "nuxt"), ...foldersWith(NUXT_CONFIG, project)]),
]);

const nuxt: Importer = {
  foldersIn: (project) => nuxtFolders(project).filter((folder) => !isOnVue2(folder, project)),
  // A module or a layer takes the types of its playground.
  hasWrittenTypes: (folder, project) =>
    nuxtFolders(project).some(
      (app) => holds(folder, app) && project.kindOf(path.posix.join(app, ".nuxt/nuxt.d.ts")) === "file",
    ),
  name: "Nuxt",
  cure: "Run `nuxt prepare`.",
};

/** Nuxt's server, where it is used by itself. */
const nitro: Importer = {
  foldersIn: (project) => foldersWith(NITRO_CONFIG, project),
  hasWrittenTypes: (folder, { kindOf }) => kindOf(path.posix.join(folder, ".nitro/types/nitro.d.ts")) === "file",
  name: "Nitro",
  cure: "Run `nitro prepare`.",
};

const unplugin: Importer = {
  foldersIn: (project) => foldersUsing(project, UNPLUGIN),
  hasWrittenTypes: (folder, { readAll }) =>
    [...readAll(/\.d\.ts$/u)].some(([file, text]) => holds(folder, file) && text.includes(`by ${UNPLUGIN}`)),
  name: UNPLUGIN,
  cure: "Build the project once.",
};

function awaitingTypes({ foldersIn, hasWrittenTypes, name, cure }: Importer, project: Project): Exemption {
  const folders = foldersIn(project);
  const hasTypes = memoize((folder: string) => hasWrittenTypes(folder, project));
  return {
    rules: MISLED_BY_ANY,
    reason: "Until the types of auto-imports are generated, the parameters of their callbacks are `any`",
    applies(_, file) {
      const relative = relativeTo(project.root, file.path);
      const around = folders.filter((folder) => holds(folder, relative));
      if (around.length === 0 || around.some(hasTypes)) return false;
      warnOnce(name, `${name} has not generated its types, so the findings about \`any\` are left out. ${cure}`);
      return true;
    },
  };
}

/** For the components and the scripts of each package that has auto-imports. */
export function autoImportLayers(project: Project): Layer[] {
  const importers = [nuxt, nitro, unplugin].filter(({ foldersIn }) => foldersIn(project).length > 0);
  if (importers.length === 0) return [];
  return [
    {
      purpose: "auto-imports",
      files: importers.flatMap(({ foldersIn }) => foldersIn(project)).map((folder) => inFolder(folder)),
      rules: { "no-undef": off("only the build knows which names are auto-imported") },
      exemptions: importers.map((importer) => awaitingTypes(importer, project)),
    },
  ];
}
