import path from "node:path";
import type { Project } from "@linted/core";
import { perView } from "../view.js";
import { type Fields, fieldsOf, stringsIn } from "./json.js";
import { type Package, packageAround } from "./packages.js";
import { tsconfigsFor } from "./tsconfig.js";

interface Framework {
  readonly config: RegExp;
  /** Signs in the config that the aliases lead elsewhere. */
  readonly moved: RegExp;
  readonly aliases: Readonly<Record<string, readonly string[]>>;
}

/** These write their aliases into a tsconfig that a fresh clone lacks. */
const FRAMEWORKS: readonly Framework[] = [
  {
    config: /^svelte\.config\.[cm]?[jt]s$/u,
    moved: /\bfiles\b|\$lib/u,
    aliases: { $lib: ["src/lib"], "$lib/*": ["src/lib/*"] },
  },
  {
    config: /^nuxt\.config\.[cm]?[jt]s$/u,
    moved: /\b(?:extends|rootDir|srcDir)\b/u,
    aliases: { "~/*": ["app/*", "*"], "@/*": ["app/*", "*"], "~~/*": ["*"], "@@/*": ["*"] },
  },
];

function placedIn(folder: string, aliases: Framework["aliases"]): Fields {
  const entries = Object.entries(aliases);
  return Object.fromEntries(entries.map(([key, targets]) => [key, targets.map((each) => path.join(folder, each))]));
}

function ofFrameworks(project: Project, { folder }: Package): Fields[] {
  return FRAMEWORKS.flatMap(({ config, moved, aliases }) => {
    const texts = project.list(folder, config).map((name) => project.read(path.join(folder, name)) ?? "");
    return texts.length === 0 || texts.some((text) => moved.test(text)) ? [] : [placedIn(folder, aliases)];
  });
}

/** An entry that may lead to another package is left out. */
function ofManifest({ folder, fields }: Package): Fields {
  const entries = Object.entries(fieldsOf(fields.imports)).map(([key, value]) => [key, stringsIn(value)] as const);
  const own = entries.map(([key, targets]) => [key, targets.every((each) => each.startsWith("./")) ? targets : []]);
  return placedIn(folder, Object.fromEntries(own) as Framework["aliases"]);
}

/** The maps from patterns to absolute paths that hold in a folder. */
export const aliasesFor = perView((project, folder): Fields[] => {
  const around = packageAround(project, folder);
  const ofConfigs = tsconfigsFor(project, folder).map(({ paths }) => paths);
  return around ? [ofManifest(around), ...ofConfigs, ...ofFrameworks(project, around)] : ofConfigs;
});
