import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { projectAbove } from "../selection/setup.js";
import { digestOf, digestOfBytes } from "./digest.js";
import { orElse } from "./disk.js";

/** One file of the cache. */
export interface Store<Content> {
  readonly read: () => Content | undefined;
  readonly write: (content: Content) => void;
}

/** The first line is the digest of the rest, so any damage makes an empty store. */
function read(file: string): unknown {
  const [digest, body = ""] = orElse("", () => fs.readFileSync(file, "utf8")).split("\n");
  return digest === digestOfBytes(body) ? JSON.parse(body) : undefined;
}

/** A reader sees the old store or the new one. Where it cannot be written, the next run only takes longer. */
function write(file: string, content: unknown): void {
  const draft = `${file}.${randomUUID()}`;
  try {
    const body = JSON.stringify(content);
    // The project may have had no node_modules, and so no reason to ignore one.
    const isNew = fs.mkdirSync(path.dirname(file), { recursive: true }) !== undefined;
    if (isNew) fs.writeFileSync(path.join(file, "../../.gitignore"), "*\n");
    fs.writeFileSync(draft, `${digestOfBytes(body)}\n${body}`);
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
    `${name}-${digestOf(root, variant)}`,
  );
  return {
    read: () => read(file) as Content | undefined,
    write(content) {
      write(file, content);
    },
  };
}
