// Any language can set a custom property, so the project is searched as text.
import type { Project } from "@linted/core";
import { lazy, memoizeWeakly } from "@linted/core/internal";
import { type Speller, spellerOf } from "./spelling.js";
import { OTHER_SOURCES, SHEETS } from "./sources.js";

const READ = /var\(\s*--[\w-]+/giu;
const MENTION =
  /(?<before>(?:setProperty\(\s*["'`]|@property\s+)?)(?<![\w&}-])(?<name>--[\w-]+)(?<after>["'`]?\]?\s*[:=])?/gu;
/** A name that is put together from parts, as in `--${key}`, or from the keys of an object. */
const COMPOSED = /(?<![\w&}-])--[\w-]*(?:[#$@]?\{|["'`]\s*\+)|define:vars/u;

interface Sources {
  /** The names that stand anywhere but in a `var()`. */
  readonly mentioned: ReadonlySet<string>;
  /** It knows those of them that are given a value. */
  readonly spell: Speller;
  readonly composes: boolean;
  /** All that a composed name could be made of. */
  readonly words: () => ReadonlySet<string>;
}

function read(project: Project, files: RegExp): Sources {
  const texts = [...project.readAll(files).values()].map((text) => text.replaceAll(READ, ""));
  const mentions = texts.flatMap((text) => (text.includes("--") ? [...text.matchAll(MENTION)] : []));
  const namesIn = (matches: typeof mentions): Set<string> => new Set(matches.map(({ groups }) => groups?.name ?? ""));
  const setters = mentions.filter(({ groups }) => Boolean(groups?.before) || Boolean(groups?.after));
  return {
    mentioned: namesIn(mentions),
    spell: spellerOf([...namesIn(setters)]),
    composes: texts.some((text) => COMPOSED.test(text)),
    words: lazy(() => new Set(texts.flatMap((text) => [...text.split(/\W+/u), ...text.split(/[^\w-]+/u)]))),
  };
}

function judge(names: readonly string[], own: readonly string[], sources: readonly Sources[]): Map<string, string> {
  const spellers = [spellerOf(own), ...sources.map(({ spell }) => spell)];
  const mayBeComposed = (part: string): boolean =>
    sources.some(({ composes }) => composes) && sources.some(({ words }) => words().has(part));

  const meant = new Map<string, string>();
  for (const name of names) {
    if (!/^--[\w-]+$/u.test(name) || sources.some(({ mentioned }) => mentioned.has(name))) continue;
    const [slip] = spellers.flatMap((spell) => spell(name) ?? []);
    if (slip && !mayBeComposed(slip.part)) meant.set(name, slip.meant);
  }
  return meant;
}

const sheetsOf = memoizeWeakly((project: Project) => read(project, SHEETS));
const othersOf = memoizeWeakly((project: Project) => read(project, OTHER_SOURCES));

/** For each name that nothing sets and that looks misspelt, the name that is most likely meant. */
export function misspellingsAmong(
  names: readonly string[],
  own: readonly string[],
  project: Project,
): Map<string, string> {
  // Most names end here, and then the verdict does not rest on the scripts.
  const open = names.filter((name) => !sheetsOf(project).mentioned.has(name));
  const meant = open.length > 0 ? judge(open, own, [sheetsOf(project), othersOf(project)]) : new Map<string, string>();
  // An editor's process outlives what is kept, so the disk confirms each finding.
  return meant.size > 0 ? judge([...meant.keys()], own, [read(project, SHEETS), read(project, OTHER_SOURCES)]) : meant;
}
