import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { digestOf, digestOfBytes } from "@linted/core/command";
import { projectAbove } from "../selection/setup.js";
import { orElse } from "./disk.js";

/** It goes up when the shape of a store changes. That of the tools is read before anything tells an upgrade. */
const FORMAT = 2;

/** One file of the cache. */
export interface Store<Content> {
  readonly read: () => Content | undefined;
  readonly write: (content: Content) => void;
}

/** The first line is the digest of the rest, so any damage makes an empty store. */
function read(file: string): Buffer | undefined {
  const bytes = orElse(Buffer.of(), () => fs.readFileSync(file));
  const end = bytes.indexOf("\n");
  const body = bytes.subarray(end + 1);
  return bytes.toString("utf8", 0, end) === digestOfBytes(body) ? body : undefined;
}

/** A reader sees the old store or the new one. Where it cannot be written, the next run only takes longer. */
function write(file: string, body: Buffer): void {
  const draft = `${file}.${randomUUID()}`;
  try {
    // The project may have had no node_modules, and so no reason to ignore one.
    const isNew = fs.mkdirSync(path.dirname(file), { recursive: true }) !== undefined;
    if (isNew) fs.writeFileSync(path.join(file, "../../.gitignore"), "*\n");
    fs.writeFileSync(draft, Buffer.concat([Buffer.from(`${digestOfBytes(body)}\n`), body]));
    fs.renameSync(draft, file);
  } catch {
    orElse(undefined, () => {
      fs.rmSync(draft, { force: true });
    });
  }
}

export function openStore<Content>(root: string, name: string, variant: unknown): Store<Content> {
  const file = path.join(
    projectAbove(root),
    "node_modules/.cache/linted/verdicts",
    `${name}-${digestOf(FORMAT, root, variant)}`,
  );
  return {
    read() {
      const body = read(file);
      return body && (JSON.parse(body.toString()) as Content);
    },
    write(content) {
      // A plugin may put anything in a message, even what JSON cannot hold.
      orElse(undefined, () => write(file, Buffer.from(JSON.stringify(content))));
    },
  };
}
