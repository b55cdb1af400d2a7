import path from "node:path";
import { foldersUpFrom, type Project } from "@linted/core";
import { relativeTo } from "@linted/core/internal";
import { describeMiss, literally, type Miss, missAmong } from "@linted/core/references";
import type { Request } from "../requests.js";
import { fileAt, filesInAnyCase } from "../resolver/files.js";
import type { Paths, Resolution } from "../resolver/index.js";
import { manifestsAbove, packageAround } from "../resolver/packages.js";
import { tsconfigsFor } from "../resolver/tsconfig.js";
import type { Check, Importer } from "./check.js";
import { isAmbient, isInToolSettings, isRedirected, isVirtualMock } from "./doubts.js";

const LEFT_OUT_ENDINGS = [".js", ".ts", ".tsx", ".jsx", ".json", ".d.ts"];
const SERVED_BY_ROUTE = /(?:^|\/)(?:_includes|_layouts|layouts|partials|views)\/.*\.html?$/iu;

/** The names under which a missing file may be ignored or generated. */
function likelyPaths(project: Project, target: string, importer: string): string[] {
  const stem = target.replace(/\.[cm]?jsx?$/u, "");
  // That all compiled files are ignored says nothing of a source.
  const isOfIgnoredType = (file: string): boolean => /\*[\w.]+$/u.test(project.gitignoreFor(file) ?? "");
  const written = project.kindOf(target) === "folder" ? path.join(target, "index") : target;
  const others = LEFT_OUT_ENDINGS.map((ending) => (written === target ? stem : written) + ending);
  const isCompiledName = stem !== target && /\.[cm]?tsx?$/u.test(importer) && isOfIgnoredType(target);
  return [
    isCompiledName ? `${stem}.ts` : written,
    ...others.filter((file) => !isOfIgnoredType(file) && !project.kindOf(file)),
  ];
}

/** Whether a bundler is told to try the extension of a file that is there. */
function hasConfiguredEnding(project: Project, target: string): boolean {
  const { dir, base } = path.parse(target);
  const names = [
    ...project.list(dir, new RegExp(String.raw`^${literally(base)}\.`, "u")),
    ...project.list(target, /^index\./u),
  ];
  return names.some((name) =>
    isInToolSettings(project, name.slice(name.startsWith(base) ? base.length : "index".length)),
  );
}

/** A tsconfig may be out of step with the bundler, whose alias then starts at another usual folder. */
function isUnderOtherBase({ rest }: Paths, { file, project }: Importer): boolean {
  if (!rest) return false;
  const top = packageAround(project, path.dirname(file))?.folder ?? project.root;
  const bases = foldersUpFrom(path.dirname(file)).filter((folder) => folder.length >= top.length);
  return [...bases, path.join(top, "src")].some((base) => fileAt(project, path.join(base, rest)) !== undefined);
}

/** Django, among others, serves the static folders of all its apps as one. */
function isInOtherStaticFolder({ find, root }: Project, target: string): boolean {
  const way = /(?:^|\/)(?<way>static\/.+)/u.exec(relativeTo(root, target))?.groups?.way;
  return way !== undefined && find(new RegExp(`(?:^|/)${literally(way)}$`, "u")).length > 0;
}

function isCompilerOutput({ file, project }: Importer, target: string): boolean {
  const outDirs = tsconfigsFor(project, path.dirname(file)).flatMap(({ outDir }) => outDir ?? []);
  const isIn = (inner: string, folder: string): boolean => (inner + path.sep).startsWith(folder + path.sep);
  return outDirs.some((outDir) => isIn(target, outDir) && !isIn(file, outDir));
}

function mayBeThere(request: Request, paths: Paths, importer: Importer): boolean {
  const { file, project } = importer;
  const hasStandIn = (target: string): boolean =>
    isCompilerOutput(importer, target) ||
    isInOtherStaticFolder(project, target) ||
    hasConfiguredEnding(project, target);
  return (
    SERVED_BY_ROUTE.test(relativeTo(project.root, file)) ||
    isUnderOtherBase(paths, importer) ||
    paths.targets.some(hasStandIn) ||
    isRedirected(request, paths, importer) ||
    (paths.rest !== undefined && isAmbient(request, importer)) ||
    isVirtualMock(request, importer)
  );
}

function missOf(request: Request, resolution: Resolution, importer: Importer): Miss | undefined {
  if (resolution.kind !== "paths" || resolution.file !== undefined) return undefined;
  const { file, project } = importer;
  const { targets } = resolution;
  const [respelt] = targets.flatMap((target) => filesInAnyCase(project, target));
  const likely = targets.flatMap((target) => likelyPaths(project, target, file));
  const miss =
    respelt === undefined ? missAmong(project, likely, file) : { from: file, nearest: respelt, isOfCase: true };
  return miss && !mayBeThere(request, resolution, importer) ? miss : undefined;
}

export const checkFile: Check = (request, resolution, importer) => {
  const miss = missOf(request, resolution, importer);
  return miss && !miss.isOfCase ? [{ message: describeMiss(request.specifier, miss) }] : [];
};

/** The declared package whose name differs in letter case alone. */
export function respeltPackage(name: string, { file, project }: Importer): string | undefined {
  const declared = manifestsAbove(project, path.dirname(file)).flatMap(({ dependencies }) => Object.keys(dependencies));
  return declared.find((each) => each.toLowerCase() === name.toLowerCase());
}

export const checkCase: Check = (request, resolution, importer) => {
  if (resolution.kind === "undeclared") {
    const declared = respeltPackage(resolution.name, importer);
    if (declared === undefined || isInToolSettings(importer.project, resolution.name)) return [];
    return [{ message: `"${resolution.name}" is "${declared}" in package.json. The letter case matters on Linux.` }];
  }
  const miss = missOf(request, resolution, importer);
  return miss?.isOfCase ? [{ message: describeMiss(request.specifier, miss) }] : [];
};
