import { EVERY_FILE } from "../globs/endings.js";
import { difference, type FileSet, intersection, matching, union } from "../globs/file-set.js";
import { inFolder } from "../globs/user-globs.js";
import { DEFAULT_FORMAT, type Format } from "../options/format.js";
import type { IndentSection } from "../project/editorconfig.js";
import type { Context } from "../scope.js";

export interface Formatting {
  readonly format: Format;
  /** The files where layout rules stay off. */
  readonly exempt: FileSet;
  /** The files that `.editorconfig` gives another indent. */
  readonly variants: readonly { readonly format: Format; readonly files: FileSet }[];
}

type Property = Exclude<keyof IndentSection, "globs">;

/** The files for which the last section that sets the property gives it this value. */
function filesWhere(sections: readonly IndentSection[], property: Property, value: string): FileSet {
  return sections
    .filter(section => section[property] !== undefined)
    .reduce<FileSet>((files, section) => (section[property] === value ? union : difference)(files, matching(section.globs)), []);
}

function indentVariants(sections: readonly IndentSection[], format: Format): Formatting["variants"] {
  const tabbed = filesWhere(sections, "style", "tab");
  const asWideAsTabs = filesWhere(sections, "size", "tab");
  const given = sections.flatMap(({ size = "", tabWidth = "" }) => (asWideAsTabs.length > 0 ? [size, tabWidth] : size));
  const sizes = new Set(given.filter(size => /^[1-9]\d?$/u.test(size)));

  function filesOfSize(size: string): FileSet {
    const byTabWidth = intersection(asWideAsTabs, filesWhere(sections, "tabWidth", size));
    return difference(union(filesWhere(sections, "size", size), byTabWidth), tabbed);
  }
  return [
    { format: { ...format, indent: "tab" }, files: tabbed },
    ...[...sizes].map(size => ({ format: { ...format, indent: Number(size) }, files: filesOfSize(size) })),
  ];
}

export function formattingOf({ project, settings: { format: given } }: Context): Formatting {
  if (given === false || given === "prettier") return { format: DEFAULT_FORMAT, exempt: matching([EVERY_FILE]), variants: [] };
  const { indent = DEFAULT_FORMAT.indent, quotes = DEFAULT_FORMAT.quotes, semi = DEFAULT_FORMAT.semi } = given ?? {};
  const format = { indent, quotes, semi };
  return {
    format,
    exempt: given ? [] : matching(project.formatters.map(({ folder }) => inFolder(folder))),
    variants: given?.indent === undefined ? indentVariants(project.indentSections, format) : [],
  };
}
