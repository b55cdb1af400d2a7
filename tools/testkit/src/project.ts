import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));

export type Files = Record<string, Buffer | string>;

export interface ProjectSpec {
  files: Files;
  /** The expression that eslint.config.js exports, with `linted` in scope, or false for no config file. */
  config?: string | false;
  /** The dependencies that package.json declares. Those that this repository has are installed too. */
  uses?: string[];
}

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

/** An empty folder that is removed when the test ends. */
export function temporaryFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "linted-test-")));
  onTestFinished(() => {
    fs.rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}

function link(folder: string, name: string) {
  const own = name === "linted" || name.startsWith("@linted/");
  const target = own
    ? path.join(repository, "packages", path.basename(name))
    : path.join(repository, "node_modules", name);
  if (!fs.existsSync(target)) return;
  fs.mkdirSync(path.dirname(path.join(folder, "node_modules", name)), { recursive: true });
  fs.symlinkSync(fs.realpathSync(target), path.join(folder, "node_modules", name), "junction");
}

/** A user's project on disk, with the built `linted` and `eslint` installed. */
export function createProject({ files, config = "linted({ format: false })", uses = [] }: ProjectSpec) {
  const folder = temporaryFolder();
  const devDependencies = Object.fromEntries(uses.map((name) => [name, "*"]));
  writeFiles(folder, {
    "package.json": `${JSON.stringify({ private: true, type: "module", devDependencies }, undefined, 2)}\n`,
    ...(config !== false && { "eslint.config.js": `import linted from "linted";\n\nexport default ${config};\n` }),
    ...files,
  });
  for (const name of new Set(["linted", "eslint", ...uses])) link(folder, name);
  return folder;
}
