import { spawnSync } from "node:child_process";
import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { causeOf, SchemaError } from "./schema-error.js";
import { nameOf, parseSchema } from "./sources.js";

const FRESH_FOR_MS = 24 * 60 * 60 * 1000;
const RETRY_AFTER_MS = 60_000;
const TIMEOUT_MS = 15_000;
const LARGEST_SCHEMA = 32_000_000;

type Download = { readonly failure: string } | { readonly text: string };

/** So that a server that is down costs one wait, and not one for each file. */
const recent = new Map<string, { readonly time: number; readonly download: Download }>();

function isSchemaText(text: string, url: URL): boolean {
  try {
    const parsed = parseSchema(text, url);
    return typeof parsed === "boolean" || (typeof parsed === "object" && parsed !== null);
  } catch {
    return false;
  }
}

/** Rules are synchronous, so a child process does the waiting. */
function download(url: URL): Download {
  const script = fileURLToPath(new URL("download.js", import.meta.url));
  const options = { input: url.href, encoding: "utf8", timeout: TIMEOUT_MS, maxBuffer: LARGEST_SCHEMA } as const;
  const { error, status, stdout } = spawnSync(process.execPath, [script], options);
  if (error) return { failure: "the answer took too long, or was too large" };
  if (status !== 0) return { failure: causeOf(stdout) };
  return isSchemaText(stdout, url) ? { text: stdout } : { failure: "the answer is not a schema" };
}

function readCopy(file: string, url: URL): { readonly text: string; readonly isFresh: boolean } | undefined {
  try {
    const text = readFileSync(file, "utf8");
    return isSchemaText(text, url) ? { text, isFresh: Date.now() - statSync(file).mtimeMs < FRESH_FOR_MS } : undefined;
  } catch {
    return undefined;
  }
}

function keepCopy(file: string, text: string): void {
  try {
    const draft = `${file}.${randomUUID()}`;
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, file);
  } catch {
    // A read-only project fetches again in the next run.
  }
}

export function copyPathOf(url: URL, root: string): string {
  return path.join(root, "node_modules/.cache/linted/schemas", createHash("sha256").update(url.href).digest("hex"));
}

/** The text of a remote schema. A copy serves for a day, and for longer while the server cannot be reached. */
export function fetchSchema(url: URL, root: string): string {
  const file = copyPathOf(url, root);
  const copy = readCopy(file, url);
  if (copy?.isFresh) return copy.text;

  let attempt = recent.get(file);
  if (!attempt || Date.now() - attempt.time > RETRY_AFTER_MS) {
    attempt = { download: download(url), time: Date.now() };
    recent.set(file, attempt);
    if ("text" in attempt.download) keepCopy(file, attempt.download.text);
  }
  if ("text" in attempt.download) return attempt.download.text;
  if (copy) return copy.text;
  const cure = "Check the address and the network, or save the schema in the project and name that file";
  throw new SchemaError(`The schema ${nameOf({ url }, root)} cannot be fetched: ${attempt.download.failure}. ${cure}.`);
}
