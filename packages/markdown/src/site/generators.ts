import path from "node:path";
import type { Project, SourceFile } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import { frontMatterOf } from "../parser/front-matter.js";

const SITE_CONFIGS = [
  /\.v(?:it|u)epress\/config\b.*/u,
  /(?:docusaurus\.config|hugo|mkdocs)\.\w+/u,
  /_config\.yml|book\.toml|_sidebar\.md/u,
];
const SITE_CONFIG = new RegExp(`(?<=^|/)(?:${SITE_CONFIGS.map(({ source }) => source).join("|")})$`, "u");
const PARTIAL = /(?:^|[/\\])(?:_?(?:includes|partials|snippets)[/\\]|_(?!index)[^/\\]*$)/u;
const INCLUDE = /<!--\s*@include:|^\s*-+8<-+|\{%-?\s*include|\{\{[<%#]\s*include|\{!.+!\}|^import .+\.mdx?["']/mu;

/** Whether it brings other files into its page. */
export const hasIncludes = memoizeWeakly(({ text }: SourceFile) => INCLUDE.test(text));

/** Whether other files bring it into their pages. */
export function isPartial(file: SourceFile, { root }: Project): boolean {
  return PARTIAL.test(path.relative(root, file.path));
}

/** The configs of the site generators in whose folders the file lies. A README beside one is for GitHub. */
export function sitesAround(file: SourceFile, project: Project): string[] {
  return project.find(SITE_CONFIG).filter((config) => {
    const folder = path.join(project.root, config.replace(SITE_CONFIG, ""), path.sep);
    return file.path.startsWith(folder) && file.path !== path.join(folder, "README.md");
  });
}

export function isPageOfSite(file: SourceFile, project: Project): boolean {
  return frontMatterOf(file.text) !== undefined || sitesAround(file, project).length > 0;
}
