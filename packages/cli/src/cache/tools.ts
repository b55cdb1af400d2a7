import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Remember } from "@linted/core";
import { digestOf } from "@linted/core/command";
import { realPathOf, statOf } from "@linted/core/disk";
import type { Product } from "@linted/core/internal";
import { type Contents, orElse } from "./disk.js";
import { closureOf, packageAround, packageFolder } from "./packages.js";
import type { Snapshot } from "./snapshot.js";

const IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`](?<specifier>[^"'`\n]+)["'`]/gu;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/:#]+(?=\/|$)/u;
const ENDINGS = ["", ".js", ".mjs", ".cjs", ".ts", ".mts", ".cts", ".json", "/index.js", "/index.ts"];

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

interface Lookups {
  readonly contents: Contents;
  readonly snapshot: Snapshot;
  readonly remember: Remember;
}

/** Covers all the code that lints: Node, the command, the config and every package that one of them depends on. */
export function digestOfTools(
  configFiles: readonly string[],
  { version }: Product,
  { contents, snapshot, remember }: Lookups,
): string {
  const { files, packages } = followImports(configFiles);
  const folders = [
    ...packages,
    ...[fileURLToPath(import.meta.url), ...process.argv.slice(1, 2)].flatMap(packageAround),
  ];
  const closure = remember(
    "packages",
    digestOf(folders),
    () => closureOf(folders, snapshot),
    ({ inputs }) => inputs,
  );
  return digestOf(process.version, version, [...files].map(contents.digestOf), closure.digest);
}
