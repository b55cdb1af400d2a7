import { type Allowances, type Comment, withComments } from "@linted/core";
import type { AST } from "eslint";
import { jsxDialect } from "./jsx.js";
import { walkerOf } from "./walker.js";

export { isJsxParent, jsxSpaceOf, jsxTagOf, jsxTagsOf, jsxTextOf } from "./jsx.js";
export { type Dialect, type Walker, walkerOf, writtenIn } from "./walker.js";
export { childrenOf, type Node } from "../../parser/syntax.js";

export function commentsIn({ comments = [] }: { readonly comments?: readonly { range?: AST.Range }[] }): Comment[] {
  return comments.map(({ range = [0, 0] }) => ({ range }));
}

/** All that printing must leave of a script. */
export function contentOf(program: AST.Program, text: string, allowances: Allowances): unknown {
  return withComments(walkerOf(jsxDialect(text), allowances).walk(program.body), commentsIn(program));
}
