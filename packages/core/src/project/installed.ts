import path from "node:path";
import type { Door } from "./door.js";
import { foldersUpFrom } from "./folders.js";

/** The major version of a package, as code in an absolute folder finds it. */
export function installedMajor(name: string, folder: string, { read }: Door): string | undefined {
  for (const above of foldersUpFrom(folder)) {
    const manifest = read(path.join(above, "node_modules", name, "package.json"));
    if (manifest !== undefined) return /"version":\s*"(?<major>\d+)/u.exec(manifest)?.groups?.major;
  }
  return undefined;
}
