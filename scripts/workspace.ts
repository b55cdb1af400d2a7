import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export type Ranges = Record<string, string>;

export interface Manifest {
  name: string;
  dependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional: boolean }>;
}

export const repository: string = fileURLToPath(new URL("..", import.meta.url));

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(path.join(repository, folder, "package.json"), "utf8")) as Manifest;
}

/** The folders of the packages that users install, relative to the repository. */
export const packageFolders: string[] = readdirSync(path.join(repository, "packages")).map(
  (name) => `packages/${name}`,
);

export function isOurs(packageName: string): boolean {
  return packageName === "linted" || packageName.startsWith("@linted/");
}
