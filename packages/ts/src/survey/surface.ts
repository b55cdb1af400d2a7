// What a file shows to its importers. An edit that leaves this as it is cannot change one of their types.
import type { AST } from "eslint";
import type * as Oxc from "oxc-parser";
import { loadOxc } from "../parser/native/oxc.js";

/** Tags such as `@deprecated` and `@param`, and `/// <reference>`. Other comments mean nothing to the compiler. */
const TELLING_COMMENT = /@|^\/\s*</u;
const WORD = /[\p{ID_Continue}$]+/gu;
const LINE_BREAK = /[\n\r\u2028\u2029]/u;

/** The body of a function whose result's type is written out. */
interface Body {
  readonly range: AST.Range;
  /** An assignment ends the narrowing of an outer variable, and `this` changes how a callback's type is inferred. */
  readonly traces: Set<string>;
}

interface Parts {
  readonly bodies: Body[];
  /** Their white space counts. */
  readonly literals: string[];
}

function unwrapped(node: Oxc.Expression): Oxc.Expression {
  return node.type === "ParenthesizedExpression" ? unwrapped(node.expression) : node;
}

function partsOf({ program }: Oxc.ParseResult, text: string): Parts {
  const parts: Parts = { bodies: [], literals: [] };
  // The flow of control goes through a function that is called at once.
  const called = new Set<object>();

  function bodyAround({ start }: Oxc.Span): Body | undefined {
    const latest = parts.bodies.at(-1);
    return latest && latest.range[0] <= start && start < latest.range[1] ? latest : undefined;
  }
  function enter(node: Oxc.ArrowFunctionExpression | Oxc.Function): void {
    const { body, returnType } = node;
    // One among the parameters of the latest stays whole, so that the bodies are in order.
    if (!body || !returnType || called.has(node) || node.start < (parts.bodies.at(-1)?.range[1] ?? 0)) return;
    parts.bodies.push({ range: [body.start, body.end], traces: new Set() });
  }
  function trace(node: Oxc.Span): void {
    for (const word of text.slice(node.start, node.end).match(WORD) ?? []) bodyAround(node)?.traces.add(word);
  }
  function traceTarget(target: Oxc.Node): void {
    if (target.type !== "MemberExpression" && target.type !== "VariableDeclaration") trace(target);
  }
  function keep(node: Oxc.Span): void {
    if (!bodyAround(node)) parts.literals.push(text.slice(node.start, node.end));
  }

  new (loadOxc().Visitor)({
    CallExpression: ({ callee }) => called.add(unwrapped(callee)),
    ArrowFunctionExpression: enter,
    FunctionDeclaration: enter,
    FunctionExpression: enter,
    AssignmentExpression: ({ left }) => traceTarget(left),
    UpdateExpression: ({ argument }) => traceTarget(argument),
    ForInStatement: ({ left }) => traceTarget(left),
    ForOfStatement: ({ left }) => traceTarget(left),
    ThisExpression: trace,
    Literal: keep,
    TemplateElement: keep,
    JSXText: keep,
  }).visit(program);
  return parts;
}

/** The text without its layout, its plain comments, and the bodies that no type is inferred from. */
export function surfaceOf(parsed: Oxc.ParseResult, text: string): string {
  if (parsed.errors.length > 0) return text;
  const { bodies, literals } = partsOf(parsed, text);
  const comments = parsed.comments.filter(({ value }) => !TELLING_COMMENT.test(value));
  const cuts = [
    ...bodies.map(({ range }) => ({ range, filler: "{}" })),
    ...comments.map(({ start, end, value }) => ({
      range: [start, end] as const,
      filler: LINE_BREAK.test(value) ? "\n" : " ",
    })),
  ].sort((one, other) => one.range[0] - other.range[0]);

  let [kept, offset] = ["", 0];
  for (const {
    range: [start, end],
    filler,
  } of cuts) {
    if (start < offset) continue;
    kept += text.slice(offset, start) + filler;
    offset = end;
  }
  const shown = `\n${kept}${text.slice(offset)}\n`.replaceAll(/\s+/gu, (space) =>
    LINE_BREAK.test(space) ? "\n" : " ",
  );
  const words = new Set(["this", ...(shown.match(WORD) ?? [])]);
  return JSON.stringify([
    shown,
    literals,
    bodies.map(({ traces }) => [...traces].filter((word) => words.has(word)).sort()),
  ]);
}
