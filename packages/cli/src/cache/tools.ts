import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { foldersUpFrom } from "@linted/core";
import { memoize } from "@linted/core/internal";
import { statOf } from "../io/paths.js";
import type { Product } from "../product.js";
import { digestOf } from "./digest.js";
import { type Contents, orElse, stampOf } from "./disk.js";

const IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`](?<specifier>[^"'`\n]+)["'`]/gu;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/:#]+(?=\/|$)/u;
const ENDINGS = ["", ".js", ".mjs", ".cjs", ".ts", ".mts", ".cts", ".json", "/index.js", "/index.ts"];

type Manifest = Partial<Record<"dependencies" | "files" | "optionalDependencies" | "peerDependencies", object>>;

const installFoldersOf = memoize((folder: string): string[] => {
  const [own, parent] = [path.join(folder, "node_modules"), path.dirname(folder)];
  return [...(statOf(own) ? [own] : []), ...(parent === folder ? [] : installFoldersOf(parent))];
});
const realPathOf = memoize((target: string) => (statOf(target) ? fs.realpathSync.native(target) : undefined));

/** The real folder of a package, as code in the given folder finds it. */
export function packageFolder(name: string, from: string): string | undefined {
  for (const folder of installFoldersOf(from)) {
    const found = realPathOf(path.join(folder, name));
    if (found !== undefined) return found;
  }
  return undefined;
}

function packageAround(file: string): string[] {
  return foldersUpFrom(path.dirname(realPathOf(file) ?? file))
    .filter((folder) => statOf(path.join(folder, "package.json")))
    .slice(0, 1);
}

function filesBelow(folder: string): string[] {
  return orElse([], () => fs.readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .flatMap((entry) =>
      entry.isDirectory() ? filesBelow(path.join(folder, entry.name)) : path.join(folder, entry.name),
    );
}

/** What a package would publish, where its `files` are plain folders, or else all of it. */
function codeOf(folder: string, shipped: unknown): string[] {
  const folders = Array.isArray(shipped) ? shipped.map((name) => path.join(folder, String(name))) : [];
  const arePlain = folders.length > 0 && folders.every((own) => statOf(own)?.isDirectory());
  return (arePlain ? folders : [folder]).flatMap(filesBelow).filter((file) => !/\.(?:d\.ts|map)$/u.test(file));
}

/** The config files, the files that they import at any depth, and the packages that those import. */
function followImports(configFiles: readonly string[]): Record<"files" | "packages", Set<string>> {
  const files = new Set(configFiles);
  const packages = new Set<string>();
  for (const file of files) {
    const folder = path.dirname(realPathOf(file) ?? file);
    for (const { groups: { specifier = "" } = {} } of orElse("", () => fs.readFileSync(file, "utf8")).matchAll(
      IMPORT,
    )) {
      if (specifier.startsWith(".") || path.isAbsolute(specifier)) {
        const stems = [specifier, specifier.replace(/\.[cm]?js$/u, "")].map((stem) => path.resolve(folder, stem));
        const found = stems
          .flatMap((stem) => ENDINGS.map((ending) => stem + ending))
          .find((candidate) => statOf(candidate)?.isFile());
        if (found !== undefined) files.add(found);
      } else {
        const name = PACKAGE_NAME.exec(specifier)?.[0];
        const found = name && packageFolder(name, folder);
        if (found) packages.add(found);
      }
    }
  }
  return { files, packages };
}

/** Covers all the code that lints: Node, the command, the config and every package that one of them depends on. */
export function digestOfTools(configFiles: readonly string[], { version }: Product, contents: Contents): string {
  const { files, packages } = followImports(configFiles);
  for (const own of [fileURLToPath(import.meta.url), ...process.argv.slice(1, 2)].flatMap(packageAround)) {
    packages.add(own);
  }

  const digests = [...files].map(contents.digestOf);
  for (const folder of packages) {
    const text = orElse("", () => fs.readFileSync(path.join(folder, "package.json"), "utf8"));
    const {
      dependencies,
      optionalDependencies,
      peerDependencies,
      files: shipped,
    } = orElse<Manifest>({}, () => ({ ...(JSON.parse(text) as Manifest) }));
    // A linked package changes without a new version.
    digests.push(
      folder,
      text,
      ...(folder.split(path.sep).includes("node_modules") ? [] : codeOf(folder, shipped).map(stampOf)),
    );
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })) {
      const found = packageFolder(name, folder);
      if (found !== undefined) packages.add(found);
    }
  }
  return digestOf(process.version, version, digests);
}
