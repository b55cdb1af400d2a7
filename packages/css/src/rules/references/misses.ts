import path from "node:path";
import type { Project } from "@linted/core";
import { memoizeWeakly, relativeTo } from "@linted/core/internal";
import { literally, type Miss, missAmong } from "@linted/core/references";
import type { Reference } from "./paths.js";

/** The folders whose files a server or a generator lays over one another. */
const SERVED_FOLDER = /(?:^|\/)(?:assets|fonts|images|public|resources|static|web|www|wwwroot)\/$/u;
const PAGE = /\.html?$/iu;

const BUILD_CONFIG =
  /(?:^|\/)(?:[^/]*(?:\.conf(?:ig)?\b|gruntfile|gulpfile|webpack|-build)[^/]*\.[cm]?[jt]s|(?:angular|[jt]sconfig[^/]*|package|project)\.json|\.sassrc[^/]*|makefile)$/iu;
const LOAD_PATHS = /(?:include|load)[-_]?paths?|\bimporters?\b|\s-I\s/iu;
/** Gems, themes and the like bring style sheets that no `package.json` tells of. */
const OTHER_MANIFEST =
  /(?:^|\/)(?:Gemfile|[^/]+\.gemspec|_config\.ya?ml|(?:bower|composer)\.json|config\.rb|(?:config|hugo|pyproject|theme)\.toml|hugo\.ya?ml|requirements\.txt|mix\.exs|pom\.xml)$/u;

/** The files that a path may mean, the most usual first. */
function spellingsOf({ kind, syntax }: Reference, written: string): string[] {
  if (kind === "asset") return [written];
  if (kind === "import") {
    const compiledFrom = [".scss", ".sass", ".less", ".styl"].map((ending) => written.replace(/\.css$/u, ending));
    return [...["", ".css", ".pcss", "/index.css"].map((ending) => written + ending), ...compiledFrom];
  }
  if (syntax === "less") {
    return path.posix.extname(written) ? [written, `${written}.less`] : [`${written}.less`, written];
  }
  const { dir, base, ext } = path.posix.parse(written);
  const endings = /^\.(?:s[ac]|c)ss$/u.test(ext) ? [""] : [".scss", ".sass", ".css", ".css.scss", ".import.scss"];
  const stems = [`_${base}`, base, `${base}/_index`, `${base}/index`];
  return endings.flatMap((ending) => stems.map((stem) => path.posix.join(dir, stem + ending)));
}

/** The folders, from the root and with a final slash, from which one of the paths leads to a file. */
function basesOf(project: Project, tails: readonly string[], ending = "$"): string[] {
  const tail = new RegExp(`(?<=^|/)(?:${tails.map(literally).join("|")})${ending}`, "u");
  return project.find(tail).map((file) => file.slice(0, file.search(tail)));
}

const buildConfigsOf = memoizeWeakly((project: Project) => [...project.readAll(BUILD_CONFIG).values()].join("\n"));

/** Whether a path that starts with a name may lead into a package, or through an alias or a load path. */
function mayBeElsewhere({ path: written, kind }: Reference, project: Project): boolean {
  const [name = ""] = written.split("/");
  const configs = buildConfigsOf(project);
  const isPackage = project.manifests.some(
    ({ folder, dependencies }) =>
      Object.keys(dependencies).some((dependency) => dependency.split(/[/-]/u).includes(name) || dependency === name) ||
      project.kindOf(path.resolve(project.root, folder, "node_modules", name)) !== undefined,
  );
  const isAlias = new RegExp(
    String.raw`["'\s{,]${literally(name)}(?:/\*|\$)?["']?\s*:|find:\s*["']${literally(name)}`,
    "u",
  );
  if (isPackage || isAlias.test(configs)) return true;
  return kind !== "asset" && (LOAD_PATHS.test(configs) || project.find(OTHER_MANIFEST).length > 0);
}

/** A package need not be declared here. Only a compiler's partial is usually named by one bare word. */
function looksLikePackage({ path: written, kind }: Reference, from: string, project: Project): boolean {
  const [name = "", more] = written.split("/");
  if (kind === "asset" || project.kindOf(path.resolve(from, "..", name)) !== undefined) return false;
  return more !== undefined || (kind === "import" && !name.includes("."));
}

/** Whether the reference may be followed from another place than its own file's folder. */
function mayHaveOtherBase(reference: Reference, from: string, project: Project): boolean {
  const isBare = !reference.path.startsWith(".");
  if (isBare && (looksLikePackage(reference, from, project) || mayBeElsewhere(reference, project))) return true;
  const tail = path.posix.normalize(reference.path).replace(/^(?:\.\.\/)+/u, "");
  const bases = basesOf(project, spellingsOf(reference, tail));
  if (reference.kind === "module") return isBare && bases.length > 0;

  // What a compiler or a template writes ends up in a place that we do not know.
  if (reference.syntax !== "css" || PAGE.test(from)) {
    const folder = path.posix.dirname(tail);
    return bases.length > 0 || (folder !== "." && basesOf(project, [folder], "/").length === 0);
  }
  const own = relativeTo(project.root, from);
  return bases.some((base) => isBare || (SERVED_FOLDER.test(base) && !own.startsWith(base)));
}

export function missOf(reference: Reference, from: string, project: Project): Miss | undefined {
  if (/\.mdx?$/iu.test(from)) return undefined;
  const candidates = spellingsOf(reference, reference.path).map((spelling) => path.resolve(from, "..", spelling));
  const miss = missAmong(project, candidates, from);
  return miss && (miss.isOfCase || !mayHaveOtherBase(reference, from, project)) ? miss : undefined;
}
