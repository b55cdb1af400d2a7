import type { AST } from "eslint";

/** Where a fault lies in plain data. */
export interface Spot {
  /** The keys and indexes that lead to the value. */
  readonly path: readonly string[];
  /** Whether the fault is in the last key, and not in its value. */
  readonly inKey: boolean;
}

/** One document of a data file, as its language reads it. */
export interface DataDocument {
  /** The schema that the document names, and where it does so. */
  readonly declared?: { readonly reference: string; readonly range: AST.Range };
  /** The document as plain data. It may throw, with a message for the user. */
  readonly read: () => unknown;
  /** The text to point at, or `undefined` where the value is not known until the file is used. */
  readonly locate: (spot: Spot) => AST.Range | undefined;
}

export interface SchemaSettings {
  readonly root: string;
  readonly byGlob: readonly (readonly [glob: string, schema: object | string])[];
  /** Whether to fetch the remote schemas that files name. */
  readonly remote: boolean;
}
