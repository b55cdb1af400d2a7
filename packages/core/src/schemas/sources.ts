import { fileURLToPath } from "node:url";
import type * as Yaml from "yaml";
import { lazyModule } from "../loading/lazy-module.js";
import { ask, askForText } from "../project/door.js";
import { relativeTo } from "../project/folders.js";
import { SchemaError } from "./schema-error.js";

const STRING_OR_COMMENT = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//gu;

const loadYaml = lazyModule<typeof Yaml>(import.meta.url, "yaml");

/** Where a schema comes from. */
export interface Source {
  /** For a schema that is written in the options, the folder that its references start from. */
  readonly url: URL;
  readonly inline?: { readonly glob: string; readonly schema: object };
}

export function isRemote({ protocol }: URL): boolean {
  return protocol === "http:" || protocol === "https:";
}

/** On Windows, a file URL with another host is a share on the network. */
export function isOnSameDisk(url: URL, origin: URL): boolean {
  return url.protocol === "file:" && origin.protocol === "file:" && url.host === origin.host;
}

/** What messages call a schema. A URL loses its query and password, which may be secrets. */
export function nameOf({ url, inline }: Source, root: string): string {
  if (inline) return `given for "${inline.glob}"`;
  if (isRemote(url)) return url.origin + url.pathname;
  return url.protocol === "file:" ? `"${relativeTo(root, fileURLToPath(url))}"` : url.href;
}

export function readSchemaFile(file: string, name: string): string {
  const text = askForText(file);
  if (text !== undefined) return text;
  const fault = ask("kind", file) === undefined ? "does not exist" : "is not a file that can be read";
  const cure = name.includes("node_modules/")
    ? "Install the project's dependencies, or correct the path"
    : "Correct the path";
  throw new SchemaError(`The schema ${name} ${fault}. ${cure}.`);
}

/** Reads JSON, with or without comments, or YAML. */
export function parseSchema(text: string, { pathname }: URL): unknown {
  const isYaml = /\.ya?ml$/iu.test(pathname) || !(/\.json\w?$/iu.test(pathname) || /^\s*[{/]/u.test(text));
  if (isYaml) {
    return JSON.parse(
      JSON.stringify(loadYaml().parse(text, { merge: true, logLevel: "error", maxAliasCount: 10_000 })),
    );
  }
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(text.replaceAll(STRING_OR_COMMENT, "$1"));
  }
}
