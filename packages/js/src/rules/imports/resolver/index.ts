// Where an import leads, for every rule that needs no types. Those that do go by the compiler, whose program it is.
import { isBuiltin } from "node:module";
import path from "node:path";
import type { Project } from "@linted/core";
import { findAny, holds, memoize, relativeTo } from "@linted/core/internal";
import { perView } from "../view.js";
import { aliasesFor } from "./aliases.js";
import { fileAt } from "./files.js";
import { entriesOf, linkedPackage, packageNameOf, rangeOf } from "./packages.js";
import { matchIn, targetsIn } from "./patterns.js";
import { tsconfigsFor } from "./tsconfig.js";

const RELATIVE = /^\.\.?(?:\/|$)/u;
const SUFFIX = /\?.*|(?<=\.\w+)#[^/]*$/u;

/** A URL or a site's path, a loader's chain, a glob, a template's hole, or a framework's types for a route. */
const UNREADABLE = /^$|^\/|[!%*:<\\{]|\/\$(?:houdini|types)\b|\/\+types\b/u;

export type Resolution =
  | { readonly kind: "unknown" }
  /** A package that is neither declared for the importer nor one of the project's. */
  | { readonly kind: "undeclared"; readonly name: string }
  | Paths;

export interface Paths {
  readonly kind: "paths";
  /** The absolute paths that it may mean, as it spells them. */
  readonly targets: readonly string[];
  /** A file at one of them. */
  readonly file?: string;
  /** The part of a specifier that follows its alias or its package. */
  readonly rest?: string;
}

const UNKNOWN: Resolution = { kind: "unknown" };

function among(project: Project, targets: readonly string[], rest?: string): Resolution {
  if (targets.length === 0) return UNKNOWN;
  const found = findAny(targets, (target) => fileAt(project, target) !== undefined);
  return { kind: "paths", targets: [...new Set(targets)], file: found && fileAt(project, found), rest };
}

function resolveRelative(project: Project, specifier: string, folder: string): Resolution {
  const target = path.resolve(folder, specifier);
  const file = fileAt(project, target);
  if (file !== undefined) return { kind: "paths", targets: [target], file };
  // The compiler takes its `rootDirs` for one folder.
  const roots = tsconfigsFor(project, folder).flatMap(({ rootDirs }) => rootDirs);
  const ways = roots.map((root) => relativeTo(root, target)).filter((way) => !holds("..", way));
  const twins = ways.flatMap((way) => roots.map((root) => path.join(root, way)));
  return among(project, [target, ...twins.filter((twin) => fileAt(project, twin) !== undefined)]);
}

/** Under a `baseUrl` or a lone star, a name is a path only if it starts as one. */
function fromBases(project: Project, specifier: string, folder: string): string[] {
  const targetsFor = (name: string): string[] =>
    tsconfigsFor(project, folder).flatMap(({ baseUrl, paths }) => [
      ...targetsIn({ "*": paths["*"] }, name),
      ...(baseUrl === undefined ? [] : [path.join(baseUrl, name)]),
    ]);
  const [start = ""] = specifier.split("/");
  const starts = targetsFor(start);
  return targetsFor(specifier).filter(
    (target, index) =>
      fileAt(project, target) ?? (start !== specifier && project.kindOf(starts[index] ?? "") === "folder"),
  );
}

function resolveBare(project: Project, specifier: string, folder: string): Resolution {
  const name = packageNameOf(specifier);
  const linked = name === undefined ? undefined : linkedPackage(project, name, folder);
  if (name !== undefined && !linked && rangeOf(project, name, folder) !== undefined) return UNKNOWN;

  const matches = aliasesFor(project, folder).flatMap((aliases) => {
    const match = matchIn(aliases, specifier);
    return match && match.pattern !== "*" ? { ...match, targets: targetsIn(aliases, specifier) } : [];
  });
  const aliased = matches.flatMap(({ targets }) => targets.map((target) => path.resolve(target)));
  const subpath = specifier.slice(name?.length);
  if (linked) return among(project, [...aliased, ...entriesOf(linked, `.${subpath}`)], subpath.slice(1));
  const targets = [...aliased, ...fromBases(project, specifier, folder).map((target) => path.resolve(target))];
  if (matches.length > 0 || targets.length > 0) return among(project, targets, matches[0]?.rest ?? specifier);
  return name === undefined || isBuiltin(name) ? UNKNOWN : { kind: "undeclared", name };
}

const resolverIn = perView((project, folder) =>
  memoize((written: string) => {
    const specifier = written.replace(SUFFIX, "");
    if (UNREADABLE.test(specifier) || isBuiltin(specifier)) return UNKNOWN;
    return (RELATIVE.test(specifier) ? resolveRelative : resolveBare)(project, specifier, folder);
  }),
);

export function resolve(project: Project, specifier: string, importer: string): Resolution {
  return resolverIn(project, path.dirname(importer))(specifier);
}
