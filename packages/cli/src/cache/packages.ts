import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "@linted/core";
import { digestOfBytes } from "@linted/core/command";
import { realPathOf, statOf } from "@linted/core/disk";
import { memoize } from "@linted/core/internal";
import { orElse } from "./disk.js";
import type { Inputs, Snapshot } from "./snapshot.js";

type Manifest = Partial<Record<"dependencies" | "files" | "optionalDependencies" | "peerDependencies", object>>;

/** Some packages, and all that they depend on. */
export interface Closure {
  readonly digest: string;
  readonly inputs: Readonly<Record<keyof Inputs, readonly string[]>>;
}

const installFoldersOf = memoize((folder: string): string[] => {
  const [own, parent] = [path.join(folder, "node_modules"), path.dirname(folder)];
  return [...(statOf(own) ? [own] : []), ...(parent === folder ? [] : installFoldersOf(parent))];
});

const installedAt = memoize(realPathOf);

/** The real folder of a package, as code in the given folder finds it. */
export function packageFolder(name: string, from: string, tried?: Set<string>): string | undefined {
  for (const folder of installFoldersOf(from)) {
    const candidate = path.join(folder, name);
    tried?.add(candidate);
    const found = installedAt(candidate);
    if (found !== undefined) return found;
  }
  return undefined;
}

export function packageAround(file: string): string[] {
  return foldersUpFrom(path.dirname(realPathOf(file) ?? file))
    .filter((folder) => statOf(path.join(folder, "package.json")))
    .slice(0, 1);
}

function filesBelow(folder: string, listed: Set<string>): string[] {
  listed.add(folder);
  return orElse([], () => fs.readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .flatMap((entry) =>
      entry.isDirectory() ? filesBelow(path.join(folder, entry.name), listed) : path.join(folder, entry.name),
    );
}

/** What a package would publish, where its `files` are plain folders, or else all of it. */
function codeOf(folder: string, shipped: unknown, listed: Set<string>): string[] {
  const folders = Array.isArray(shipped) ? shipped.map((name) => path.join(folder, String(name))) : [];
  const arePlain = folders.length > 0 && folders.every((own) => statOf(own)?.isDirectory());
  return (arePlain ? folders : [folder])
    .flatMap((own) => filesBelow(own, listed))
    .filter((file) => !/\.(?:d\.ts|map)$/u.test(file));
}

export function closureOf(folders: Iterable<string>, { stamp }: Snapshot): Closure {
  const packages = new Set(folders);
  const parts: string[] = [];
  const read: string[] = [];
  const probed = new Set<string>();
  const listed = new Set<string>();
  for (const folder of packages) {
    const file = path.join(folder, "package.json");
    const text = orElse("", () => fs.readFileSync(file, "utf8"));
    const manifest = orElse<Manifest>({}, () => ({ ...(JSON.parse(text) as Manifest) }));
    // A linked package changes without a new version.
    const code = folder.split(path.sep).includes("node_modules") ? [] : codeOf(folder, manifest.files, listed);
    parts.push(folder, text, stamp({ read: code }));
    read.push(file, ...code);
    probed.add(path.join(folder, "node_modules"));
    const { dependencies, optionalDependencies, peerDependencies } = manifest;
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })) {
      const found = packageFolder(name, folder, probed);
      if (found !== undefined) packages.add(found);
    }
  }
  return { digest: digestOfBytes(parts.join("\0")), inputs: { read, probed: [...probed], listed: [...listed] } };
}
