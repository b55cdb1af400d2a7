import path from "node:path";
import { isRecord } from "../options/checks.js";
import { holds, relativeTo } from "../project/folders.js";
import type { Project } from "../project/project.js";
import { literally } from "./patterns.js";

/** For each type of file, the types that it is made from. */
const SOURCES: Readonly<Record<string, string>> = {
  ".css": "less|pcss|sass|scss|styl",
  ".html": "adoc|ejs|haml|hbs|liquid|markdown|mdx?|njk|php|pug|rst",
  ".js": "cljs|coffee|dart|elm|jsx|mts|ts|tsx",
  ".pdf": "tex|typ",
};

/** These give their output any name, and leave the page as it is. Vite and Parcel start from the page's own paths. */
const BUNDLER = /\b(?:browserify|bun build|esbuild|grunt|gulp|microbundle|mix|postcss|rollup|tailwindcss|webpack)\b/u;

function hasBundler({ manifests, root }: Project, from: string): boolean {
  const around = manifests.filter(({ folder }) => holds(folder, relativeTo(root, from)));
  return around.some(({ fields: { scripts }, dependencies }) =>
    BUNDLER.test([...Object.keys(dependencies), ...(isRecord(scripts) ? Object.values(scripts) : [])].join(" ")),
  );
}

/** Whether a build may make the file that a page asks for. */
export function isBuilt(project: Project, place: string, from: string): boolean {
  const { name, ext } = path.posix.parse(place.replace(/\.min(?=\.\w+$)/u, ""));
  const sources = [SOURCES[ext], place.includes(".min.") && literally(ext.slice(1))].filter(Boolean).join("|");
  const hasSource =
    sources !== "" && project.find(new RegExp(`(?:^|/)${literally(name)}\\.(?:${sources})$`, "u")).length > 0;
  return hasSource || ([".css", ".js"].includes(ext) && hasBundler(project, from));
}

const SERVER_CODE = /\.(?:[cm]?[jt]s|go|php|py|rb)$/u;

/** Whether the project's code has a route of that name, as in `app.get("/config.js")`. */
export function isRoute(project: Project, place: string): boolean {
  const route = new RegExp(`["'\`]/${literally(place.replace(/^(?:\.{0,2}\/)+/u, ""))}["'\`]\\s*[,)]`, "u");
  return [...project.readAll(SERVER_CODE).values()].some((code) => route.test(code));
}
