import type { Project, SourceFile } from "@linted/core";
import type { Rule } from "eslint";
import type { Node, Syntax } from "../../parser/syntax.js";

/** A fix, and the code that it would change. */
export interface Site {
  readonly fix: Rule.Fix;
  /** The node that the fix replaces. */
  readonly node: Node;
  readonly syntax: Syntax;
  readonly file: SourceFile;
  readonly project: Project;
  /** Whether a compiler checks the file, so that a changed type can be an error. */
  readonly isTyped: boolean;
}
