import type { AST } from "eslint";
import { isBranch, syntaxKeysOf } from "../../parser/tree.js";

const TYPE_LISTS = new Set(["TSTypeParameterDeclaration", "TSTypeParameterInstantiation"]);
const OPENERS = new Set(["(", "[", "{"]);
const CLOSERS = new Set([")", "]", "}"]);

/** The bracket that opens a list, and the token after it. */
export interface ListStart {
  readonly bracket: AST.Token;
  readonly first: AST.Token;
}

/** Only the tree tells angle brackets from comparisons. */
function collectTypeLists(node: unknown, into: AST.Range[]): AST.Range[] {
  if (!isBranch(node)) return into;
  if (TYPE_LISTS.has(String(node.type))) into.push(node.range as AST.Range);
  for (const key of syntaxKeysOf(node)) collectTypeLists(node[key], into);
  return into;
}

/** For each line that ends inside brackets, the start of the innermost. */
export function listsByLine(program: AST.Program): ReadonlyMap<number, ListStart | undefined> {
  const typeLists = collectTypeLists(program.body, []);
  const starts = new Set(typeLists.map(([start]) => start));
  const ends = new Set(typeLists.map(([, end]) => end));
  const open: ListStart[] = [];
  const lists = new Map<number, ListStart | undefined>();
  for (const [index, token] of program.tokens.entries()) {
    const mark = token.type === "Punctuator" ? token.value : "";
    const first = program.tokens[index + 1] ?? token;
    if (OPENERS.has(mark) || starts.has(token.range[0])) open.push({ bracket: token, first });
    else if (CLOSERS.has(mark) || ends.has(token.range[1])) open.pop();
    lists.set(token.loc.end.line, open.at(-1));
  }
  return lists;
}
