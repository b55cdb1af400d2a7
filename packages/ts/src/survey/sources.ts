import { createHash } from "node:crypto";
import fs from "node:fs";
import type { Project, Remember, SourceFile } from "@linted/core";
import { readText, stampOf } from "@linted/core/disk";
import { memoize } from "@linted/core/internal";
import { DECLARATIONS } from "../files.js";
import { DEPRECATED } from "../programs/deprecations.js";
import { dialectOf, translatesToTsx, type Translation } from "../programs/dialects.js";
import { isInstalled } from "../programs/disk.js";
import { withoutDocs } from "../programs/sources.js";
import type { Recorder } from "./inputs.js";
import { emptyOutline, type Outline, outlineOf } from "./outline.js";
import { scannedOutline } from "./scan.js";

/** What a saved file holds, whichever program it is in. */
export interface Source {
  readonly digest: string;
  /** Left out where the file does not parse. */
  readonly outline?: Outline;
  readonly deprecates?: boolean;
}

export interface Sources {
  readonly sourceOf: (file: string) => Source;
  /** The same for a file that is reached through an installed package. */
  readonly installedSourceOf: (file: string) => Source;
  readonly textOf: (file: string) => string;
  /** Of a dialect's file, if it has TypeScript: of the given text, or else of the saved one. */
  readonly translationOf: (file: string, text?: string) => Translation | undefined;
}

export function hashOf(...parts: readonly unknown[]): string {
  const hash = createHash("sha1");
  for (const part of parts) hash.update(typeof part === "string" ? part : JSON.stringify(part)).update("\0");
  return hash.digest("base64url");
}

function translate(file: SourceFile, project: Project): Translation | undefined {
  const dialect = dialectOf(file.path);
  if (dialect?.translateWithSpans) return dialect.translateWithSpans(file, project);
  const code = dialect?.translate(file, project);
  return code === undefined ? undefined : { code, spans: [] };
}

/** Reads and translates each file once, and not again in later runs while it stays as it is. */
export function createSources(project: Project, disk: Recorder, remember: Remember): Sources {
  const textOf = (path: string): string => disk.readFile(path) ?? "";

  function translationOf(path: string, text = textOf(path)): Translation | undefined {
    return remember(`translation ${path}`, hashOf(text), () => translate({ path, text }, project));
  }

  function read(path: string): Source {
    if (path.endsWith(".json")) return { digest: hashOf(textOf(path)), outline: emptyOutline() };
    if (!dialectOf(path)) {
      const text = textOf(path);
      return { digest: hashOf(text), outline: outlineOf({ path, text }), deprecates: text.includes(DEPRECATED) };
    }
    const code = translationOf(path)?.code ?? "";
    const text = `${code}\nexport {};`;
    const extension = translatesToTsx(path, code) ? "tsx" : "ts";
    return { digest: hashOf(text), outline: outlineOf({ path: `${path}.${extension}`, text }) };
  }

  const sourceOf = memoize((file: string) => {
    disk.note("read", [file]);
    return remember(`source ${file}`, stampOf(fs.statSync(file, { throwIfNoEntry: false })), () => read(file));
  });

  const installedSourceOf = memoize((file: string): Source => {
    if (!isInstalled(file) || !DECLARATIONS.test(file)) return sourceOf(file);
    const text = withoutDocs(readText(file) ?? "");
    return { digest: hashOf(text), outline: scannedOutline(text) };
  });

  return { textOf, translationOf, sourceOf, installedSourceOf };
}
