import type { Project } from "@linted/core";
import type { AST } from "jsonc-eslint-parser";
import { propertyOf, type Value } from "../parser/nodes.js";

/** A `package.json` that is being linted. */
export interface Manifest {
  readonly root: AST.JSONExpression;
  readonly file: string;
  readonly text: string;
  readonly project: Project;
}

export interface Fault {
  readonly node: AST.JSONNode;
  readonly message: string;
}

/** Something that a generator or a release fills in. */
export const PLACEHOLDER = /[$%{]|__\w+__|<[a-z]|@\w+@/iu;

/** The conditions that Node and bundlers match unasked. Others are a tool's or a team's own. */
export const COMMON_CONDITION = /^(?:browser|default|import|module|module-sync|node|require|types)$/u;

export function fieldOf({ root }: Manifest, ...keys: readonly string[]): Value {
  return keys.reduce<Value>((node, key) => propertyOf(node, key)?.value, root);
}
