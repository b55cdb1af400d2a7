import path from "node:path";
import type { Project, SourceFile } from "@linted/core";
import { compareVersions, holds, relativeTo } from "@linted/core/internal";

export type Manifest = Project["manifests"][number];

/** Their files have JSX or `use…` functions too, under other laws. */
const OTHER_FRAMEWORKS = ["vue", "nuxt", "solid-js", "svelte", "@builder.io/qwik", "@stencil/core", "preact"];

const REACT_IMPORT = /\b(?:from|require\()\s*["'](?:react|react-dom|react-native|next)["'/]/u;
const OTHER_IMPORT = new RegExp(
  String.raw`\b(?:from|@jsxImportSource)\s*["']?(?:${OTHER_FRAMEWORKS.join("|")}|hono)(?![\w-])`,
  "u",
);

const VERSION = /(?<=(?:^|\|\|)[\s=>^v~]*)\d+(?:\.\d+){0,2}/gu;

/** The packages around a file, nearest first. */
export function manifestsAround(file: SourceFile, { manifests, root }: Project): Manifest[] {
  const relative = relativeTo(root, file.path);
  return manifests.filter(({ folder }) => holds(folder, relative)).toReversed();
}

function usesReact({ dependencies }: Manifest): boolean {
  return "react" in dependencies;
}

function usesOther({ dependencies }: Manifest): boolean {
  return OTHER_FRAMEWORKS.some((name) => name in dependencies);
}

/** What a file imports says most, then the nearest `package.json` that names a framework. */
export function isForReact(file: SourceFile, project: Project): boolean {
  if (REACT_IMPORT.test(file.text)) return true;
  if (OTHER_IMPORT.test(file.text)) return false;
  const nearest = manifestsAround(file, project).find((manifest) => usesReact(manifest) || usesOther(manifest));
  if (nearest) return usesReact(nearest);
  // Beside a package that declares React, this one is a server or a tool.
  return file.path.endsWith("x") || !project.manifests.some(usesReact);
}

/** It gives nothing for a tag, a catalog or a canary build. */
function lowestIn(range: unknown): string | undefined {
  const versions = String(range).match(VERSION) ?? [];
  const [lowest] = versions.toSorted(compareVersions);
  return lowest === "0.0.0" ? undefined : lowest;
}

function installedVersion(folder: string, project: Project): string | undefined {
  const text = project.read(path.posix.join(folder, "node_modules/react/package.json"));
  return /"version":\s*"(?<version>[^"]+)"/u.exec(text ?? "")?.groups?.version;
}

/** The oldest React that a package says it runs on, or else the one that it has installed. */
export function reactVersionOf(manifest: Manifest, project: Project): string | undefined {
  if (!usesReact(manifest)) return undefined;
  return lowestIn(manifest.dependencies.react) ?? lowestIn(installedVersion(manifest.folder, project));
}
