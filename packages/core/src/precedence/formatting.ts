import type { Context } from "../context.js";
import { EVERY_FILE } from "../globs/endings.js";
import { difference, type FileSet, intersection, matching, union } from "../globs/file-set.js";
import { inFolder, normalizeGlob, selectAny } from "../globs/user-globs.js";
import {
  DEFAULT_FORMAT,
  type FormatOptions,
  type FullFormat,
  mergedFormat,
  scopeFormat,
  sharedFormat,
} from "../options/format.js";
import type { IndentSection } from "../project/editorconfig.js";
import type { Stack } from "./stacks.js";

/** Files whose format is not the project's. */
interface Variant {
  readonly name: string;
  readonly format: FullFormat;
  readonly files: FileSet;
  readonly isFromEditorconfig: boolean;
}

interface ScopeVariant extends Variant {
  readonly hasOwnIndent: boolean;
}

export interface Formatting {
  readonly format: FullFormat;
  /** The files where layout rules stay off. */
  readonly exempt: FileSet;
  /** Where a scope has keys of its own, or `.editorconfig` gives another indent. No two share a file. */
  readonly variants: readonly Variant[];
}

type Property = Exclude<keyof IndentSection, "globs">;

/** The files for which the last section that sets the property gives it this value. */
function filesWhere(sections: readonly IndentSection[], property: Property, value: string): FileSet {
  return sections
    .filter((section) => section[property] !== undefined)
    .reduce<FileSet>(
      (files, section) => (section[property] === value ? union : difference)(files, matching(section.globs)),
      [],
    );
}

function indentVariants(sections: readonly IndentSection[], format: FullFormat): Variant[] {
  const tabbed = filesWhere(sections, "style", "tab");
  const asWideAsTabs = filesWhere(sections, "size", "tab");
  const given = sections.flatMap(({ size = "", tabWidth = "" }) => (asWideAsTabs.length > 0 ? [size, tabWidth] : size));
  const sizes = new Set(given.filter((size) => /^[1-9]\d?$/u.test(size)));

  function filesOfSize(size: string): FileSet {
    const byTabWidth = intersection(asWideAsTabs, filesWhere(sections, "tabWidth", size));
    return difference(union(filesWhere(sections, "size", size), byTabWidth), tabbed);
  }
  function indented(indent: FullFormat["indent"], files: FileSet): Variant {
    return { name: `indent-${indent}`, format: { ...format, indent }, files, isFromEditorconfig: true };
  }
  return [indented("tab", tabbed), ...[...sizes].map((size) => indented(Number(size), filesOfSize(size)))];
}

/** The scopes that have keys of their own, each with the files of which it is the highest. */
function scopeVariants(options: FormatOptions, stacks: readonly Stack[], shared: FullFormat): ScopeVariant[] {
  const named = stacks
    .map((stack) => ({ stack, own: scopeFormat(options, stack.scope.name) }))
    .filter(({ own }) => Object.keys(own).length > 0);
  return named.map(({ stack, own }, index) => ({
    name: `in-${stack.scope.name}`,
    format: mergedFormat(shared, own),
    files: difference(stack.reached, ...named.slice(index + 1).map((higher) => higher.stack.reached)),
    isFromEditorconfig: false,
    hasOwnIndent: own.indent !== undefined,
  }));
}

function variantsOf(
  options: FormatOptions,
  stacks: readonly Stack[],
  sections: readonly IndentSection[],
  shared: FullFormat,
): Variant[] {
  const heeded = options.indent === undefined ? sections : [];
  const ofScopes = scopeVariants(options, stacks, shared);
  const outsideScopes = indentVariants(heeded, shared).map((variant) => ({
    ...variant,
    files: difference(variant.files, ...ofScopes.map(({ files }) => files)),
  }));
  const insideScopes = ofScopes.flatMap(({ hasOwnIndent, ...scope }) => {
    const byIndent = indentVariants(hasOwnIndent ? [] : heeded, scope.format).map((variant) => ({
      ...variant,
      name: `${scope.name}-${variant.name}`,
      files: intersection(scope.files, variant.files),
    }));
    return [{ ...scope, files: difference(scope.files, ...byIndent.map(({ files }) => files)) }, ...byIndent];
  });
  return [...outsideScopes, ...insideScopes].filter(({ files }) => files.length > 0);
}

export function formattingOf({ project, settings: { format: given } }: Context, stacks: readonly Stack[]): Formatting {
  if (given === false || given === "prettier") {
    return { format: DEFAULT_FORMAT, exempt: matching([EVERY_FILE]), variants: [] };
  }
  const format = { ...DEFAULT_FORMAT, ...sharedFormat(given ?? {}) };
  const ignores = [given?.ignores ?? []].flat().map((glob) => normalizeGlob(glob, project.root));
  return {
    format,
    exempt: given ? selectAny(ignores) : matching(project.formatters.map(({ folder }) => inFolder(folder))),
    variants: variantsOf(given ?? {}, stacks, project.indentSections, format),
  };
}
