import { spawnSync } from "node:child_process";
import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { readText } from "../project/disk.js";
import { ask } from "../project/door.js";
import { causeOf, SchemaError } from "./schema-error.js";
import { nameOf, parseSchema } from "./sources.js";

const FRESH_FOR_MS = 24 * 60 * 60 * 1000;
const RETRY_AFTER_MS = 60_000;
const TIMEOUT_MS = 15_000;
const LARGEST_SCHEMA = 32_000_000;

export interface Fetched {
  readonly text: string;
  /** Where the redirects ended, which is where its references start. */
  readonly url: URL;
}

type Download = Fetched | { readonly failure: string };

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
  const [last = ""] = stdout.split("\n", 1);
  const text = stdout.slice(last.length + 1);
  return isSchemaText(text, url) ? { text, url: new URL(last) } : { failure: "the answer is not a schema" };
}

function redirectPathOf(copy: string): string {
  return `${copy}.url`;
}

function readCopy(file: string, url: URL): (Fetched & { readonly isFresh: boolean }) | undefined {
  try {
    const text = readFileSync(file, "utf8");
    const isFresh = Date.now() - statSync(file).mtimeMs < FRESH_FOR_MS;
    return isSchemaText(text, url) ? { text, url: new URL(readText(redirectPathOf(file)) ?? url), isFresh } : undefined;
  } catch {
    return undefined;
  }
}

function writeWhole(file: string, text: string): void {
  const draft = `${file}.${randomUUID()}`;
  writeFileSync(draft, text);
  renameSync(draft, file);
}

function keepCopy(file: string, asked: URL, { text, url }: Fetched): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    if (url.href === asked.href) rmSync(redirectPathOf(file), { force: true });
    else writeWhole(redirectPathOf(file), url.href);
    writeWhole(file, text);
  } catch {
    // A read-only project fetches again in the next run.
  }
}

function copyPathOf(url: URL, root: string): string {
  return path.join(root, "node_modules/.cache/linted/schemas", createHash("sha256").update(url.href).digest("hex"));
}

/** A copy serves for a day, and for longer while the server cannot be reached. */
export function fetchSchema(url: URL, root: string): Fetched {
  const file = copyPathOf(url, root);
  ask("download", file);
  const copy = readCopy(file, url);
  if (copy?.isFresh) return copy;

  let attempt = recent.get(file);
  if (!attempt || Date.now() - attempt.time > RETRY_AFTER_MS) {
    attempt = { download: download(url), time: Date.now() };
    recent.set(file, attempt);
    if ("text" in attempt.download) keepCopy(file, url, attempt.download);
  }
  if ("text" in attempt.download) return attempt.download;
  if (copy) return copy;
  const cure = "Check the address and the network, or save the schema in the project and name that file";
  throw new SchemaError(`The schema ${nameOf({ url }, root)} cannot be fetched: ${attempt.download.failure}. ${cure}.`);
}
