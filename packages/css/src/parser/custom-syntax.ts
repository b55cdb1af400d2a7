import type { CssLocationRange } from "@eslint/css-tree";
import { lazyModule } from "@linted/core";
import type { Syntax } from "../files.js";
import { holdsSettings, isBuildAtRule, isDialect } from "./dialects.js";
import { MISSING_GRAMMAR, usesNewerSyntax } from "./grammar-gaps.js";
import { nameOf, type Outline, outlineOf, type Statement, valueOf } from "./outline.js";
import type { Span, Token } from "./tokens.js";
import { isInstruction } from "./preprocessors.js";
import type * as SyntaxErrors from "./syntax-errors.js";

const syntaxErrors = lazyModule<typeof SyntaxErrors>(import.meta.url, "./syntax-errors.js");

interface Node {
  readonly type: string;
  readonly loc: CssLocationRange | null;
  readonly [field: string]: unknown;
}

/** What css-tree hands to the `parse` function of a node. */
interface Parser {
  readonly source: string;
  readonly tokenStart: number;
  readonly eof: boolean;
  readonly next: () => void;
  readonly skipSC: () => void;
  readonly error: (message: string, offset?: number) => never;
  readonly getLocation: (start: number, end: number) => CssLocationRange | null;
  readonly createList: () => { readonly push: (node: Node) => void };
  parseWithFallback: (parse: () => Node, fallback: () => Node) => Node;
  readonly AtrulePrelude: (name: string) => Node;
  readonly Declaration: () => Node;
  readonly SelectorList: () => Node;
}

function parseStyleSheet(parser: Parser, outline: Outline): Node {
  const node = (type: string, { start, end }: Span, fields: object): Node => ({
    type,
    loc: parser.getLocation(start, end),
    ...fields,
  });
  const raw = (span: Span): Node => node("Raw", span, { value: outline.text.slice(span.start, span.end) });

  function listOf(nodes: readonly Node[]): unknown {
    const list = parser.createList();
    for (const member of nodes) list.push(member);
    return list;
  }

  function seek(offset: number): Parser {
    while (!parser.eof && parser.tokenStart < offset) parser.next();
    return parser;
  }

  /** Leaves a span to css-tree, which must take all of it. */
  function strictly(span: Span, parse: () => Node): Node {
    return seek(span.start).parseWithFallback(
      () => {
        const result = parse();
        parser.skipSC();
        return parser.tokenStart < span.end ? parser.error("Unexpected input") : result;
      },
      () => raw(span),
    );
  }

  /**
   * Keeps as raw text what css-tree cannot read. The rules then match it against the grammar, and the sheet is still
   * linted.
   */
  function leniently(span: Span, parse: () => Node): Node {
    const { parseWithFallback } = seek(span.start);
    // Its fallbacks inside the span would report errors of their own.
    parser.parseWithFallback = (inner) => inner.call(parser);
    try {
      const result = parse();
      parser.skipSC();
      return outline.syntax !== "css" && parser.tokenStart < span.end ? raw(span) : result;
    } catch {
      return raw(span);
    } finally {
      parser.parseWithFallback = parseWithFallback;
    }
  }

  /** A compiler takes more than css-tree does, and the syntax of its language has been checked. */
  const parsed = outline.syntax === "css" ? strictly : leniently;

  function spanOf(tokens: readonly Token[], { head }: Statement): Span {
    return { start: tokens[0]?.start ?? head.end, end: head.end };
  }

  function preludeOf(statement: Statement): Node | null {
    const tokens = valueOf(statement) ?? [];
    const [first] = tokens;
    if (!first) return null;
    const span = spanOf(tokens, statement);
    const name = nameOf(statement);
    const prelude = isDialect(statement, outline) ? raw(span) : leniently(span, () => parser.AtrulePrelude(name));
    if (name !== "import" || prelude.type !== "Raw") return prelude;

    // Rules read an import's address from the first child of its prelude.
    const isQuoted = /^["']/u.test(first.text);
    const children = isQuoted
      ? [node("String", first, { value: first.text.slice(1, -1) }), raw({ ...span, start: first.end })]
      : [prelude];
    return node("AtrulePrelude", span, { children: listOf(children) });
  }

  function blockOf(statement: Statement): Node | null {
    const { block } = statement;
    if (!block) return null;
    const children = nodesOf(block.children);
    const plain = node("Block", block, { children: listOf(children) });
    if (!isBuildAtRule(statement) || holdsSettings(statement) || children.length === 0) return plain;

    // The body of a utility or a mixin is that of a style rule, and only there are declarations checked as properties.
    const prelude = node("SelectorList", { start: block.start, end: block.start }, { children: listOf([]) });
    return node("Block", block, { children: listOf([node("Rule", block, { prelude, block: plain })]) });
  }

  function declarationOf(statement: Statement): Node {
    const { head, parent } = statement;
    const value = valueOf(statement);
    if (outline.syntax === "css" && !parent && !head.text.startsWith("$")) {
      return strictly(head, () => parser.error("A selector and a block are expected"));
    }
    const isStandard = !isDialect(statement, outline) && !usesNewerSyntax(statement);
    const declaration = isStandard ? parsed(head, () => parser.Declaration()) : undefined;
    if (declaration?.type === "Declaration") return declaration;
    const property = head.text.slice(0, nameOf(statement).length);
    return node("Declaration", head, { property, important: false, value: raw(spanOf(value ?? [], statement)) });
  }

  /** The rules take it for granted that a keyframe has a list. */
  function selectorsOf(statement: Statement): Node {
    const { head } = statement;
    const list = isDialect(statement, outline) ? undefined : parsed(head, () => parser.SelectorList());
    return list?.type === "SelectorList" ? list : node("SelectorList", head, { children: listOf([]) });
  }

  function nodesOf(statements: readonly Statement[]): Node[] {
    return statements.flatMap((statement) => {
      const { kind, head } = statement;
      if (kind === "comment") {
        return /^\/\*(?![^]*\*\/$)/u.test(head.text) ? strictly(head, () => parser.error("Missing closing */")) : [];
      }
      if (!statement.block && isInstruction(statement)) return raw(statement);
      if (kind === "declaration") return declarationOf(statement);
      if (kind === "at-rule") {
        if (statement.block && nameOf(statement) === "import") {
          return strictly(head, () => parser.error("Semicolon is expected"));
        }
        return node("Atrule", statement, {
          name: head.tokens[0]?.text.slice(1),
          prelude: preludeOf(statement),
          block: blockOf(statement),
        });
      }
      return node("Rule", statement, { prelude: selectorsOf(statement), block: blockOf(statement) });
    });
  }

  const children = listOf(nodesOf(outline.children));
  seek(outline.text.length);
  return node("StyleSheet", { start: 0, end: outline.text.length }, { children, syntax: outline.syntax });
}

/**
 * Reads each statement that is standard CSS with css-tree's strict parser, and keeps the rest as raw text.
 * Tolerant mode would read the dialects too, but it passes over real syntax errors.
 */
export function customSyntaxOf(syntax: Syntax): object {
  function tokenize(text: string, onToken: (type: number, start: number, end: number) => void): void {
    for (const { type, start, end } of outlineOf(text, syntax).tokens) onToken(type, start, end);
  }

  function parse(this: Parser): Node {
    const outline = outlineOf(this.source, syntax);
    const error = syntax === "css" ? undefined : syntaxErrors().syntaxErrorIn(outline);
    return error ? this.error(error.message, error.offset) : parseStyleSheet(this, outline);
  }

  return { ...MISSING_GRAMMAR, ...(syntax !== "css" && { tokenize }), node: { StyleSheet: { parse } } };
}
