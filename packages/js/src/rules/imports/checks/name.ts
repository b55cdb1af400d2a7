import { nearestName } from "@linted/core/references";
import { exportsBehind, mayExport } from "../exports/index.js";
import { type ImportedName, namesIn } from "../requests.js";
import type { Check } from "./check.js";
import { isMocked, isRedirected } from "./doubts.js";

/** A query or an attribute has the bundler make another module of the file. */
const TRANSFORMED = /\?/u;

function hintFor({ name, node }: ImportedName, exported: readonly string[]): string {
  const named = exported.filter((each) => each !== "default");
  if (name === "default") {
    const { local } = (node.type === "ImportDefaultSpecifier" ? node : {}) as { local?: { name: string } };
    const meant = named.find((each) => each === local?.name) ?? nearestName(local?.name ?? name, named);
    return meant === undefined && named.length !== 1 ? "" : ` Did you mean { ${meant ?? named.join()} }?`;
  }
  const meant = nearestName(name, named);
  if (meant !== undefined) return ` Did you mean "${meant}"?`;
  return named.length === 0 && exported.length > 0 ? " It has only a default export." : "";
}

export const checkNames: Check = (request, resolution, importer) => {
  const { project } = importer;
  const { holder, specifier } = request;
  if (resolution.kind !== "paths" || resolution.file === undefined) return [];
  const { file } = resolution;
  const attributes = Reflect.get(holder, "attributes") as unknown[] | undefined;
  if (TRANSFORMED.test(specifier) || attributes?.length) return [];

  return namesIn(request).flatMap((imported) => {
    const { name, node } = imported;
    if (mayExport(project, file, name)) return [];
    const exported = exportsBehind(project, resolution, name !== "default");
    // Test tools add such names, as babel-plugin-rewire does.
    if (!exported || exported.includes(name) || name.startsWith("__")) return [];
    if (isMocked(request, importer) || isRedirected(request, resolution, importer)) return [];
    const lack = name === "default" ? "no default export" : `no export "${name}"`;
    return {
      node,
      message: `"${specifier}" has ${lack}.${hintFor(imported, exportsBehind(project, resolution, true) ?? [])}`,
    };
  });
};
