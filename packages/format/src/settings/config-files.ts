import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { lazyModule, OptionError } from "@linted/core";
import { readText } from "@linted/core/disk";
import { isRecord } from "@linted/core/internal";
import type * as Jiti from "jiti";
import type * as Json5 from "json5";
import type * as Toml from "smol-toml";
import type * as Yaml from "yaml";

const loadJiti = lazyModule<typeof Jiti>(import.meta.url, "jiti");
const loadJson5 = lazyModule<typeof Json5>(import.meta.url, "json5");
const loadToml = lazyModule<typeof Toml>(import.meta.url, "smol-toml");
const loadYaml = lazyModule<typeof Yaml>(import.meta.url, "yaml");

const MANIFESTS = ["package.json", "package.yaml"];

/** In the order in which each tool looks for them. */
const NAMES = [
  ".oxfmtrc.json",
  ".oxfmtrc.jsonc",
  ...["ts", "mts", "cts", "js", "mjs", "cjs"].map((extension) => `oxfmt.config.${extension}`),
  ...MANIFESTS,
  ...["", ".json", ".yml", ".yaml", ".json5"].map((ending) => `.prettierrc${ending}`),
  ...["js", "ts", "mjs", "mts", "cjs", "cts"].flatMap((extension) => [
    `.prettierrc.${extension}`,
    `prettier.config.${extension}`,
  ]),
  ".prettierrc.toml",
];

export type Values = Readonly<Record<string, unknown>>;

export interface ConfigFile {
  readonly path: string;
  readonly tool: "oxfmt" | "prettier";
  readonly values: Values;
}

/** A `.prettierrc` may be JSON or YAML. */
function parseEither(text: string): unknown {
  try {
    return loadJson5().parse(text);
  } catch {
    return loadYaml().parse(text, { logLevel: "error" });
  }
}

async function importModule(file: string, text: string): Promise<unknown> {
  if (/\.[cm]?ts$/u.test(file)) {
    return loadJiti().createJiti(file, { moduleCache: false, fsCache: false }).import(file, { default: true });
  }
  // An editor's process must see the file as it now is.
  Reflect.deleteProperty(createRequire(file).cache, file);
  const version = createHash("sha1").update(text).digest("hex");
  const module = (await import(`${pathToFileURL(file).href}?version=${version}`)) as { default?: unknown };
  return module.default ?? module;
}

async function contentOf(file: string): Promise<unknown> {
  const text = readText(file) ?? "";
  if (/\.[cm]?[jt]s$/u.test(file)) return importModule(file, text);
  if (file.endsWith(".toml")) return loadToml().parse(text);
  return /\.json[5c]?$/u.test(file) && text.trim() !== "" ? loadJson5().parse(text) : parseEither(text);
}

/** A broken manifest is reported when it is linted. */
function settingsInManifest(file: string): unknown {
  try {
    const text = readText(file) ?? "";
    if (!text.includes("prettier")) return undefined;
    const manifest: unknown = file.endsWith(".json") ? JSON.parse(text) : loadYaml().parse(text);
    return isRecord(manifest) && Boolean(manifest.prettier) ? manifest.prettier : undefined;
  } catch {
    return undefined;
  }
}

/** A package's entry may be there for `import` alone. */
function resolveShared(name: string, from: string): string {
  try {
    return createRequire(from).resolve(name);
  } catch {
    return fileURLToPath(loadJiti().createJiti(from).esmResolve(name));
  }
}

async function valuesIn(file: string, given: unknown): Promise<Values> {
  try {
    const own = given ?? (await contentOf(file)) ?? {};
    // A string names a shared config.
    const values = typeof own === "string" ? await contentOf(resolveShared(own, file)) : own;
    if (isRecord(values)) return values;
    throw new Error("it holds no object");
  } catch (error) {
    const [cause = ""] = (error instanceof Error ? error.message : String(error)).split("\n", 1);
    throw new OptionError(
      `the printer cannot read ${file}: ${cause.replace(/[.:]$/u, "")}. Mend it, or install what it names.`,
    );
  }
}

export async function configIn(folder: string, fileNames: ReadonlySet<string>): Promise<ConfigFile | undefined> {
  for (const name of NAMES.filter((known) => fileNames.has(known))) {
    const file = path.join(folder, name);
    const given = MANIFESTS.includes(name) ? settingsInManifest(file) : undefined;
    if (MANIFESTS.includes(name) && given === undefined) continue;
    return { path: file, tool: name.includes("oxfmt") ? "oxfmt" : "prettier", values: await valuesIn(file, given) };
  }
  return undefined;
}
