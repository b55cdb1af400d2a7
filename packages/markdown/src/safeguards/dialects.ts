import path from "node:path";
import { foldersUpFrom, lazyModule, type Project } from "@linted/core";
import { memoize, memoizeWeakly, relativeTo } from "@linted/core/internal";
import type * as Yaml from "yaml";

const loadYaml = lazyModule<typeof Yaml>(import.meta.url, "yaml");

/** A site generator whose reader of Markdown is not CommonMark's. */
interface Generator {
  readonly name: string;
  readonly configs: readonly string[];
  /** The folder of its pages, from that of the config. Nothing, if the config picks a reader of CommonMark. */
  readonly pagesIn: (config: string) => string | undefined;
}

function settingIn(config: string, key: string): string | undefined {
  const value = loadYaml().parseDocument(config, { logLevel: "silent" }).get(key);
  return typeof value === "string" ? value : undefined;
}

const GENERATORS: readonly Generator[] = [
  {
    name: "MkDocs, whose Python-Markdown",
    configs: ["mkdocs.yml", "mkdocs.yaml", "zensical.toml"],
    pagesIn: (config) => settingIn(config, "docs_dir") ?? "docs",
  },
  { name: "Pelican, whose Python-Markdown", configs: ["pelicanconf.py"], pagesIn: () => "content" },
  {
    name: "Jekyll, whose kramdown",
    configs: ["_config.yml", "_config.yaml"],
    pagesIn: (config) => (/^(?:commonmark|gfm)/iu.test(settingIn(config, "markdown") ?? "") ? undefined : "."),
  },
];

const sitesIn = memoizeWeakly(({ read }: Project) =>
  memoize((folder: string) =>
    GENERATORS.flatMap(({ name, configs, pagesIn }) => {
      const config = configs.map((file) => read(path.join(folder, file))).find((text) => text !== undefined);
      const pages = config === undefined ? undefined : pagesIn(config);
      return pages === undefined ? [] : { name, folder, pages: path.resolve(folder, pages) };
    }),
  ),
);

/** Why a page keeps its layout: we cannot tell what its reader would make of another. */
export function obstacleTo(file: string, project: Project): string | undefined {
  const site = foldersUpFrom(path.dirname(file))
    .flatMap(sitesIn(project))
    // A README beside the config is for GitHub.
    .find(({ folder, pages }) => !relativeTo(pages, file).startsWith("../") && file !== path.join(folder, "README.md"));
  return site && `it is a page of ${site.name} may read another layout in another way`;
}
