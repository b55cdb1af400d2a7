import path from "node:path";
import { fileURLToPath } from "node:url";
import { dereference, type Schema, type SchemaDraft } from "@cfworker/json-schema";
import { lazyModule } from "../loading/lazy-module.js";
import { ask } from "../project/door.js";
import { prepare } from "./prepare.js";
import type * as Remote from "./remote.js";
import { causeOf, SchemaError } from "./schema-error.js";
import { isOnSameDisk, isRemote, nameOf, parseSchema, readSchemaFile, type Source } from "./sources.js";

/** Schemas and their parts, by URI. */
export type Lookup = Record<string, Schema | boolean>;

interface SchemaFile {
  readonly url: URL;
  readonly text: string;
  readonly schema: Schema | boolean;
  /** The URI that its references start from, which its `$id` can change. */
  readonly base: string;
  readonly parts: Lookup;
}

interface Access {
  readonly root: string;
  readonly mayFetch: boolean;
}

const loadRemote = lazyModule<typeof Remote>(import.meta.url, "./remote.js");

/** A schema is read for each file, so that a change is noticed, and indexed only when its text is new. */
const indexed = new Map<string, SchemaFile>();

function splitUri(uri: string): [document: string, fragment: string] {
  const [document = "", fragment = ""] = uri.split("#");
  return [document, fragment === "" ? "" : `#${fragment}`];
}

function anchorUri({ __absolute_uri__: uri = "" }: Schema, name: string): string {
  return `${splitUri(uri)[0]}#${name}`;
}

/** The validator has no dynamic references. `SchemaSet` makes up for it by preferring the outermost anchor. */
function withDynamicAnchors(parts: Lookup): Lookup {
  const schemas = Object.values(parts).filter((candidate) => typeof candidate === "object");
  for (const part of schemas) {
    if (typeof part.$dynamicAnchor !== "string") continue;
    parts[`#${part.$dynamicAnchor}`] ??= part;
    // It is a plain anchor as well.
    parts[anchorUri(part, part.$dynamicAnchor)] ??= part;
  }
  for (const part of schemas) {
    if (typeof part.$dynamicRef !== "string") continue;
    const target = new URL(part.$dynamicRef, part.__absolute_uri__).href;
    const isDynamic = /^#\w/u.test(part.$dynamicRef) && (Object(parts[target]) as Schema).$anchor === undefined;
    part.$ref ??= isDynamic ? part.$dynamicRef : target;
  }
  return parts;
}

function index(asked: URL, { text, url }: Remote.Fetched): SchemaFile {
  const schema = parseSchema(text, asked);
  prepare(schema);
  const parts = withDynamicAnchors(dereference(schema, undefined, url));
  const [base] = splitUri((typeof schema === "object" ? schema.__absolute_uri__ : undefined) ?? url.href);
  return { url, text, schema, base, parts };
}

/** The schemas that one validation reads: the first, and each that its references lead to. */
export class SchemaSet {
  /** Whether every reference that came up was followed. */
  isComplete = true;

  readonly lookup = new Proxy<Lookup>({}, { get: (found, uri: string) => (found[uri] ??= this.#resolve(uri)) });

  readonly #files: SchemaFile[] = [];
  readonly #access: Access;

  constructor(access: Access) {
    this.#access = access;
  }

  open({ url, inline }: Source): { schema: Schema | boolean; draft: SchemaDraft } {
    const [document, fragment] = splitUri(url.href);
    const schemaFile = this.#load({ url: new URL(document), inline });
    // Up to draft 7, the keywords beside a `$ref` do not count. `prepare` evens out the other differences.
    const isOld = typeof schemaFile.schema === "object" && /draft-0\d/u.test(String(schemaFile.schema.$schema));
    return { schema: this.#partOf(schemaFile, fragment), draft: isOld ? "7" : "2020-12" };
  }

  #read(source: Source): Remote.Fetched {
    if (source.inline) return { text: JSON.stringify(source.inline.schema), url: source.url };
    const { root } = this.#access;
    if (isRemote(source.url)) return loadRemote().fetchSchema(source.url, root);
    return { text: readSchemaFile(fileURLToPath(source.url), nameOf(source, root)), url: source.url };
  }

  #load(source: Source): SchemaFile {
    const read = this.#read(source);
    const key = source.url.href + (source.inline?.glob ?? "");
    const known = indexed.get(key);
    try {
      const schemaFile =
        known?.text === read.text && known.url.href === read.url.href ? known : index(source.url, read);
      indexed.set(key, schemaFile);
      this.#files.push(schemaFile);
      return schemaFile;
    } catch (error) {
      throw new SchemaError(
        `The schema ${nameOf(source, this.#access.root)} is broken: ${causeOf(error)}. Mend the schema.`,
        { cause: error },
      );
    }
  }

  #partOf({ url, base, parts }: SchemaFile, fragment: string): Schema | boolean {
    const part = parts[base + fragment];
    if (part !== undefined) return part;
    throw new SchemaError(
      `The schema ${nameOf({ url }, this.#access.root)} has nothing at "${fragment}". Correct the reference.`,
    );
  }

  /** Schemas that are published under an `$id` refer to their neighbours, which lie beside them on disk as well. */
  #neighbourAt(wanted: URL): URL | undefined {
    return this.#files
      .filter(({ url, base }) => url.protocol === "file:" && isRemote(wanted) && new URL(base).origin === wanted.origin)
      .map(({ url, base }) => new URL(`./${path.posix.relative(new URL(".", base).pathname, wanted.pathname)}`, url))
      .find((url) => ask("kind", fileURLToPath(url)) !== undefined);
  }

  #mayRead(url: URL): boolean {
    const [first] = this.#files;
    // A remote schema has no business with the user's files.
    return isRemote(url) ? this.#access.mayFetch : first !== undefined && isOnSameDisk(url, first.url);
  }

  #resolve(uri: string): Schema | boolean {
    const [document, fragment] = splitUri(uri);
    const part = this.#files
      .map(({ parts }) => parts[document + fragment])
      .find((candidate) => candidate !== undefined);
    if (part !== undefined) return part;

    const schemaFile = this.#files.find(
      ({ url, base }) => document === "" || url.href === document || base === document,
    );
    if (schemaFile) return this.#partOf(schemaFile, fragment);

    const url = this.#neighbourAt(new URL(document)) ?? new URL(document);
    if (this.#mayRead(url)) return this.#partOf(this.#load({ url }), fragment);
    this.isComplete = false;
    return true;
  }
}
