import type { Project } from "@linted/core";
import type { Rule, SourceCode } from "eslint";
import type { Request } from "../requests.js";
import type { Resolution } from "../resolver/index.js";

export interface Importer {
  /** Absolute. For a block, that of its page or component. */
  readonly file: string;
  readonly project: Project;
  readonly sourceCode: SourceCode;
}

export interface Fault {
  /** The specifier, if left out. */
  readonly node?: Rule.Node;
  readonly message: string;
}

export type Check = (request: Request, resolution: Resolution, importer: Importer) => Fault[];
