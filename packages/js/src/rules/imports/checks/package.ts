import path from "node:path";
import { CONFIG_FILE_NAMES, foldersUpFrom, type Project } from "@linted/core";
import { holds, memoizeWeakly, relativeTo } from "@linted/core/internal";
import { literally, nearestName } from "@linted/core/references";
import type { Request } from "../requests.js";
import { ENDING } from "../resolver/files.js";
import { readJson } from "../resolver/json.js";
import { dependenciesIn, type Manifest, manifestsAbove } from "../resolver/packages.js";
import type { Check, Importer } from "./check.js";
import { isAmbient, isInToolSettings, isVirtualMock, mentions } from "./doubts.js";
import { respeltPackage } from "./file.js";
import { isProvided } from "./providers.js";

const COMPILER_CONFIG = /(?:^|\/)[jt]sconfig[\w.-]*\.json$/u;

/** Not the pages that tests have saved, which are many and large. */
const PAGE = /^(?!.*(?:fixtures?|tests?)_*\/).*\.(?:html?|astro|cshtml|ejs|erb|hbs|jinja2?|liquid|njk|php|twig)$/u;

/** Code that gets its packages in another way: in a workflow, from Deno, or as a file that a browser is served. */
const INSTALLED_ELSEWHERE = /(?:^|\/)(?:\.github|netlify\/edge-functions|supabase\/functions|wwwroot)\/|^public\//u;

/** Rails and Phoenix run Tailwind as one executable, which has these inside. */
const TAILWIND = /^(?:@tailwindcss\/|tailwindcss$)/u;

/** These are at hand for as long as they lint, and `init` writes such an import. */
const LINTER = /^(?:linted$|@linted\/)/u;

/** Scopes that are far more often aliases, which an installed theme or preset may bring. */
const LIKE_A_FOLDER = /^@(?:app|assets|components?|config|core|hooks|layouts|lib|pages|shared|src|styles|utils)\//u;

const importMapsIn = memoizeWeakly(({ readAll }: Project) =>
  [...readAll(PAGE).values()].filter((text) => text.includes("importmap")).join("\n"),
);

/** Only a config that is none of the importer's own gets this far. */
const otherPathsIn = memoizeWeakly(({ readAll }: Project) =>
  [...readAll(COMPILER_CONFIG).values()].flatMap((text) => text.match(/"[^\n"]+"\s*:\s*\[/gu) ?? []).join("\n"),
);

/** Whether it is the project's own code, as seen from a folder that a bundler may be told to search. */
function namesOwnCode({ specifier }: Request, { file, project }: Importer): boolean {
  const way = literally(specifier.replace(/^@|\?.*/gu, "").replace(/\.[cm]?js$/u, ""));
  const namesakes = project.find(new RegExp(String.raw`(?:^|/)${way}(?:(?:/index)?${ENDING})?$`, "u"));
  return namesakes.some((found) => path.join(project.root, found) !== file);
}

function isRunByDeno({ file, project, sourceCode }: Importer): boolean {
  const folders = foldersUpFrom(path.dirname(file)).filter((folder) => folder.length >= project.root.length);
  return (
    /\bDeno\./u.test(sourceCode.text) || folders.some((folder) => project.list(folder, /^deno\.jsonc?$/u).length > 0)
  );
}

function mayBeNoPackage(request: Request, name: string, importer: Importer): boolean {
  const { project } = importer;
  const [scope = name] = name.split("/");
  const isMentioned = (each: string): boolean =>
    isInToolSettings(project, each) || mentions(otherPathsIn(project), each) || mentions(importMapsIn(project), each);
  return (
    LIKE_A_FOLDER.test(name) ||
    isRunByDeno(importer) ||
    namesOwnCode(request, importer) ||
    isVirtualMock(request, importer) ||
    isAmbient(request, importer) ||
    [request.specifier, name, scope].some(isMentioned)
  );
}

function fileOf({ folder }: Manifest): string {
  return path.posix.join(folder, "package.json");
}

/** Many packages are named alike, so only a letter that is added, lost or moved counts as a typo. */
function isTypoOf(name: string, other: string): boolean {
  const [longer = "", shorter = ""] = [name, other].sort((one, next) => next.length - one.length);
  const surplus = shorter.split("").reduce((rest, letter) => rest.replace(letter, ""), longer);
  return surplus.length === longer.length - shorter.length && surplus.length <= 1;
}

function hintFor(name: string, declared: readonly string[], { manifests }: Project): string {
  const other = manifests.find(({ dependencies }) => Object.hasOwn(dependencies, name));
  if (other) return ` ${fileOf(other)} declares it, for that package alone.`;
  const meant = nearestName(
    name,
    declared.filter((each) => isTypoOf(name, each)),
  );
  return meant === undefined ? "" : ` Did you mean "${meant}"?`;
}

export const checkPackage: Check = (request, resolution, importer) => {
  if (resolution.kind !== "undeclared") return [];
  const { name } = resolution;
  const { file, project } = importer;
  const above = manifestsAbove(project, path.dirname(file));
  const nearest = above.at(-1);
  // A manifest without fields is one that cannot be read.
  if (!nearest || above.some(({ fields }) => Object.keys(fields).length === 0)) return [];
  if (name !== name.toLowerCase() || respeltPackage(name, importer) !== undefined) return [];
  if (INSTALLED_ELSEWHERE.test(relativeTo(project.root, file))) return [];
  if (LINTER.test(name) && CONFIG_FILE_NAMES.includes(path.basename(file))) return [];

  // A project's manifests are as old as its config, and an editor keeps that while packages are added.
  const declared = above.flatMap((manifest) => [
    ...Object.keys(manifest.dependencies),
    ...dependenciesIn(readJson(project, path.join(project.root, fileOf(manifest)))),
  ]);
  const types = `@types/${name.replace(/^@(?<scope>.+)\//u, "$<scope>__")}`;
  if (declared.includes(name) || declared.includes(types) || isProvided(name, declared)) return [];
  if (TAILWIND.test(name) && /tailwind\.config\./u.test(file) && !declared.includes("tailwindcss")) return [];
  // A workspace links all of its packages, and code beside a package may be built as a part of it.
  const explains = ({ folder, fields, dependencies }: Manifest): boolean =>
    fields.name === name || (Object.hasOwn(dependencies, name) && holds(nearest.folder, folder));
  if (project.manifests.some(explains) || mayBeNoPackage(request, name, importer)) return [];

  return [{ message: `"${name}" is not declared in ${fileOf(nearest)}.${hintFor(name, declared, project)}` }];
};
