import path from "node:path";
import { relativeTo } from "../project/folders.js";
import type { Project } from "../project/project.js";
import { leadingComments, linesOf } from "./header.js";
import type { SourceFile } from "./types.js";

const DISTRIBUTED = /\.(?:css|[cm]?js)$/u;
const LICENCE = /\blicen[cs]e|\bcopyright\b|\(c\)|©|\bMIT\b/iu;
const VERSION = /(?<!licen[cs]e,? |GPL[ -]|[\w./])(?:v\.? ?\d+\.\d+|\d+\.\d+\.\d+)/iu;
const NO_TITLE = /^(?:copyright|\(c\)|©|eslint|global|jshint|spdx|theme name|@(?!license|preserve))/iu;
const SHORTEST_NAME = 3;

/** No one writes a file of this length by hand under a release's banner. */
const LONG_FILE = 100_000;

const SERVED = /(?:^|\/)(?:assets|public|static|webapp|www|wwwroot)\//iu;
const SHELF = /(?:^|\/)(?:bower_components|externals?|libraries|libs?|plugins)\//iu;
const MODULE = /^(?:export|import)\s/mu;
const UNIVERSAL_WRAPPER = /\bdefine\.amd\b/u;
const ADDRESS = /\bhttps?:\/\//u;

function squeezed(text: string): string {
  return text.toLowerCase().replaceAll(/[^a-z\d]/gu, "");
}

/** The name in a release's banner, which has a version and a licence. */
function titleOf(comment: string): string | undefined {
  const lines = linesOf(comment)
    .map((line) => line.replace(/^@(?:license|preserve)\b\s*/u, ""))
    .filter(Boolean);
  const [title = ""] = lines;
  const isKeptByMinifiers = /^\/[*/]!|@preserve\b/u.test(comment);
  const hasVersion = VERSION.test(isKeptByMinifiers ? comment : title);
  if (!hasVersion || !LICENCE.test(comment) || NO_TITLE.test(title)) return undefined;
  return title.split(VERSION)[0];
}

function isOwn(title: string, { manifests }: Project): boolean {
  const names = manifests.flatMap(({ fields: { name } }) => (typeof name === "string" ? path.basename(name) : []));
  return names.map(squeezed).some((name) => name.length >= SHORTEST_NAME && squeezed(title).includes(name));
}

/** A team's own style sheet may well start with a pasted reset, banner and all. */
function isNamedAfter(title: string, file: string): boolean {
  const name = squeezed(file.split(path.sep).slice(-3).join("").replace(DISTRIBUTED, ""));
  const words = title
    .toLowerCase()
    .split(/[^a-z\d]+/u)
    .filter((word) => word.length >= SHORTEST_NAME);
  return words.slice(0, 2).some((word) => word !== "css" && name.includes(word));
}

/** Whether the file is a release of someone else's library, copied into the project. */
export function isLibrary({ path: file, text }: SourceFile, project: Project): boolean {
  const titles = DISTRIBUTED.test(file)
    ? leadingComments({ path: file, text }).flatMap((comment) => titleOf(comment) ?? [])
    : [];
  return titles
    .filter((title) => !isOwn(title, project))
    .some((title) => text.length > LONG_FILE || isNamedAfter(title, path.relative(project.root, file)));
}

/**
 * Whether a file that is served as it is was copied there, though it has no release's banner. It lies among libraries,
 * is wrapped for any module loader, or has a licence that names it and its home.
 */
export function isCopiedAsset(file: SourceFile, project: Project): boolean {
  const relative = relativeTo(project.root, path.resolve(project.root, file.path));
  const start = relative.search(SERVED);
  if (start === -1 || !DISTRIBUTED.test(relative) || MODULE.test(file.text)) return false;
  const [banner = ""] = leadingComments(file);
  const name = path.basename(relative).replace(DISTRIBUTED, "");
  if (isOwn(`${name} ${banner}`, project)) return false;
  const isCredited = LICENCE.test(banner) && ADDRESS.test(banner) && squeezed(banner).includes(squeezed(name));
  return (
    SHELF.test(relative.slice(start)) ||
    UNIVERSAL_WRAPPER.test(file.text) ||
    (isCredited && name.length > SHORTEST_NAME)
  );
}
