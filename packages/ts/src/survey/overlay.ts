import path from "node:path";
import type { PortableProgram, SourceFile } from "@linted/core";
import { compareVersions, indexAt } from "@linted/core/internal";
import { loadCompiler } from "../compiler.js";
import { DECLARATIONS } from "../files.js";
import { DEPRECATED, isOwn, withoutDeprecations } from "../programs/deprecations.js";
import { dialectOf, type Span, translatesToTsx, type Translation } from "../programs/dialects.js";
import { withSlashes } from "../programs/disk.js";
import { resolutionOf } from "../programs/options.js";
import { type Placement, readTsconfig, type Tsconfig } from "../programs/tsconfig.js";
import type { Module } from "./graph.js";
import type { Installed } from "./installed.js";
import type { Basis } from "./resolution.js";
import { rootsFor } from "./roots.js";
import type { Sources } from "./sources.js";
import { tsconfigText } from "./tsconfig-text.js";

const ts = loadCompiler();

/** Keeps a script's declarations out of the global scope. */
const AS_MODULE = "\nexport {};";

export type Entry = readonly [path: string, text: string];

export interface Program {
  readonly placement: Placement;
  readonly basis: Basis;
  readonly modules: ReadonlyMap<string, Module>;
  /** It takes long, so a compiler may start without it. */
  readonly findInstalled: () => Installed;
  /** Set once it is found. */
  installed?: Installed;
}

/** What a compiler must read in place of the disk to check some files of a program. */
export interface Overlay extends Pick<PortableProgram, "files" | "obstacle" | "originOf"> {
  readonly program: Program;
  readonly aliasOf: (file: string) => string;
  readonly texts: ReadonlyMap<string, string>;
  /** The program's tsconfig, under the given path. It is the smaller, the more is known of the installed packages. */
  readonly tsconfigAt: (file: string) => Entry[];
}

/**
 * `Card.svelte.ts` may be a real module, so a translation has a name that no project uses. A bundler resolves its
 * imports, so they need no extension, which Node's rules allow in CommonJS alone.
 */
function aliasIn({ basis }: Program, file: string, code = ""): string {
  const plain = ["node16", "nodenext"].includes(resolutionOf(basis.options)) ? "cts" : "ts";
  const extension = translatesToTsx(file, code) ? "tsx" : plain;
  return withSlashes(dialectOf(file) ? `${file}.linted.${extension}` : file);
}

function standInFor(tsconfig: string): string {
  return `${tsconfig}.linted.json`;
}

function referencesOf(tsconfig: Tsconfig | undefined): string[] {
  const files = tsconfig?.parsed.projectReferences?.map((reference) => ts.resolveProjectReferencePath(reference)) ?? [];
  return files.filter((file) => readTsconfig(file)).map(standInFor);
}

function referencedEntry(tsconfig: Tsconfig): Entry {
  const { options, fileNames } = tsconfig.parsed;
  const files = fileNames.filter((file) => !dialectOf(file));
  const folder = path.dirname(tsconfig.path);
  return [standInFor(tsconfig.path), tsconfigText({ folder, options, files, references: referencesOf(tsconfig) })];
}

/** The declarations through which imports of a dialect's files reach their translations. */
function declarationEntries(program: Program, aliasOf: (file: string) => string): Entry[] {
  const targets = [...program.modules.values()].flatMap(({ imports }) => imports);
  return [...targets, ...(program.installed?.components ?? [])].flatMap(({ file, declaration }): Entry[] => {
    if (declaration === undefined) return [];
    const specifier = JSON.stringify(aliasOf(file).replace(/tsx?$/u, "js"));
    return [[declaration, `export * from ${specifier};\nexport { default } from ${specifier};`]];
  });
}

function originIn(spans: readonly Span[], index: number): number | undefined {
  const span = spans[indexAt(spans, index, ([start]) => start)];
  if (!span) return undefined;
  const [start, length, origin] = span;
  return index < start + length ? origin + index - start : undefined;
}

/** Before TypeScript 5.5, these change types. */
const REMOVED_SWITCHES = ["keyofStringsOnly", "noStrictGenericChecks", "suppressImplicitAnyIndexErrors"];

function obstacleTo({ placement: { tsconfig, folder }, basis: { options } }: Program): string | undefined {
  const place = tsconfig?.path ?? folder;
  const removed = compareVersions(ts.version, "5.5") < 0 ? REMOVED_SWITCHES.find((name) => options[name]) : undefined;
  if (removed !== undefined) return `${place} sets ${removed}, which TypeScript 7 lacks`;
  if (resolutionOf(options) === "classic") {
    return `${place} resolves modules in the classic way, which TypeScript 7 cannot`;
  }
  if (process.versions.pnp !== undefined) return "it cannot read the packages of Yarn's Plug'n'Play";
  return folder.startsWith("//") ? `${place} is on a network share, where it finds no tsconfig` : undefined;
}

export function overlayOf(program: Program, files: readonly SourceFile[], sources: Sources): Overlay {
  const {
    placement: { tsconfig, folder, reason },
    basis,
    modules,
    installed: { components = [] } = {},
  } = program;
  const texts = new Map(files.map((file) => [withSlashes(file.path), file.text]));
  const translations = new Map<string, Translation>();
  for (const file of [...modules.keys(), ...components.map((target) => target.file)].filter(dialectOf)) {
    const translation = sources.translationOf(file, texts.get(file));
    if (translation) translations.set(file, translation);
  }

  const aliasOf = (file: string): string => aliasIn(program, file, translations.get(withSlashes(file))?.code);
  const hasCode = (file: string): boolean => !dialectOf(file) || translations.has(file);
  const isStray = (file: string): boolean =>
    reason !== "included" && reason !== "javascript" && !DECLARATIONS.test(file);
  const deprecating = [...modules.keys()].filter((file) => sources.sourceOf(file).deprecates && isOwn(file, folder));
  const codes: Entry[] = [
    ...deprecating.map((file): Entry => [file, sources.textOf(file)]),
    ...[...texts].map(([file, text]): Entry => [file, isStray(file) ? text + AS_MODULE : text]),
    ...[...translations].map(([file, { code }]): Entry => [aliasOf(file), code + AS_MODULE]),
  ];
  const entries: Entry[] = [
    ...basis.referenced.map(referencedEntry),
    ...declarationEntries(program, aliasOf),
    ...codes.map(([file, code]): Entry => [
      file,
      code.includes(DEPRECATED) && isOwn(file, folder) ? withoutDeprecations(code) : code,
    ]),
  ];

  function tsconfigAt(own: string): Entry[] {
    const { listed, imported } = rootsFor(new Set(texts.keys()), program);
    const importer = `${own}.globals.d.ts`;
    const imports = imported.filter(hasCode).map((file) => `import ${JSON.stringify(aliasOf(file))};`);
    const roots = [...listed.filter(hasCode).map(aliasOf), importer];
    return [
      [importer, imports.join("\n") + AS_MODULE],
      [own, tsconfigText({ folder, options: basis.options, files: roots, references: referencesOf(tsconfig) })],
    ];
  }

  return {
    files: files.map((file) => file.path).filter((file) => hasCode(withSlashes(file))),
    program,
    texts: new Map(entries),
    tsconfigAt,
    aliasOf,
    originOf(file, index) {
      const whole: Span = [0, texts.get(withSlashes(file))?.length ?? 0, 0];
      return originIn(translations.get(withSlashes(file))?.spans ?? [whole], index);
    },
    obstacle: obstacleTo(program),
  };
}
