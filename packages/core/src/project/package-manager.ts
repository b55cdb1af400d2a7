import { existsSync } from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "./folders.js";

const NPM = "npm install -D";

const BY_LOCKFILE = [
  { lockfile: "pnpm-lock.yaml", command: "pnpm add -D" },
  { lockfile: "yarn.lock", command: "yarn add -D" },
  { lockfile: "bun.lock", command: "bun add -d" },
  { lockfile: "bun.lockb", command: "bun add -d" },
  { lockfile: "package-lock.json", command: NPM },
];

/** How the project's package manager adds a development dependency. In a workspace, the lockfile may be further up. */
export function addCommandIn(root: string): string {
  if (existsSync(path.join(root, "pnpm-workspace.yaml"))) return "pnpm add -D -w";
  const managersIn = (folder: string): typeof BY_LOCKFILE =>
    BY_LOCKFILE.filter(({ lockfile }) => existsSync(path.join(folder, lockfile)));
  const [nearest] = foldersUpFrom(root).flatMap(managersIn);
  return nearest?.command ?? NPM;
}
