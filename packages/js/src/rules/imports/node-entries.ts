// Which modules Node loads as they are written, or as `tsc` alone leaves them.
import path from "node:path";
import type { Project } from "@linted/core";
import { relativeTo } from "@linted/core/internal";
import { moduleAt } from "./exports/index.js";
import { fileAt } from "./resolver/files.js";
import { resolve } from "./resolver/index.js";
import { fieldsOf, stringsIn } from "./resolver/json.js";
import { dependenciesIn, type Package, packageAround } from "./resolver/packages.js";
import { readTsconfig } from "./resolver/tsconfig.js";
import { perView } from "./view.js";

const NODE_CALL = /(?:^|[\s"'])(?<runner>node|nodemon)\s(?<words>[^"']*)/u;
const HOOKS = /loader|specifier-resolution|[\s"'=](?:-[prx]|--(?:eval|exec|import|require))[\s=](?!dotenv)|\bnode -e/u;
const SCRIPT = /\.m?[jt]s$/u;
const SUITE = /(?:[._-](?:spec|test)|(?:^|\/)tests?\/.+)\.m?js$/u;
const HARMLESS_STEP = /^(?:chmod|copyfiles|cp|cpx|cpy|echo|mkdir|node dist|rimraf|rm|shx)\b/u;
const BUILD_TOOL =
  /^(?:@babel\/|@types\/bun$|bun-types$|esbuild$|next$|parcel$|react|rollup$|svelte$|tsup$|vite$|vue$|webpack$)/u;

export interface Entry {
  readonly file: string;
  /** Whether Node gets what `tsc` makes of it. */
  readonly isCompiled: boolean;
}

function stepsOf(script: unknown): string[] {
  return stringsIn(script).flatMap((text) => text.split(/&&|[&;|]/u).map((step) => step.trim()));
}

/** The suites that are written for Node's own runner. */
function suitesIn(project: Project, folder: string): string[] {
  const suites = project.find(SUITE).map((file) => path.join(project.root, file));
  return suites.filter(
    (file) => file.startsWith(folder + path.sep) && moduleAt(project, file)?.loads.includes("node:test"),
  );
}

function startedBy(step: string, project: Project, { folder, fields }: Package): string[] {
  const { runner, words = "" } = NODE_CALL.exec(step)?.groups ?? {};
  if (runner === undefined || HOOKS.test(step)) return [];
  if (/--test(?:\s|$)/u.test(words)) return suitesIn(project, folder);
  const operands = words.split(/\s+/u).filter((word) => /^[^-]/u.test(word));
  const file = operands.find((word) => SCRIPT.test(word)) ?? (operands.length === 1 ? operands[0] : undefined);
  if (runner === "nodemon") {
    // It hands TypeScript to ts-node, and its settings may name any other runner.
    const hasSettings = fields.nodemonConfig ?? project.kindOf(path.join(folder, "nodemon.json"));
    if (hasSettings !== undefined || file?.endsWith("ts")) return [];
  }
  return stringsIn(file === "." ? fields.main : file);
}

function startedByScripts(project: Project, around: Package): string[] {
  const scripts = stringsIn(around.fields.scripts).filter((script) => !/\bcd\s/u.test(script));
  return stepsOf(scripts).flatMap((step) => startedBy(step, project, around));
}

/** What users get, unless a bundler is likely to stand between it and Node. */
function published({ fields }: Package): string[] {
  const isForNode = fields.type === "module" && !dependenciesIn(fields).some((name) => BUILD_TOOL.test(name));
  const isLibrary = fields.private !== true && fields.files !== undefined;
  const entries = stringsIn([fields.bin, isLibrary && (fields.exports ?? fields.main)]);
  return isForNode ? entries.filter((entry) => /\.m?js$/u.test(entry)) : [];
}

/** The config of a build that is `tsc`, with no step after it that could rewrite imports. */
function plainBuildOf({ folder, fields }: Package): string | undefined {
  const { build, postbuild } = fieldsOf(fields.scripts);
  const steps = stepsOf([build, postbuild]);
  const index = steps.findIndex((step) => /^(?:npx )?tsc(?:\s|$)/u.test(step) && !/noEmit|DeclarationOnly/u.test(step));
  if (fields.type !== "module" || index === -1) return undefined;
  if (!steps.slice(index + 1).every((step) => HARMLESS_STEP.test(step))) return undefined;
  return path.resolve(folder, /\S+\.json/u.exec(steps[index] ?? "")?.[0] ?? "tsconfig.json");
}

function sourceOf(project: Project, entry: string, around: Package): Entry | undefined {
  const config = plainBuildOf(around);
  const { module, outDir, rootDir } = config === undefined ? {} : readTsconfig(project, config);
  if (outDir === undefined || module === "commonjs" || !entry.startsWith(outDir + path.sep)) {
    const own = [entry, `${entry}.js`, path.join(entry, "index.js")].find((file) => project.kindOf(file) === "file");
    return own === undefined ? undefined : { file: own, isCompiled: false };
  }
  const roots = rootDir === undefined ? [path.join(around.folder, "src"), around.folder] : [rootDir];
  const [file] = roots.flatMap((root) => fileAt(project, path.join(root, relativeTo(outDir, entry))) ?? []);
  return file === undefined ? undefined : { file, isCompiled: true };
}

/** For each file that an entry reaches through declarations, that entry. */
function reachedFrom(project: Project, entries: readonly Entry[]): Map<string, Entry> {
  const reached = new Map(entries.map((entry) => [entry.file, entry]));
  for (const [file, entry] of reached) {
    for (const specifier of moduleAt(project, file)?.loads ?? []) {
      const found = resolve(project, specifier, file);
      if (found.kind === "paths" && found.file !== undefined && !reached.has(found.file)) {
        reached.set(found.file, entry);
      }
    }
  }
  return reached;
}

const reachedIn = perView((project, folder) => {
  const around = packageAround(project, folder);
  if (!around) return new Map<string, Entry>();
  const named = [...startedByScripts(project, around), ...published(around)];
  return reachedFrom(
    project,
    named.flatMap((entry) => sourceOf(project, path.resolve(folder, entry), around) ?? []),
  );
});

/** The entry of a file's package through which Node comes to it, if there is one. */
export function nodeEntryOf(project: Project, file: string): Entry | undefined {
  const around = packageAround(project, path.dirname(file));
  return around && reachedIn(project, around.folder).get(file);
}
