import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";

const TOOLS = ["svelte-eslint-parser", "eslint-plugin-svelte"];

interface Manifest {
  readonly dependencies?: object;
  readonly peerDependencies?: object;
}

/** The real folder of a package, as the given file would find it. Not every package exports its `package.json`. */
function packageFolder(name: string, importer: string): string | undefined {
  const candidates = createRequire(importer)
    .resolve.paths(name)
    ?.map((folder) => path.join(folder, name));
  const found = candidates?.find((folder) => fs.existsSync(folder));
  return found === undefined ? undefined : fs.realpathSync(found);
}

function link(target: string, location: string): void {
  fs.mkdirSync(path.dirname(location), { recursive: true });
  fs.symlinkSync(target, location, "junction");
}

function copyPackage(source: string, copy: string): void {
  for (const part of ["package.json", "lib"]) {
    fs.cpSync(path.join(source, part), path.join(copy, part), { recursive: true });
  }
  const manifest = path.join(source, "package.json");
  const { dependencies, peerDependencies } = JSON.parse(fs.readFileSync(manifest, "utf8")) as Manifest;
  for (const name of Object.keys({ ...dependencies, ...peerDependencies })) {
    const folder = name === "svelte" || TOOLS.includes(name) ? undefined : packageFolder(name, manifest);
    if (folder !== undefined) link(folder, path.join(copy, "node_modules", name));
  }
}

/**
 * Sets copies of the parser and the plugin beside a Svelte until the process ends, and gives a path to load them from.
 * Node 20 has no hook for the imports of a module that is loaded synchronously.
 */
export function mirrorBeside(svelteFolder: string): string {
  const mirror = fs.mkdtempSync(path.join(os.tmpdir(), "linted-svelte-"));
  process.once("exit", () => {
    fs.rmSync(mirror, { recursive: true, force: true });
  });
  link(svelteFolder, path.join(mirror, "node_modules/svelte"));
  for (const name of TOOLS) {
    const source = packageFolder(name, import.meta.url);
    if (source !== undefined) copyPackage(source, path.join(mirror, "node_modules", name));
  }
  return path.join(mirror, "importer.js");
}
