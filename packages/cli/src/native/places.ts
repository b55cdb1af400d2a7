// Whether a disable comment hides a finding depends on where the finding starts, so it must start where typescript-eslint's does.
import type { AST, SourceCode } from "eslint";
import type { Finding } from "./finding.js";
import { TYPESCRIPT_PREFIX } from "./rules.js";

interface Node {
  readonly type: string;
  readonly range: AST.Range;
  readonly parent: Node | null;
  readonly argument?: Node;
  readonly arguments?: readonly Node[];
  readonly body?: Node | null;
  readonly callee?: Node;
  readonly decorators?: readonly Node[];
  readonly name?: string;
  readonly object?: Node;
  readonly parameter?: Node;
  readonly property?: Node;
}

/** What tsgolint has flagged. */
interface Flagged {
  readonly range: AST.Range;
  readonly messageId?: string;
  /** The innermost node that holds it, then those around that. */
  readonly nodes: readonly Node[];
  /** The first token from an index on, or the first with this text. */
  readonly tokenFrom: (index: number, value?: string) => AST.Token | undefined;
}

/** Gives nothing where the two agree. */
type Move = (flagged: Flagged) => { readonly range: AST.Range } | undefined;

const MEMBER =
  /^(?:Property|(?:TSAbstract)?(?:Method|Property)Definition|AccessorProperty|TS(?:Method|Property)Signature)$/u;
const TESTING = /^(?:(?:If|While|DoWhile|For)Statement|(?:Conditional|Logical|Unary)Expression)$/u;
const TAKES_PREDICATE = /^(?:every|some|filter|find(?:Last)?(?:Index)?)$/u;

function nearest(type: RegExp): (flagged: Flagged) => Node | undefined {
  return ({ nodes }) => nodes.find((node) => type.test(node.type));
}

/** The function that is flagged as a whole, or by a part of its head. */
function flaggedFunction(flagged: Flagged): Node | undefined {
  const found = nearest(/Function(?:Declaration|Expression)$/u)(flagged);
  return found && flagged.range[0] < (found.body?.range[0] ?? Infinity) ? found : undefined;
}

/** A member's head starts after its decorators, and that of another arrow function is its arrow. */
const functionHead: Move = (flagged) => {
  const { nodes, range, tokenFrom } = flagged;
  const own = flaggedFunction(flagged);
  const member = [nodes[0], own?.parent].find((node) => MEMBER.test(node?.type ?? ""));
  if (member) {
    const start = tokenFrom(member.decorators?.at(-1)?.range[1] ?? member.range[0])?.range[0] ?? range[0];
    return { range: [start, range[1]] };
  }
  if (own?.type !== "ArrowFunctionExpression") return undefined;
  const { params, returnType } = own as Node & { params: Node[]; returnType?: Node };
  return tokenFrom((returnType ?? params.at(-1))?.range[1] ?? own.range[0], "=>");
};

const misusedPromise: Move = (flagged) => {
  const { messageId, nodes } = flagged;
  if (messageId === "spread") return nodes[0]?.argument;
  if (messageId === "voidReturnAttribute") return nearest(/^JSXExpressionContainer$/u)(flagged);
  if (messageId === "voidReturnInheritedMethod") return nearest(MEMBER)(flagged);
  if (messageId === "conditional") return undefined;
  const own = flaggedFunction(flagged);
  if (messageId !== "voidReturnProperty") return own;
  // A return type that is written out is what both flag.
  return own && "returnType" in own && own.returnType ? undefined : functionHead(flagged);
};

const optionalChain: Move = ({ messageId, nodes: [link], tokenFrom }) => {
  const before = link?.object ?? link?.callee;
  return messageId === "neverOptionalChain" && before ? tokenFrom(before.range[1], "?.") : undefined;
};

/** A call that is a condition itself may be flagged for what it gives, unless that is a boolean. */
const predicate: Move = ({ nodes: [call] }) => {
  const method = call?.callee?.property?.name ?? "";
  const mayBeCondition = TESTING.test(call?.parent?.type ?? "") && method !== "every" && method !== "some";
  return TAKES_PREDICATE.test(method) && !mayBeCondition ? call?.arguments?.[0] : undefined;
};

/** In a template of nothing else, the finding starts as if no white space followed the `${`. */
const interpolation: Move = ({ range: [start, end], nodes, tokenFrom }) => {
  const template = nodes.find(({ type }) => type === "TemplateLiteral");
  const first = tokenFrom(start + "${".length);
  const isAlone = template?.range[0] === start - 1 && template.range[1] === end + 1;
  return first && isAlone ? { range: [first.range[0] - "${".length, end] } : undefined;
};

const MOVES: Readonly<Record<string, Move>> = {
  "consistent-type-exports": nearest(/^Export(?:All|Named)Declaration$/u),
  "no-floating-promises": nearest(/^ExpressionStatement$/u),
  "no-misused-promises": misusedPromise,
  "no-unnecessary-condition": optionalChain,
  "no-unnecessary-template-expression": interpolation,
  "no-unsafe-assignment": ({ nodes }) => nodes[0]?.parameter,
  "only-throw-error": ({ nodes: [node] }) => (node?.type === "ThrowStatement" ? node.argument : undefined),
  "promise-function-async": functionHead,
  "require-await": functionHead,
  "strict-boolean-expressions": predicate,
  "strict-void-return": (flagged) => (flagged.messageId === "asyncFunc" ? functionHead(flagged) : undefined),
};

function moveOf({ ruleId }: Finding): Move | undefined {
  return MOVES[ruleId.slice(TYPESCRIPT_PREFIX.length)];
}

/** Whether only the syntax tree tells its line. A parameter property's modifier is on the line of its name. */
export function mayMove(finding: Finding): boolean {
  return moveOf(finding) !== undefined && !finding.ruleId.endsWith("/no-unsafe-assignment");
}

function nodesAround([start, end]: AST.Range, sourceCode: SourceCode): Node[] {
  const nodes: Node[] = [];
  for (let node = sourceCode.getNodeByRangeIndex(start) as Node | null; node; node = node.parent) {
    if (end <= node.range[1]) nodes.push(node);
  }
  return nodes;
}

/** To TypeScript, parentheses are a node. */
function withoutParentheses(range: AST.Range, sourceCode: SourceCode): AST.Range {
  const [node] = nodesAround(range, sourceCode);
  const opening = sourceCode.getTokenByRangeStart(range[0]);
  const closing = sourceCode.getTokenByRangeStart(range[1] - 1);
  if (opening?.value !== "(" || closing?.value !== ")" || node?.range.join() === range.join()) return range;
  const [first, last] = [sourceCode.getTokenAfter(opening), sourceCode.getTokenBefore(closing)];
  return first && last && first !== closing ? withoutParentheses([first.range[0], last.range[1]], sourceCode) : range;
}

/** Where typescript-eslint puts a finding of tsgolint's. */
export function placeOf(finding: Finding, sourceCode: SourceCode): AST.Range {
  const range = withoutParentheses(finding.range, sourceCode);
  const tokenFrom: Flagged["tokenFrom"] = (index, value) =>
    sourceCode.ast.tokens.find((token) => token.range[0] >= index && (value ?? token.value) === token.value);
  const flagged = { range, messageId: finding.messageId, nodes: nodesAround(range, sourceCode), tokenFrom };
  return moveOf(finding)?.(flagged)?.range ?? range;
}
