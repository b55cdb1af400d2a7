// Where a link's path leads: on GitHub, which shows files, or on a site, which has routes.
import path from "node:path";
import type { Project, SourceFile } from "@linted/core";
import { isAsset, isFoundAnywhere, type Miss, missAmong, missAnywhere } from "@linted/core/references";
import { isPageOfSite, isPartial } from "./generators.js";

export const MARKDOWN = /\.(?:mdx?|markdown)$/iu;

/** GitHub shows the files of this folder as if they stood at the top too. */
const COMMUNITY_FOLDER = ".github";

/** The generators that take a link to a Markdown file also look for it from a root, or in another language's folder. */
function missOnSite(place: string, file: SourceFile, project: Project): Miss | undefined {
  const isRelative = /^\.{1,2}\//u.test(place);
  if (!MARKDOWN.test(place) && !isAsset(place)) return undefined;
  if (!(isRelative && MARKDOWN.test(place)) && isFoundAnywhere(project, place)) return undefined;
  if (place.startsWith("/")) return missAnywhere(project, place, file.path);
  return missAmong(project, [path.join(path.dirname(file.path), place)], file.path);
}

function missOnGitHub(place: string, file: SourceFile, project: Project): Miss | undefined {
  const folder = path.dirname(file.path);
  const bases = path.basename(folder) === COMMUNITY_FOLDER ? [folder, path.dirname(folder)] : [folder];
  // Wikis and GitHub Pages serve a file without its extension, or as HTML.
  const page = place.replace(/(?:\.html?|\/)$/u, "");
  const spellings = MARKDOWN.test(place) ? [place] : [place, ...["md", "mdx", "html"].map((type) => `${page}.${type}`)];
  const targets = bases.flatMap((base) => spellings.map((spelling) => path.join(base, spelling)));
  return missAmong(project, targets, file.path);
}

export function missOf(place: string, file: SourceFile, project: Project): Miss | undefined {
  const hasRoutes = place.startsWith("/") || isPageOfSite(file, project);
  if (isPartial(file, project)) return undefined;
  return hasRoutes ? missOnSite(place, file, project) : missOnGitHub(place, file, project);
}
