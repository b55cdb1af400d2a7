import path from "node:path";
import { foldersUpFrom, type Project } from "@linted/core";
import { holds, isRecord, relativeTo } from "@linted/core/internal";
import { perView } from "../view.js";
import { type Fields, fieldsOf, readJson } from "./json.js";
import { targetsIn } from "./patterns.js";

const PACKAGE_NAME = /^(?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*(?=\/|$)/iu;
const LINKING_RANGE = /^(?:workspace:|file:|link:|\*$)/u;
const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];
const ENTRY_FIELDS = ["source", "types", "module", "main"];

export type Manifest = Project["manifests"][number];

export interface Package {
  /** Absolute. */
  readonly folder: string;
  readonly fields: Fields;
}

export function dependenciesIn(fields: Fields): string[] {
  return DEPENDENCY_FIELDS.flatMap((field) => Object.keys(fieldsOf(fields[field])));
}

export function packageNameOf(specifier: string): string | undefined {
  return PACKAGE_NAME.exec(specifier)?.[0];
}

/** The package that a folder belongs to, which may start above the project's root. */
export const packageAround: (project: Project, folder: string) => Package | undefined = perView((project, start) => {
  const folder = foldersUpFrom(start).find((each) => project.kindOf(path.join(each, "package.json")) === "file");
  return folder === undefined ? undefined : { folder, fields: readJson(project, path.join(folder, "package.json")) };
});

/** Those whose dependencies the code in a folder can load, outermost first. */
export const manifestsAbove: (project: Project, folder: string) => Manifest[] = perView(({ manifests, root }, folder) =>
  manifests.filter((manifest) => holds(manifest.folder, relativeTo(root, folder))),
);

export function rangeOf(project: Project, name: string, folder: string): unknown {
  const declares = ({ dependencies }: Manifest): boolean => Object.hasOwn(dependencies, name);
  return manifestsAbove(project, folder).findLast(declares)?.dependencies[name];
}

/** The one package of the project that has a name. */
export const ownPackage = perView((project, name): Package | undefined => {
  const [only, ...others] = project.manifests.filter(({ fields }) => fields.name === name);
  const found = only && others.length === 0 ? packageAround(project, path.join(project.root, only.folder)) : undefined;
  return found?.fields.name === name ? found : undefined;
});

/** The package of the project that a name stands for in a folder, unless it may as well be a published copy. */
export function linkedPackage(project: Project, name: string, folder: string): Package | undefined {
  const range = rangeOf(project, name, folder);
  const own = ownPackage(project, name);
  if (range === undefined) return own?.fields.exports === undefined ? undefined : own;
  return typeof range === "string" && LINKING_RANGE.test(range) ? own : undefined;
}

/** The paths that a package gives for "." or "./subpath", under any condition. */
export function entriesOf({ folder, fields }: Package, subpath: string): string[] {
  const { exports } = fields;
  const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith("."));
  const mains = ENTRY_FIELDS.map((field) => fields[field]).filter((entry) => typeof entry === "string");
  const withoutMap = subpath === "." && mains.length > 0 ? mains : [subpath];
  const entries = exports === undefined ? withoutMap : targetsIn(hasSubpaths ? exports : { ".": exports }, subpath);
  return entries.map((entry) => path.resolve(folder, entry));
}
