import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { REACT_TOOLS } from "./react.js";
import { VUE_TOOLS } from "./vue.js";

const TOOLS = [
  "linted",
  "eslint",
  "typescript-eslint",
  "eslint-plugin-svelte",
  "eslint-plugin-jsonc",
  "eslint-plugin-yml",
  "@eslint/css",
];
const FORMATTERS = ["prettier", "prettier-plugin-svelte"];

const BITS_UI_OPTIONS = {
  strict: true,
  target: "esnext",
  module: "esnext",
  moduleResolution: "bundler",
  skipLibCheck: true,
};

export function installed(name: string, from = ".."): string {
  return fs.realpathSync(fileURLToPath(new URL(`${from}/node_modules/${name}`, import.meta.url)));
}

export function write(folder: string, files: Readonly<Record<string, string>>): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
}

function link(target: string, location: string): void {
  if (fs.existsSync(location) || !fs.existsSync(target)) return;
  fs.mkdirSync(path.dirname(location), { recursive: true });
  fs.symlinkSync(fs.realpathSync(target), location, "junction");
}

/** Links one package at a time, so that nothing is ever written into the original. */
function linkPackages(source: string, copy: string): void {
  for (const name of fs.readdirSync(source).filter((entry) => !entry.startsWith("."))) {
    if (name.startsWith("@")) linkPackages(path.join(source, name), path.join(copy, name));
    else link(path.join(source, name), path.join(copy, name));
  }
}

/** They take the place of the project's own, which may be older. */
export function installTools(folder: string): void {
  for (const name of [...TOOLS, ...FORMATTERS, ...REACT_TOOLS, ...VUE_TOOLS]) {
    const location = path.join(folder, "node_modules", name);
    if (fs.existsSync(location)) fs.unlinkSync(location);
    link(installed(name), location);
  }
}

export function copyRxjs(folder: string, copies = 1): void {
  const rxjs = installed("rxjs", "../..");
  for (let copy = 0; copy < copies; copy += 1) {
    // The tsconfigs in its sources are for builds that are not published.
    const filter = (file: string): boolean => !path.basename(file).startsWith("tsconfig");
    fs.cpSync(path.join(rxjs, "src"), path.join(folder, copy === 0 ? "src" : `src-${copy}`), {
      recursive: true,
      filter,
    });
  }
  write(folder, { "package.json": "{}\n", "tsconfig.json": fs.readFileSync(path.join(rxjs, "tsconfig.json"), "utf8") });
}

export function copyBitsUi(folder: string): void {
  const bitsUi = installed("bits-ui", "../..");
  fs.cpSync(path.join(bitsUi, "dist"), path.join(folder, "src"), { recursive: true });
  linkPackages(path.dirname(bitsUi), path.join(folder, "node_modules"));
  write(folder, {
    "package.json": JSON.stringify({ type: "module", devDependencies: { svelte: "*" } }),
    "tsconfig.json": JSON.stringify({ compilerOptions: BITS_UI_OPTIONS, include: ["src"] }),
  });
}

/** A copy of any project, without its own ESLint configs. */
export function copyFolder(source: string, folder: string): void {
  function filter(file: string, copy: string): boolean {
    const name = path.basename(file);
    if (name === "node_modules") linkPackages(file, copy);
    return name !== "node_modules" && name !== ".git" && !/^eslint(?:\.config\.|-suppressions)/u.test(name);
  }
  fs.cpSync(source, folder, { recursive: true, filter });
}
