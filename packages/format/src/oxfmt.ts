import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Project } from "@linted/core";
import { memoize, memoizeWeakly, requirePeers } from "@linted/core/internal";
import type * as Oxfmt from "oxfmt";

const PEERS = { oxfmt: "0.83" };

/** The options as oxfmt takes them. */
export type Options = Readonly<Record<string, unknown>>;

export type Printed = { readonly code: string } | { readonly error: string };

export type Print = (name: string, text: string, options: Options) => Promise<Printed>;

/** The copy that came with us is the one that was tested. Where it was left out, the project's serves. */
export const oxfmtEntry: (project: Project) => string = memoizeWeakly((project) => {
  try {
    return createRequire(import.meta.url).resolve("oxfmt");
  } catch {
    requirePeers(import.meta.url, project, PEERS, 'format: "prettier"');
    return createRequire(path.join(project.root, "package.json")).resolve("oxfmt");
  }
});

export const printerAt: (entry: string) => Print = memoize((entry) => {
  const loading = import(pathToFileURL(entry).href) as Promise<typeof Oxfmt>;
  return async (name, text, options) => {
    const {
      code,
      errors: [error],
    } = await (await loading).format(name, text, options);
    return error ? { error: error.message } : { code };
  };
});
