import type { Project, SourceFile } from "@linted/core";
import { DEFAULT_MAX_LENGTH } from "@linted/core/internal";

/** A stretch of a translation that is copied from the file. */
export type Span = readonly [start: number, length: number, origin: number];

/** The TypeScript that stands for a file of another type. */
export interface Translation {
  readonly code: string;
  /** In order. All else is generated. */
  readonly spans: readonly Span[];
}

/** A file type that holds TypeScript, and joins programs as a translation. */
export interface Dialect {
  /** Without the dot. */
  readonly extension: string;
  /** The package that declares the dialect's globals. */
  readonly types: string;
  /** The code that the dialect's parser would hand to ours, or nothing for a file without types. */
  readonly translate: (file: SourceFile, project: Project) => string | undefined;
  /** The same code with the way back to the file, which lets a native compiler check it. */
  readonly translateWithSpans?: (file: SourceFile, project: Project) => Translation | undefined;
  /** Whether a translation is to be read as TSX. */
  readonly hasJsx?: (code: string) => boolean;
}

export const dialects: Dialect[] = [];

/** A file that is too large to lint would take minutes to translate, in a run on any file of its program. */
function withinLimit<Code>(
  translate: (file: SourceFile, project: Project) => Code | undefined,
): (file: SourceFile, project: Project) => Code | undefined {
  return (file, project) => (file.text.length > DEFAULT_MAX_LENGTH ? undefined : translate(file, project));
}

/** Lets TypeScript files import files of another type, and those files share the programs. */
export function addDialect(dialect: Dialect): void {
  const { translate, translateWithSpans } = dialect;
  dialects.push({
    ...dialect,
    translate: withinLimit(translate),
    translateWithSpans: translateWithSpans && withinLimit(translateWithSpans),
  });
}

export function dialectOf(file: string): Dialect | undefined {
  return dialects.find(({ extension }) => file.endsWith(`.${extension}`));
}

export function translatesToTsx(file: string, code: string): boolean {
  return dialectOf(file)?.hasJsx?.(code) ?? false;
}

export function mayHoldTypeScript(file: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/u.test(file) || dialectOf(file) !== undefined;
}
