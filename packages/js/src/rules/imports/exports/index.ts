import type { Project, SourceFile } from "@linted/core";
import { findAny, isGenerated, lazy, memoize, relativeTo } from "@linted/core/internal";
import { filesAt, isUntracked } from "../resolver/files.js";
import { type Resolution, resolve } from "../resolver/index.js";
import { perView } from "../view.js";
import { recordOf } from "./record.js";
import type { ModuleRecord } from "./types.js";

/** A declaration file may export without saying so. */
const MODULE = /(?<!\.d|\.d\.\w+)\.(?:m?[jt]s|[jt]sx)$/u;

/** Signs of CommonJS, AMD and TypeScript's own forms. One in a comment only costs a finding. */
const OTHER_EXPORTS = /\bmodule(?:\.exports|\[)|\bexports(?:\.\w|\[|\s*[),=])|\bdefine\(|\bexport\s*(?:=|import\b)/u;

/** A bundler's plugin gives these other exports than they have. */
const REWRITTEN = /[./](?:worker|sharedworker|worklet|macro|preval|val|data)\.\w+$/u;
const GENERATED = /(?:^|[-_./])gen(?:erated)?_*[./]|(?:^|\/)(?:build|dist)\//u;

export interface Module extends ModuleRecord {
  /** Whether it may have other exports when it is loaded. */
  readonly isOpen: () => boolean;
  readonly starred: readonly (() => Resolution)[];
}

function isOpen(project: Project, file: SourceFile): boolean {
  const name = relativeTo(project.root, file.path);
  if (file.text.trim() === "" || OTHER_EXPORTS.test(file.text)) return true;
  return REWRITTEN.test(name) || GENERATED.test(name) || isGenerated(file);
}

/** Nothing, for a file that is no module of the project's, or cannot be read as one. */
export const moduleAt = perView((project, path): Module | undefined => {
  const text = MODULE.test(path) && !isUntracked(project, path) ? project.read(path) : undefined;
  const record = text === undefined ? undefined : recordOf({ path, text });
  if (text === undefined || !record) return undefined;
  const starred = record.stars.map((specifier) => lazy(() => resolve(project, specifier, path)));
  return { ...record, starred, isOpen: lazy(() => isOpen(project, { path, text })) };
});

function filesOf(project: Project, resolution: Resolution): string[] {
  return resolution.kind === "paths" ? resolution.targets.flatMap((target) => filesAt(project, target)) : [];
}

/** Asks only the likeliest file of each module, which nearly always settles it. */
function mayHold(project: Project, from: Resolution, name: string, seen: Set<string>): boolean {
  if (from.kind !== "paths" || from.file === undefined) return true;
  if (seen.has(from.file)) return false;
  seen.add(from.file);
  const module = moduleAt(project, from.file);
  if (!module || module.exports.has(name)) return true;
  return name !== "default" && findAny(module.starred, (star) => mayHold(project, star(), name, seen)) !== undefined;
}

const quickTestOf = perView((project, file) =>
  memoize((name: string) => mayHold(project, { kind: "paths", targets: [file], file }, name, new Set())),
);

/** Whether a first look finds the name, or finds that the module's exports cannot be known. */
export function mayExport(project: Project, file: string, name: string): boolean {
  return quickTestOf(project, file)(name);
}

/** All that any file behind an import exports, if that can be known. */
export function exportsBehind(project: Project, resolution: Resolution, followsStars: boolean): string[] | undefined {
  const names = new Set<string>();
  const seen = new Set<string>();
  function gather(from: Resolution, isStarred: boolean): boolean {
    const files = filesOf(project, from);
    const isKnown = (file: string): boolean => {
      if (seen.has(file)) return true;
      seen.add(file);
      const module = moduleAt(project, file);
      if (!module || module.isOpen()) return false;
      for (const name of module.exports) if (!isStarred || name !== "default") names.add(name);
      return !followsStars || module.starred.every((star) => gather(star(), true));
    };
    return files.length > 0 && files.every(isKnown);
  }
  return gather(resolution, false) ? [...names] : undefined;
}
