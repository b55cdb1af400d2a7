import path from "node:path";
import { relativeTo } from "@linted/core/internal";
import { nodeEntryOf } from "../node-entries.js";
import { isDeclaration, isForTypes } from "../requests.js";
import type { Check } from "./check.js";

const LOADABLE = /(?<!\.d)\.m?[jt]s$/u;

/** The name that Node needs. `tsc` changes the extensions of files, and not those in imports. */
function loadedName(file: string, isCompiled: boolean): string {
  return isCompiled ? file.replace(/\.(?<kind>[cm]?)tsx?$/u, ".$<kind>js") : file;
}

export const checkExtension: Check = (request, resolution, { file: importer, project, sourceCode }) => {
  if (resolution.kind !== "paths" || resolution.file === undefined || resolution.rest !== undefined) return [];
  const { file, targets } = resolution;
  const isInFull = targets.includes(file) || /\.[cm]?jsx?(?:\?|$)/u.test(request.specifier);
  if (isInFull || !isDeclaration(request) || !LOADABLE.test(importer) || /\.d\.ts$|package\.json$/u.test(file)) {
    return [];
  }
  const isTypeScript = importer.endsWith("ts");
  if (isTypeScript && isForTypes(request, sourceCode)) return [];
  const entry = nodeEntryOf(project, importer);
  if (entry === undefined) return [];

  const name = loadedName(file, entry.isCompiled);
  const way = relativeTo(path.dirname(importer), name).replace(/^(?!\.\.\/)/u, "./");
  const lack = targets.includes(path.dirname(file)) ? "imports no folder" : "adds no extension";
  const how = `Node loads this file from ${relativeTo(project.root, entry.file)}, and ${lack}`;
  return [{ message: `"${request.specifier}" must be "${way}": ${how}.` }];
};
