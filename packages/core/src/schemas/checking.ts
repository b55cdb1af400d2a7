import path from "node:path";
import { pathToFileURL } from "node:url";
import { validate } from "@cfworker/json-schema";
import type { AST } from "eslint";
import { loadMinimatch } from "../globs/matches.js";
import { normalizeGlob } from "../globs/user-globs.js";
import { publishDependency } from "./dependencies.js";
import { type Fault, faultsOf } from "./faults.js";
import { Library } from "./schema-set.js";
import { causeOf, SchemaError } from "./schema-error.js";
import { isOnSameDisk, isRemote, nameOf, type Source } from "./sources.js";
import type { DataDocument, SchemaSettings } from "./types.js";

const FILE_START: AST.Range = [0, 0];
/** One letter before the colon is a Windows drive. */
const SCHEME = /^[a-z][a-z\d+.-]+:/iu;

interface Finding {
  readonly range: AST.Range;
  readonly problem: string;
}

/** A schema that a document has to fit. */
interface Demand extends Source {
  readonly mayFetch: boolean;
  /** Where to say that the schema cannot be used. */
  readonly range: AST.Range;
}

function toUrl(reference: string, folder: string): URL {
  if (SCHEME.test(reference) && URL.canParse(reference)) return new URL(reference);
  const [, file = "", fragment = ""] = /^(.*?)(#(?:\/.*|[\w-]*))?$/su.exec(reference) ?? [];
  return new URL(fragment, pathToFileURL(path.resolve(folder, file.replaceAll("\\", "/"))));
}

function givenFor(file: string, { root, byGlob, remote }: SchemaSettings): Demand[] {
  const relative = path.relative(root, file).replaceAll(path.sep, "/");
  return byGlob
    .filter(([glob]) => loadMinimatch().minimatch(relative, normalizeGlob(glob, root).replace(/\/?$/u, "{,/**}"), { dot: true }))
    .map(([glob, schema]): Demand => {
      if (typeof schema !== "string") return { url: pathToFileURL(`${root}/`), inline: { glob, schema }, mayFetch: remote, range: FILE_START };
      const url = toUrl(schema, root);
      return { url, mayFetch: remote || isRemote(url), range: FILE_START };
    })
    // A schema often lies among the files that it describes.
    .filter(({ url }) => url.href !== pathToFileURL(file).href);
}

function declaredBy({ declared }: DataDocument, file: string, { remote }: SchemaSettings): Demand[] {
  if (!declared || /^(?:#|$)/u.test(declared.reference)) return [];
  const url = toUrl(declared.reference, path.dirname(file));
  // Other schemes, such as `vscode:`, name schemas that live inside a tool.
  return isOnSameDisk(url, pathToFileURL(file)) || (remote && isRemote(url)) ? [{ url, mayFetch: remote, range: declared.range }] : [];
}

function faultsIn(data: unknown, demand: Demand, file: string, root: string): Fault[] {
  const library = new Library({
    root,
    mayFetch: demand.mayFetch,
    onRead(dependency) {
      publishDependency(file, dependency);
    },
  });
  try {
    const { schema, draft } = library.open(demand);
    const { errors } = validate(data, schema, draft, library.lookup, false);
    // A part that was not fetched accepts anything, so a match with it proves nothing.
    return faultsOf(errors, schema, library.lookup).filter(fault => library.isComplete || !fault.restsOnMatch);
  } catch (error) {
    if (error instanceof SchemaError) throw error;
    const cause = error instanceof RangeError ? "its references go round in a circle" : causeOf(error);
    throw new SchemaError(`The schema ${nameOf(demand, root)} cannot be applied: ${cause}. Mend the schema.`, { cause: error });
  }
}

function checkDocument(document: DataDocument, demand: Demand, file: string, root: string): Finding[] {
  try {
    return faultsIn(document.read(), demand, file, root).flatMap((fault) => {
      const range = document.locate(fault);
      return range ? [{ range, problem: fault.problem }] : [];
    });
  } catch (error) {
    return [{ range: demand.range, problem: `${causeOf(error)}.` }];
  }
}

/** Checks a file's documents against the schemas that they name, and those that the options give to the file. */
export function check(file: string, documents: readonly DataDocument[], settings: SchemaSettings): Finding[] {
  const given = givenFor(file, settings);
  const findings = documents.flatMap((document) => {
    const declared = declaredBy(document, file, settings);
    const demands = [...declared, ...given.filter(({ url }) => url.href !== declared[0]?.url.href)];
    return demands.flatMap(demand => checkDocument(document, demand, file, settings.root));
  });
  return [...new Map(findings.map(finding => [JSON.stringify(finding), finding])).values()];
}
