import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { ESLint } from "eslint";
import { projectAbove } from "../selection/setup.js";
import { digestOf, digestOfBytes } from "./digest.js";
import { orElse, type STAMPS } from "./disk.js";

export interface Verdict extends Pick<ESLint.LintResult, "messages" | "suppressedMessages" | "usedDeprecatedRules"> {
  /** Covers the file's text, its config and the tools. */
  readonly key: string;
  /** The digest of the types that the file can see, if it is linted with them. */
  readonly types?: string;
  /** The digest of each other file that a rule has read, such as a schema. */
  readonly dependencies: Readonly<Record<string, string>>;
  readonly notices: readonly string[];
}

/** The digests of types take a compiler to work out. They hold for as long as the stamps of all their inputs do. */
export interface TypeMemo {
  readonly key: string;
  readonly stamps: Readonly<Record<keyof typeof STAMPS, Readonly<Record<string, string>>>>;
  readonly digests: Readonly<Record<string, string>>;
}

export interface Store {
  readonly verdicts: Readonly<Record<string, Verdict>>;
  readonly types?: TypeMemo;
}

/** Calls that would keep overturning each other's verdicts have a file each. */
export function storePathOf(root: string, variant: unknown): string {
  return path.join(projectAbove(root), "node_modules/.cache/linted/verdicts", digestOf(root, variant));
}

/** The first line is the digest of the rest, so any damage makes an empty store. */
export function readStore(file: string): Store {
  const [digest, body = ""] = orElse("", () => fs.readFileSync(file, "utf8")).split("\n");
  return digest === digestOfBytes(body) ? JSON.parse(body) as Store : { verdicts: {} };
}

/** A reader sees the old store or the new one. Where it cannot be written, the next run only takes longer. */
export function writeStore(file: string, store: Store): void {
  const draft = `${file}.${randomUUID()}`;
  try {
    const body = JSON.stringify(store);
    // The project may have had no node_modules, and so no reason to ignore one.
    if (fs.mkdirSync(path.dirname(file), { recursive: true }) !== undefined) fs.writeFileSync(path.join(file, "../../.gitignore"), "*\n");
    fs.writeFileSync(draft, `${digestOfBytes(body)}\n${body}`);
    fs.renameSync(draft, file);
  } catch {
    orElse(undefined, () => {
      fs.rmSync(draft, { force: true });
    });
  }
}
