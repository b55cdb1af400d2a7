import type { Remember, TypeInputs } from "@linted/core";
import { createRecorder, type Recorder } from "./inputs.js";
import { createLinker, type Linker } from "./links.js";
import { emptyOutline } from "./outline.js";
import type { Basis, Target } from "./resolution.js";
import { hashOf, type Sources } from "./sources.js";

/** All that a program takes from installed packages. They seldom change, so they count as one whole. */
export interface Installed {
  readonly digest: string;
  readonly ambientModules: readonly string[];
  /** The files that may declare something for those that do not import them. */
  readonly globalFiles: readonly string[];
  /** Where their imports lead to components, which need translations. */
  readonly components: readonly Target[];
  readonly inputs: Readonly<Record<keyof TypeInputs, readonly string[]>>;
}

/** Programs that resolve imports alike share one. */
interface Walker extends Linker {
  readonly disk: Recorder;
}

function createWalker(basis: Basis, sources: Sources): Walker {
  const disk = createRecorder();
  return { ...createLinker(basis, disk, sources), disk };
}

function walk(entries: readonly string[], { disk, formatOf, linksOf }: Walker, sources: Sources): Installed {
  const files = new Set(entries);
  const parts: string[] = [];
  const ambientModules: string[] = [];
  const globalFiles = new Set<string>();
  const components: Target[] = [];
  for (const file of files) {
    const { digest, outline = emptyOutline() } = sources.installedSourceOf(file);
    parts.push(file, digest, String(formatOf(file)));
    ambientModules.push(...outline.ambientModules);
    if (outline.declaresGlobals) globalFiles.add(file);
    for (const { target } of linksOf(file, outline)) {
      parts.push(target?.file ?? "");
      if (!target) continue;
      files.add(target.file);
      if (target.declaration !== undefined) components.push(target);
    }
  }
  disk.note("read", [...files]);
  const inputs = { read: [...disk.read], probed: [...disk.probed], listed: [...disk.listed] };
  return { digest: hashOf(parts.join("\0")), ambientModules, globalFiles: [...globalFiles], components, inputs };
}

/** Follows the imports of installed packages, unless an earlier run has and none of their files has changed. */
export function installedFinder(
  disk: Recorder,
  sources: Sources,
  remember: Remember,
): (name: string, basis: Basis, entries: readonly string[]) => Installed {
  const walkers = new Map<string, Walker>();

  function walkerFor(key: string, basis: Basis): Walker {
    const walker = walkers.get(key) ?? createWalker(basis, sources);
    walkers.set(key, walker);
    return walker;
  }

  return (name, basis, entries) => {
    const references = basis.referenced.map(({ parsed }) => [parsed.options, parsed.fileNames]);
    const key = hashOf(basis.folder, basis.options, references);
    const workOut = (): Installed => walk(entries, walkerFor(key, basis), sources);
    const installed = remember(`installed ${name}`, hashOf(key, entries), workOut, ({ inputs }) => inputs);
    for (const kind of ["read", "probed", "listed"] as const) disk.note(kind, installed.inputs[kind]);
    return installed;
  };
}
