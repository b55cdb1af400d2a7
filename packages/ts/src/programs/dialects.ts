import type { Project } from "@linted/core";

/** A file type that holds TypeScript, and joins programs as a translation. */
export interface Dialect {
  /** Without the dot. */
  readonly extension: string;
  /** The package that declares the dialect's globals. */
  readonly types: string;
  /** The code that the dialect's parser would hand to ours, or nothing for a file without types. */
  readonly translate: (file: { path: string; text: string }, project: Project) => string | undefined;
}

export const dialects: Dialect[] = [];

/** Lets TypeScript files import files of another type, and those files share the programs. */
export function addDialect(dialect: Dialect): void {
  dialects.push(dialect);
}

export function dialectOf(file: string): Dialect | undefined {
  return dialects.find(({ extension }) => file.endsWith(`.${extension}`));
}

export function mayHoldTypeScript(file: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/u.test(file) || dialectOf(file) !== undefined;
}
