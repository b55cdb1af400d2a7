import path from "node:path";
import { holds, isRecord, relativeTo } from "@linted/core/internal";
import { correctionOf, describeMiss, type Miss, missAmong } from "@linted/core/references";
import type { AST } from "jsonc-eslint-parser";
import { keyOf, propertiesOf, stringOf, type Value } from "../parser/nodes.js";
import { COMMON_CONDITION, type Fault, fieldOf, type Manifest, PLACEHOLDER } from "./manifest.js";

/** What Node, bundlers and TypeScript add to a path outside `exports` and `bin`. */
const ENDINGS = [".js", ".json", ".node", ".mjs", ".cjs", ".jsx", ".ts", ".tsx", ".d.ts"];
const BUILDING_SCRIPT = /build|bundle|compile|dist|generate|install|pack|prepare|publish|release|tsc/iu;
const BUILD_SETTINGS = /^(?:(?:ng-package|project|tsconfig.*)\.json|Cargo\.toml|Makefile|gulpfile\..+)$/u;
const SOURCE = /(?<!\.d)\.(?:[cm]?ts|[jt]sx|astro|svelte|vue)$/u;
const BINARY = /\.(?:exe|node|wasm)$/u;
/** What `npm init` and `bun init` write, and nothing reads in an application. */
const UNTOUCHED = /^index\.[jt]s$/u;

interface Entry {
  readonly node: AST.JSONNode;
  readonly written: string;
  /** Whether an ending may be left out. */
  readonly isLoose: boolean;
}

function entryAt(node: Value, isLoose: boolean): Entry[] {
  const written = stringOf(node);
  return node && written && !PLACEHOLDER.test(written) ? [{ node, written, isLoose }] : [];
}

/** A condition of a team's own may lead to sources that a copy of the package lacks. */
function exportsUnder(node: Value): Entry[] {
  const inner = propertiesOf(node).filter((each) => keyOf(each).startsWith(".") || COMMON_CONDITION.test(keyOf(each)));
  const own = entryAt(node, false).filter(({ written }) => written.startsWith("./"));
  return [...own, ...inner.flatMap(({ value }) => exportsUnder(value))];
}

function entriesOf(manifest: Manifest): Entry[] {
  const bin = fieldOf(manifest, "bin");
  return [
    ...["main", "module", "types", "typings"].flatMap((field) => entryAt(fieldOf(manifest, field), true)),
    ...[bin, ...propertiesOf(bin).map(({ value }) => value)].flatMap((node) => entryAt(node, false)),
    ...exportsUnder(fieldOf(manifest, "exports")),
  ];
}

/** A workspace may build its packages from the top. */
function hasBuild(manifest: Manifest): boolean {
  const { project, file } = manifest;
  if (project.list(path.dirname(file), BUILD_SETTINGS).length > 0) return true;
  const own = relativeTo(project.root, path.dirname(file));
  const outer = project.manifests.filter(({ folder }) => folder !== own && holds(folder, own));
  return [
    ...propertiesOf(fieldOf(manifest, "scripts")).map(keyOf),
    ...outer.flatMap(({ fields: { scripts } }) => (isRecord(scripts) ? Object.keys(scripts) : [])),
  ].some((name) => BUILDING_SCRIPT.test(name));
}

function stemOf(file: string): string {
  return path.basename(file).replace(/(?:\.d|\.min)?\.\w+$/u, "");
}

/** Whether a build may write the file, though nothing ignores it. */
function mayBeBuilt(manifest: Manifest, target: string): boolean {
  const { project, file } = manifest;
  if (SOURCE.test(target)) return false;
  const folder = path.dirname(target);
  const neighbours = project.list(folder, /^[^.]/u);
  const twins = neighbours.filter((name) => stemOf(name) === stemOf(target));
  if (BINARY.test(target) || twins.some((name) => SOURCE.test(name))) return true;
  if (!hasBuild(manifest)) return false;
  const ofType = neighbours.filter((name) => path.extname(name) === path.extname(target));
  if (twins.length === 0 && correctionOf(stemOf(target), ofType.map(stemOf))) return false;
  return ofType.length === 0 || twins.length > 0 || folder === path.dirname(file);
}

function missOf(manifest: Manifest, { written, isLoose }: Entry): Miss | undefined {
  const { project, file } = manifest;
  // Of a pattern, only the folder is certain.
  const place = written.includes("*") ? path.posix.dirname(written.replace(/\*.*/u, "*")) : written;
  const target = path.join(file, "..", place);
  const others = isLoose ? ENDINGS.map((ending) => target + ending) : [];
  const miss = missAmong(project, [target, ...others], file);
  if (!miss || miss.isOfCase) return miss;
  // Expo starts from a file of a dependency.
  const isOfDependency = fieldOf(manifest, "dependencies", /^(?:@[^/]+\/)?[^/]*/u.exec(written)?.[0] ?? "");
  const isUnread = isLoose && UNTOUCHED.test(written) && !fieldOf(manifest, "files");
  return (isLoose && isOfDependency) || isUnread || mayBeBuilt(manifest, target) ? undefined : miss;
}

export function entryFaults(manifest: Manifest): Fault[] {
  // These are published from another folder, or filled for one platform by a release.
  if (fieldOf(manifest, "publishConfig", "directory") ?? fieldOf(manifest, "cpu")) return [];
  return entriesOf(manifest).flatMap((entry) => {
    const miss = missOf(manifest, entry);
    return miss ? [{ node: entry.node, message: describeMiss(entry.written, miss) }] : [];
  });
}
