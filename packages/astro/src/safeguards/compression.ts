import path from "node:path";
import { foldersUpFrom, type Project } from "@linted/core";
import { installedMajor, memoize, memoizeWeakly, relativeTo } from "@linted/core/internal";
import { childrenOf, type Node, syntaxKeysOf } from "@linted/js/internal";
import { parseTokens } from "@linted/ts/internal";

const FIRST_LIKE_JSX = 7;
const CONFIG_NAMES = ["mjs", "js", "ts", "mts", "cjs", "cts"].map((extension) => `astro.config.${extension}`);

/** Whether white space around a line break renders, as in HTML, or is dropped, as in JSX. */
export type Compression = "html" | "jsx";

function settingIn(node: Node): Node[] {
  const [key] = childrenOf(node, "key");
  if (node.type === "Property" && (key?.name ?? key?.value) === "compressHTML") return childrenOf(node, "value");
  return syntaxKeysOf(node).flatMap((field) => childrenOf(node, field).flatMap(settingIn));
}

/** A value that is worked out counts as HTML, under which a printer adds and drops no space. */
function configured(config: string): Compression | undefined {
  if (!config.includes("compressHTML")) return undefined;
  try {
    const [value] = settingIn(parseTokens({ path: "astro.config.ts", text: config }) as unknown as Node);
    return value && (value.value === "jsx" ? "jsx" : "html");
  } catch {
    return "html";
  }
}

function configAbove(folder: string, { read }: Project): string | undefined {
  const files = foldersUpFrom(folder).flatMap((above) => CONFIG_NAMES.map((name) => path.join(above, name)));
  return files.map((file) => read(file)).find((text) => text !== undefined);
}

/** That of the installed package, or else the lowest that the nearest manifest allows. */
function majorVersion(folder: string, project: Project): number {
  const declared = project.manifests.findLast(
    (own) => "astro" in own.dependencies && !relativeTo(path.join(project.root, own.folder), folder).startsWith(".."),
  )?.dependencies.astro;
  return Number(installedMajor("astro", folder, project) ?? /\d+/u.exec(String(declared))?.[0]);
}

const compressionIn = memoizeWeakly((project: Project) =>
  memoize(
    (folder: string): Compression =>
      configured(configAbove(folder, project) ?? "") ??
      (majorVersion(folder, project) >= FIRST_LIKE_JSX ? "jsx" : "html"),
  ),
);

/** How the project's Astro treats the white space of a component. */
export function compressionOf(file: string, project: Project): Compression {
  return compressionIn(project)(path.dirname(file));
}
