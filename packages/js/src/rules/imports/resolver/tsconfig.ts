// The few options that bear on imports. The compiler reads a tsconfig in full, but is too slow to load for these.
import path from "node:path";
import { foldersUpFrom, type Project } from "@linted/core";
import { perView } from "../view.js";
import { type Fields, fieldsOf, readJson, stringsIn } from "./json.js";
import { entriesOf, ownPackage, packageAround, packageNameOf } from "./packages.js";

const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

/** With absolute paths. */
export interface Tsconfig {
  readonly baseUrl?: string;
  readonly module?: string;
  readonly outDir?: string;
  readonly paths: Fields;
  readonly rootDir?: string;
  readonly rootDirs: readonly string[];
}

function configAt(project: Project, targets: readonly string[]): string[] {
  const files = targets.flatMap((target) => [target, `${target}.json`, path.join(target, "tsconfig.json")]);
  const found = files.find((file) => file.endsWith(".json") && project.kindOf(file) === "file");
  return found === undefined ? [] : [found];
}

function baseNamed(project: Project, specifier: string, folder: string): string[] {
  const name = packageNameOf(specifier);
  if (name === undefined) return configAt(project, [path.resolve(folder, specifier)]);
  const own = ownPackage(project, name);
  const subpath = `.${specifier.slice(name.length)}`;
  const installed = foldersUpFrom(folder).map((above) => path.join(above, "node_modules", specifier));
  return configAt(project, own ? [...entriesOf(own, subpath), path.join(own.folder, subpath)] : installed);
}

/** A config and all that it extends, the one with the last word first. */
function chainOf(project: Project, file: string, heirs: readonly string[] = []): string[] {
  if (heirs.includes(file)) return [];
  const bases = stringsIn(readJson(project, file).extends).flatMap((base) =>
    baseNamed(project, base, path.dirname(file)),
  );
  return [file, ...bases.reverse().flatMap((base) => chainOf(project, base, [...heirs, file]))];
}

export const readTsconfig = perView((project, file): Tsconfig => {
  const chain = chainOf(project, file);
  const optionsIn = (config: string): Fields => fieldsOf(readJson(project, config).compilerOptions);
  const setterOf = (option: string): string => chain.find((config) => option in optionsIn(config)) ?? file;
  const valueOf = (option: string): unknown => optionsIn(setterOf(option))[option];
  const placed = (value: unknown, folder: string): string[] =>
    stringsIn(value).map((target) =>
      path.resolve(
        folder,
        target.replace(/^\$\{configDir\}/u, () => path.dirname(file)),
      ),
    );
  const pathsOf = (option: string): string[] => placed(valueOf(option), path.dirname(setterOf(option)));

  const [baseUrl] = pathsOf("baseUrl");
  const start = baseUrl ?? path.dirname(setterOf("paths"));
  const paths = Object.entries(fieldsOf(valueOf("paths"))).map(([key, value]) => [key, placed(value, start)] as const);
  return {
    baseUrl,
    module: stringsIn(valueOf("module"))[0]?.toLowerCase(),
    outDir: pathsOf("outDir")[0],
    paths: Object.fromEntries(paths),
    rootDir: pathsOf("rootDir")[0],
    rootDirs: pathsOf("rootDirs"),
  };
});

/** The nearest configs in a folder's package, and those that they reference on the way down to it. */
export const tsconfigsFor = perView((project, folder): Tsconfig[] => {
  const upward = foldersUpFrom(folder);
  const above = upward.slice(0, upward.indexOf(packageAround(project, folder)?.folder ?? project.root) + 1);
  const configsIn = (each: string): string[] =>
    CONFIG_NAMES.map((name) => path.join(each, name)).filter((file) => project.kindOf(file) === "file");
  const nearest = above.find((each) => configsIn(each).length > 0);
  const family = new Set(nearest === undefined ? [] : configsIn(nearest));
  for (const file of family) {
    const targets = stringsIn(readJson(project, file).references).map((each) => path.resolve(file, "..", each));
    const referenced = targets.flatMap((target) => configAt(project, [target]));
    for (const config of referenced.filter((each) => above.includes(path.dirname(each)))) family.add(config);
  }
  return [...family].map((file) => readTsconfig(project, file));
});
