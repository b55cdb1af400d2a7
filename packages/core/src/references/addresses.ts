// The addresses of links and assets, which a server or a site generator may map to files in ways of its own.
import path from "node:path";
import type { Project } from "../project/project.js";
import { type Miss, missAmong } from "./miss.js";
import { literally } from "./patterns.js";

/** Another host or scheme, an alias, or something that a tool or a reader fills in. */
const NOT_A_PATH = /^(?:[a-z][\w+.-]*:|\/\/|[@~$:=])|[\p{Cc}$*<>^`{|}]|%[A-Z_]{3}|__[A-Z]+__|\.{3}|…/iu;

/** The types that are served as they are. Feeds, data and the pages of a server are made on request. */
const ASSET =
  /\.(?:avif|bmp|css|eot|flac|gif|ico|jpe?g|m4a|mjs|js|mov|mp[34]|og[gv]|otf|pdf|png|svg|ttf|wav|web[mp]|woff2?)$/iu;

export interface Address {
  /** Decoded, without its query. Empty where the address stays on its page. */
  readonly path: string;
  readonly fragment?: string;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Nothing, where it cannot be of a file of the project. */
export function readAddress(written: string): Address | undefined {
  const [location = "", ...fragments] = written.trim().split("#");
  const [place = ""] = location.split("?");
  if (NOT_A_PATH.test(place) || NOT_A_PATH.test(decoded(place))) return undefined;
  return { path: decoded(place).replaceAll("\\", "/"), fragment: decoded(fragments.join("#")) || undefined };
}

export function isAsset(target: string): boolean {
  return ASSET.test(target);
}

/** What is left of a path once it is not known where it starts. */
function tailOf(place: string): string {
  return path.posix.normalize(place).replace(/^(?:\.{0,2}\/)+/u, "");
}

/** Whether the path leads to a file from some folder of the project. */
export function isFoundAnywhere(project: Project, place: string): boolean {
  return project.find(new RegExp(`(?:^|/)${literally(tailOf(place))}$`, "u")).length > 0;
}

/** For a path whose start is unknown. It is a miss only where the project has its folder, and no such file in that. */
export function missAnywhere(project: Project, place: string, from: string): Miss | undefined {
  const { dir, base } = path.posix.parse(tailOf(place));
  if (dir === "" || isFoundAnywhere(project, place)) return undefined;
  const neighbours = project.find(new RegExp(`(?:^|/)${literally(dir)}/[^/]+$`, "u"));
  const folders = new Set(neighbours.map((file) => path.join(project.root, path.dirname(file))));
  return missAmong(
    project,
    [...folders].map((folder) => path.join(folder, base)),
    from,
  );
}
