import path from "node:path";
import { foldersUpFrom, type Project } from "@linted/core";
import { holds, memoizeWeakly, relativeTo } from "@linted/core/internal";
import { literally, nearestName } from "@linted/core/references";
import type { Request } from "../requests.js";
import { type Manifest, manifestsAbove } from "../resolver/packages.js";
import type { Check, Importer } from "./check.js";
import { isAmbient, isInToolSettings, isMocked, mentions } from "./doubts.js";
import { respeltPackage } from "./file.js";
import { isProvided } from "./providers.js";

const COMPILER_CONFIG = /(?:^|\/)[jt]sconfig[\w.-]*\.json$/u;
const PAGE = /\.(?:html?|astro|cshtml|ejs|erb|hbs|jinja2?|liquid|njk|php|twig)$/u;

/** Code that gets its packages in another way: in a workflow, from Deno, or from the cloud that runs it. */
const INSTALLED_ELSEWHERE = /(?:^|\/)(?:\.github|netlify\/edge-functions|supabase\/functions)\//u;

const importMapsIn = memoizeWeakly(({ readAll }: Project) =>
  [...readAll(PAGE).values()].filter((text) => text.includes("importmap")).join("\n"),
);

/** Only a config that is none of the importer's own gets this far. */
const otherPathsIn = memoizeWeakly(({ readAll }: Project) =>
  [...readAll(COMPILER_CONFIG).values()].flatMap((text) => text.match(/"[^\n"]+"\s*:\s*\[/gu) ?? []).join("\n"),
);

/** Whether it is the project's own code, as seen from a folder that a bundler may be told to search. */
function namesOwnCode({ specifier }: Request, name: string, { file, project }: Importer): boolean {
  const [start = ""] = name.replace(/^@/u, "").split("/");
  const way = literally(specifier.replace(/^@/u, "").replace(/\?.*|\.\w+$/u, ""));
  const isOther = (found: string): boolean => path.join(project.root, found) !== file;
  const pattern = name === specifier && !name.includes("/") ? `${literally(start)}/index` : way;
  return project.find(new RegExp(String.raw`(?:^|/)(?:${pattern}|${way})(?:/index)?\.\w+$`, "u")).some(isOther);
}

function isRunByDeno({ file, project, sourceCode }: Importer): boolean {
  const folders = foldersUpFrom(path.dirname(file)).filter((folder) => folder.length >= project.root.length);
  return /\bDeno\./u.test(sourceCode.text) || folders.some((folder) => project.list(folder, /^deno\.jsonc?$/u).length > 0);
}

function mayBeNoPackage(request: Request, name: string, importer: Importer): boolean {
  const { project } = importer;
  const [scope = name] = name.split("/");
  const isMentioned = (each: string): boolean =>
    isInToolSettings(project, each) || mentions(otherPathsIn(project), each) || mentions(importMapsIn(project), each);
  return (
    isRunByDeno(importer) ||
    namesOwnCode(request, name, importer) ||
    (importer.sourceCode.text.includes("virtual") && isMocked(request, importer)) ||
    isAmbient(request, importer) ||
    [request.specifier, name, scope].some(isMentioned)
  );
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

  const declared = above.flatMap(({ dependencies }) => Object.keys(dependencies));
  const types = `@types/${name.replace(/^@(?<scope>.+)\//u, "$<scope>__")}`;
  if (declared.includes(types) || isProvided(name, declared)) return [];
  // A workspace links all of its packages, and code beside a package may be built as a part of it.
  const explains = ({ folder, fields, dependencies }: Manifest): boolean =>
    fields.name === name || (Object.hasOwn(dependencies, name) && holds(nearest.folder, folder));
  if (project.manifests.some(explains) || mayBeNoPackage(request, name, importer)) return [];

  const meant = nearestName(name, declared);
  const hint = meant === undefined ? "" : ` Did you mean "${meant}"?`;
  return [{ message: `"${name}" is not declared in ${path.posix.join(nearest.folder, "package.json")}.${hint}` }];
};
