import type { SourceFile } from "@linted/core";
import type { Node, Syntax } from "../parser/syntax.js";

/** A finding's place in a parsed file. */
export interface Spot {
  readonly syntax: Syntax;
  /** The innermost node in which the finding starts, then those around it. */
  readonly nodes: readonly Node[];
  /** The same for its end, on which the engines agree where their ranges start apart. */
  readonly endingNodes: readonly Node[];
  readonly messageId?: string;
}

/** Sound code that a rule takes for a fault. */
export interface Idiom {
  readonly rules: RegExp;
  /** What a file must have to be parsed for this. */
  readonly sign: RegExp | ((file: SourceFile) => boolean);
  /** Whether it is an idiom only in tests. */
  readonly isForTests?: boolean;
  readonly isAt: (spot: Spot) => boolean;
}
