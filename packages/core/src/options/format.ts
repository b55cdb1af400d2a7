export interface Format {
  /** A number of spaces, or tabs. */
  readonly indent: "tab" | number;
  readonly quotes: "double" | "single";
  readonly semi: boolean;
}

export const DEFAULT_FORMAT: Format = { indent: 2, quotes: "double", semi: true };
