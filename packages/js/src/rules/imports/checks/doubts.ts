// Signs that a tool gives an import a meaning which we cannot read. They go by the text, since a sign too many only
// costs a finding, and they are looked for only where there would be one.
import path from "node:path";
import type { Project } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import { literally } from "@linted/core/references";
import type { Request } from "../requests.js";
import type { Paths } from "../resolver/index.js";
import { fieldsOf } from "../resolver/json.js";
import { packageAround } from "../resolver/packages.js";
import type { Importer } from "./check.js";

const TOOL_CONFIG = new RegExp(
  [
    String.raw`(?:^|/)(?:[^/]*\.conf(?:ig)?(?:\.[\w-]+)?\.(?:[cm]?[jt]s|json)|\.(?:babel|swc|umi)rc[^/]*`,
    String.raw`(?:build|config-overrides|esbuild|gatsby-node|gruntfile|gulpfile|rollup|rspack|vite|webpack)[^/]*\.[cm]?[jt]s`,
    String.raw`(?:\.storybook|\.vitepress|\.vuepress|build|configs?|webpack)/(?:webpack/)?[^/]+\.[cm]?[jt]s`,
    String.raw`import[-_]?map[^/]*|deno\.jsonc?)$`,
  ].join("|"),
  "iu",
);
const SPEAKS_OF_MODULES =
  /alias|external|extensions|imports|mapper|module(?:s|Prefix)|\bpin\b|remotes|replacement|resolve|virtual/iu;
const OWN_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'][^\n"']*["']/gu;
const MANIFEST_FIELDS = ["_moduleAliases", "alias", "aliasify", "browser", "browserify-shim", "jest"];

const DECLARATIONS = /\.d\.[cm]?ts$/u;
const AMBIENT_MODULE = /\bdeclare\s+module\s+["'](?<pattern>[^"'*][^"']*)["']/gu;

/** What the configs of bundlers and test runners say, without their own imports. */
const toolSettingsIn = memoizeWeakly(({ manifests, readAll }: Project) =>
  [
    ...[...readAll(TOOL_CONFIG).values()].filter((text) => SPEAKS_OF_MODULES.test(text)),
    ...manifests.map(({ fields }) => JSON.stringify(MANIFEST_FIELDS.map((field) => fields[field]))),
  ]
    .join("\n")
    .replaceAll(OWN_IMPORT, ""),
);

/** Whether a text has a name as a string, a key or the start of a pattern. */
export function mentions(text: string, name: string): boolean {
  const word = literally(name);
  return new RegExp(String.raw`["'\x60^]${word}(?:["'\x60$(]|\\?/["'(*.])|[\s{,]${word}:|alias\.${word}\b`, "u").test(
    text,
  );
}

export function isInToolSettings(project: Project, name: string): boolean {
  return mentions(toolSettingsIn(project), name);
}

/** A pattern such as `*.svg` gives a type to files, and makes none. */
const ambientModulesIn = memoizeWeakly(({ readAll }: Project) =>
  [...readAll(DECLARATIONS).values()]
    .flatMap((text) => [...text.matchAll(AMBIENT_MODULE)])
    .map(({ groups }) => new RegExp(`^${literally(groups?.pattern ?? "").replace(String.raw`\*`, ".*")}$`, "u")),
);

export function isAmbient({ specifier }: Request, { project }: Importer): boolean {
  return ambientModulesIn(project).some((pattern) => pattern.test(specifier));
}

/** A mock has exports of its own. */
export function isMocked({ specifier }: Request, { sourceCode: { text } }: Importer): boolean {
  const mock = new RegExp(String.raw`\.(?:doMock|mock|unstable_mockModule)\(\s*["']${literally(specifier)}["']`, "u");
  return mock.test(text);
}

export function isVirtualMock(request: Request, importer: Importer): boolean {
  return /\bvirtual:\s*true/u.test(importer.sourceCode.text) && isMocked(request, importer);
}

/** The `browser` field of a package.json may put another file in a file's place. */
function isReplaced(project: Project, target: string): boolean {
  const around = packageAround(project, path.dirname(target));
  const stemOf = (file: string): string => file.replace(/(?:[/\\]index)?(?:\.[cm]?js)?$/u, "");
  const replaced = Object.keys(fieldsOf(around?.fields.browser)).map((key) => path.resolve(around?.folder ?? "", key));
  return replaced.map(stemOf).includes(stemOf(target));
}

/** Whether a tool may have a narrower alias than the one that we followed. */
export function isRedirected({ specifier }: Request, { rest, targets }: Paths, { project }: Importer): boolean {
  if (targets.some((target) => isReplaced(project, target))) return true;
  if (rest === undefined) return false;
  const steps = specifier.split("/");
  const starts = steps.map((_, index) => steps.slice(0, index + 1).join("/"));
  const narrower = starts.filter((start) => start.length > specifier.length - rest.length);
  const isKey = (word: string): boolean =>
    new RegExp(String.raw`(?:find:\s*|set\()["']${word}["']|["'^]${word}(?:\$|/\*|/\(.*)?["']\s*:`, "u").test(
      toolSettingsIn(project),
    );
  return narrower.map(literally).some(isKey);
}
