import type { AST } from "eslint";

/** A piece of a file's `data` that can stay as it is written while the rest is printed. */
export class Part {
  readonly range: AST.Range;
  readonly content: unknown;

  constructor(range: AST.Range, content: unknown) {
    this.range = range;
    this.content = content;
  }
}

/** Code in a file's `data` that another scope reads. Where none does, it must stay as it is. */
export class Code {
  /** The extension that a file of its own would have. */
  readonly extension: string;
  readonly text: string;
  /** Where it stands in the file, unless it is escaped or indented there. */
  readonly start?: number;

  constructor(extension: string, text: string, start?: number) {
    this.extension = extension;
    this.text = text;
    this.start = start;
  }
}

/** What surrounds a string of class names. */
export interface ClassPlace {
  /** Whether a function or a component gets it, which may keep only the last of two classes that conflict. */
  readonly mayBeMerged?: boolean;
  /** Whether it may continue a name that stands before it. */
  readonly joinsBefore?: boolean;
  readonly joinsAfter?: boolean;
}

/** What the project's settings let the printer change besides the layout. */
export interface Allowances {
  /** Whether the attribute or the function is one that takes class names. */
  readonly takesClasses: (name: string) => boolean;
  /** What must stay of a string of class names. */
  readonly classesIn: (text: string, place?: ClassPlace) => unknown;
  /** Whether code that is read as text, as in a tagged template or a code block, is to be printed too. */
  readonly printsSamples: boolean;
}
