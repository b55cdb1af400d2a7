import path from "node:path";
import { pathToFileURL } from "node:url";
import { validate } from "@cfworker/json-schema";
import type { AST } from "eslint";
import { matchesGlobs } from "../globs/matches.js";
import { type Fault, faultsOf } from "./faults.js";
import { SchemaSet } from "./schema-set.js";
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
interface Requirement extends Source {
  readonly mayFetch: boolean;
  /** Where to say that the schema cannot be used. */
  readonly range: AST.Range;
}

function toUrl(reference: string, folder: string): URL {
  if (SCHEME.test(reference) && URL.canParse(reference)) return new URL(reference);
  const [, file = "", fragment = ""] = /^(.*?)(#(?:\/.*|[\w-]*))?$/su.exec(reference) ?? [];
  return new URL(fragment, pathToFileURL(path.resolve(folder, file.replaceAll("\\", "/"))));
}

/** Any glob may name a folder, and one that is negated names all else. */
function withFolder(glob: string): string[] {
  const globs = [glob, `${glob.replace(/\/$/u, "")}/**`];
  return glob.startsWith("!") ? ["**", ...globs] : globs;
}

function givenFor(file: string, { root, byGlob, remote }: SchemaSettings): Requirement[] {
  return (
    byGlob
      .filter(([glob]) => matchesGlobs(file, withFolder(glob), root))
      .map(([glob, schema]): Requirement => {
        if (typeof schema !== "string") {
          return { url: pathToFileURL(`${root}/`), inline: { glob, schema }, mayFetch: remote, range: FILE_START };
        }
        const url = toUrl(schema, root);
        return { url, mayFetch: remote || isRemote(url), range: FILE_START };
      })
      // A schema often lies among the files that it describes.
      .filter(({ url }) => url.href !== pathToFileURL(file).href)
  );
}

function declaredBy({ declared }: DataDocument, file: string, { remote }: SchemaSettings): Requirement[] {
  if (!declared || /^(?:#|$)/u.test(declared.reference)) return [];
  const url = toUrl(declared.reference, path.dirname(file));
  // Other schemes, such as `vscode:`, name schemas that live inside a tool.
  return isOnSameDisk(url, pathToFileURL(file)) || (remote && isRemote(url))
    ? [{ url, mayFetch: remote, range: declared.range }]
    : [];
}

function faultsIn(data: unknown, requirement: Requirement, root: string): Fault[] {
  const schemas = new SchemaSet({ root, mayFetch: requirement.mayFetch });
  try {
    const { schema, draft } = schemas.open(requirement);
    const { errors } = validate(data, schema, draft, schemas.lookup, false);
    // A part that was not fetched accepts anything, so a match with it proves nothing.
    return faultsOf(errors, schema, schemas.lookup).filter((fault) => schemas.isComplete || !fault.restsOnMatch);
  } catch (error) {
    if (error instanceof SchemaError) throw error;
    const cause = error instanceof RangeError ? "its references go round in a circle" : causeOf(error);
    throw new SchemaError(`The schema ${nameOf(requirement, root)} cannot be applied: ${cause}. Mend the schema.`, {
      cause: error,
    });
  }
}

function checkDocument(document: DataDocument, requirement: Requirement, root: string): Finding[] {
  try {
    return faultsIn(document.read(), requirement, root).flatMap((fault) => {
      const range = document.locate(fault);
      return range ? [{ range, problem: fault.problem }] : [];
    });
  } catch (error) {
    return [{ range: requirement.range, problem: `${causeOf(error)}.` }];
  }
}

/** Checks a file's documents against the schemas that they name, and those that the options give to the file. */
export function check(file: string, documents: readonly DataDocument[], settings: SchemaSettings): Finding[] {
  const given = givenFor(file, settings);
  const findings = documents.flatMap((document) => {
    const declared = declaredBy(document, file, settings);
    const requirements = [...declared, ...given.filter(({ url }) => url.href !== declared[0]?.url.href)];
    return requirements.flatMap((requirement) => checkDocument(document, requirement, settings.root));
  });
  return [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()];
}
