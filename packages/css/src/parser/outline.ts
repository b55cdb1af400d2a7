import { memoize, memoizeLatest } from "@linted/core/internal";
import type { Syntax } from "../files.js";
import { tokenTypes } from "./token-types.js";
import { CLOSERS, CLOSING, isSpace, type Span, termsOf, textOf, type Token, tokensOf } from "./tokens.js";

export interface Statement extends Span {
  readonly kind: "at-rule" | "comment" | "declaration" | "rule";
  /** What stands before the block or the semicolon, with no white space around it. */
  readonly head: Span & { readonly text: string; readonly tokens: readonly Token[] };
  readonly block?: Span & { readonly children: readonly Statement[] };
  readonly parent?: Statement;
  readonly syntax: Syntax;
}

/** A style sheet cut into statements by its punctuation alone, which every dialect shares. */
export interface Outline {
  readonly text: string;
  readonly syntax: Syntax;
  readonly tokens: readonly Token[];
  readonly children: readonly Statement[];
  /** At any depth, in the order of the text. There are none where the brackets do not pair up, or nest too deeply. */
  readonly statements: readonly Statement[];
  readonly depth: number;
}

export const MAX_DEPTH = 100;

const { AtKeyword, Comment, LeftCurlyBracket, Semicolon, WhiteSpace, CDO, CDC } = tokenTypes;
const BETWEEN_STATEMENTS = new Set<number>([WhiteSpace, Semicolon]);
const TERMINATORS = new Set<number>([Semicolon, LeftCurlyBracket]);
const COMMENTS = new Set<number>([Comment, CDO, CDC]);
/** What stands before the brace of an interpolation. */
const SIGILS: Readonly<Record<Syntax, readonly string[]>> = { css: ["#"], scss: ["#"], less: ["@", "$"] };

/** The index of each opening bracket's partner. */
function pairBrackets(tokens: readonly Token[]): { partners?: ReadonlyMap<number, number>; depth: number } {
  const partners = new Map<number, number>();
  const open: { index: number; closer: number }[] = [];
  let depth = 0;
  let isBalanced = true;
  for (const [index, { type }] of tokens.entries()) {
    const closer = CLOSERS.get(type);
    if (closer !== undefined) depth = Math.max(depth, open.push({ index, closer }));
    if (!CLOSING.has(type)) continue;
    const opener = open.pop();
    if (opener?.closer === type) partners.set(opener.index, index);
    else isBalanced = false;
  }
  return isBalanced && open.length === 0 && depth <= MAX_DEPTH ? { partners, depth } : { depth };
}

function kindOf(first: Token, hasBlock: boolean): Statement["kind"] {
  if (COMMENTS.has(first.type)) return "comment";
  if (first.type === AtKeyword) return "at-rule";
  return hasBlock ? "rule" : "declaration";
}

function read(text: string, syntax: Syntax): Outline {
  const tokens = tokensOf(text, syntax);
  const { partners, depth } = pairBrackets(tokens);
  const statements: Statement[] = [];
  const partnerOf = (index: number): number => partners?.get(index) ?? index;

  function endOfHead(from: number, limit: number): number {
    // In Less, a call such as `each()` needs no semicolon.
    if (syntax === "less" && tokens[from]?.type === tokenTypes.Function) return partnerOf(from) + 1;
    // Braces are part of a custom property's value, and of an interpolation.
    const takesBraces = tokens[from]?.text.startsWith("--") ?? false;
    for (let index = from; index < limit; index = partnerOf(index) + 1) {
      const type = tokens[index]?.type;
      if (type === Semicolon) return index;
      if (type === LeftCurlyBracket && !takesBraces && !SIGILS[syntax].includes(tokens[index - 1]?.text ?? "")) {
        return index;
      }
    }
    return limit;
  }

  function statementsIn(from: number, limit: number, parent?: Statement): Statement[] {
    const siblings: Statement[] = [];
    for (let index = from; index < limit; index += 1) {
      const first = tokens[index];
      if (!first || BETWEEN_STATEMENTS.has(first.type)) continue;
      const isComment = COMMENTS.has(first.type);
      const stop = isComment ? index + 1 : endOfHead(index, limit);
      const headTokens = tokens.slice(index, isSpace(tokens[stop - 1]) ? stop - 1 : stop);
      const { start } = first;
      const headEnd = headTokens.at(-1)?.end ?? start;
      const head = { start, end: headEnd, text: text.slice(start, headEnd), tokens: headTokens };
      const terminator = isComment || !TERMINATORS.has(tokens[stop]?.type ?? NaN) ? undefined : tokens[stop];
      index = terminator ? partnerOf(stop) : stop - 1;

      const end = terminator ? (tokens[index]?.end ?? headEnd) : headEnd;
      const block =
        terminator?.type === LeftCurlyBracket
          ? { start: terminator.start, end, children: [] as Statement[] }
          : undefined;
      const statement = { kind: kindOf(first, block !== undefined), start, end, head, block, parent, syntax };
      siblings.push(statement);
      statements.push(statement);
      if (block) block.children = statementsIn(stop + 1, index, statement);
    }
    return siblings;
  }

  return { text, syntax, tokens, depth, statements, children: partners ? statementsIn(0, tokens.length) : [] };
}

const readerOf = memoize((syntax: Syntax) => memoizeLatest((text: string) => read(text, syntax)));

/** The limits, the parser, the rules and the processor ask about one text in turn. */
export function outlineOf(text: string, syntax: Syntax = "css"): Outline {
  return readerOf(syntax)(text);
}

/** For a rule. The parser notes the syntax on the root of the tree. */
export function outlineFor({ text, ast }: { readonly text: string; readonly ast: object }): Outline {
  return outlineOf(text, (ast as { syntax?: Syntax }).syntax);
}

/** The outermost comes first. */
export function ancestorsOf(statement: Statement | undefined): Statement[] {
  return statement?.parent ? [...ancestorsOf(statement.parent), statement.parent] : [];
}

/** A declaration's property, or an at-rule's name without the `@`. Only a custom property's name keeps its case. */
export function nameOf({ kind, head }: Statement): string {
  if (kind === "at-rule") return head.tokens[0]?.text.slice(1).toLowerCase() ?? "";
  const name = /^[^\s:/]*/u.exec(head.text)?.[0] ?? "";
  return name.startsWith("--") ? name : name.toLowerCase();
}

/** The tokens of a declaration's value or of an at-rule's prelude, if a declaration has its colon. */
export function valueOf({ kind, head: { tokens } }: Statement): readonly Token[] | undefined {
  const before = kind === "at-rule" ? 0 : tokens.findIndex(({ type }) => type === tokenTypes.Colon);
  return before === -1 ? undefined : tokens.slice(isSpace(tokens[before + 1]) ? before + 2 : before + 1);
}

export function isImportant({ head }: Statement): boolean {
  return head.text.includes("!") && textOf(termsOf(head.tokens).slice(-2)).toLowerCase() === "!important";
}
