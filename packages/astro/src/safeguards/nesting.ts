// Astro's compiler runs out of memory on deep or crowded markup and takes the run with it, so this goes by the text.
import type { SourceFile } from "@linted/core";
import { END_IS_OPTIONAL, marksIn } from "../parser/marks.js";

const DEEPEST_NESTING = 256;

/**
 * The compiler writes its tree as JSON, copies all that it has written of a node for each further child, and may free
 * none of it. This many bytes are about 1,200 plain elements side by side.
 */
const MOST_COPIED = 1e9;
/** The JSON of an element or an expression, with the text beside it. */
const NODE_BYTES = 300;
const ATTRIBUTE_BYTES = 130;
/** For the node, the text after it, and the comma after each. */
const COPIES_PER_CHILD = 4;

const VOID = /^(?:area|base|[bh]r|col|embed|img|input|link|meta|source|track|wbr)$/u;
const EXPRESSION = "{";
/** Braces within an expression, which are no node. */
const CODE = "{{";

interface Open {
  readonly name: string;
  /** How many of it and those around it are elements that need an end tag. */
  readonly depth: number;
  /** The bytes that were written before it. */
  readonly start: number;
}

function refusal(fault: string): string {
  return `This component ${fault}. Split it, or add it to "ignores".`;
}

function close(open: Open[], isClosed: (name: string) => boolean, mayPass: (name: string) => boolean): void {
  const index = open.findLastIndex(({ name }) => isClosed(name) || !mayPass(name));
  if (index > 0 && isClosed(open[index]?.name ?? "")) open.length = index;
}

function isBrace(name: string): boolean {
  return name === EXPRESSION || name === CODE;
}

/** Each node of the markup, with those that are open around it and the bytes that were written before it. */
function* nodesIn(markup: string): Generator<{ parent: Open; written: number }> {
  const root = { name: "", depth: 0, start: 0 };
  const open: Open[] = [root];
  let nodeBytes = 0;
  for (const { 0: token, index, groups: { slash, name = token } = {} } of marksIn(markup)) {
    if (slash || token === "}") {
      close(open, slash ? (other) => other === name : isBrace, () => true);
      continue;
    }
    // A type argument follows a name, and is never closed.
    if (name !== token && /\w/u.test(markup.charAt(index - 1)) && !VOID.test(name) && !markup.includes(`</${name}`)) {
      continue;
    }
    if (END_IS_OPTIONAL.test(name)) {
      close(
        open,
        (other) => other === name,
        (other) => END_IS_OPTIONAL.test(other),
      );
    }

    const parent = open.at(-1) ?? root;
    const written = index + nodeBytes;
    if (token === "{" && isBrace(parent.name)) {
      open.push({ ...parent, name: CODE });
      continue;
    }
    yield { parent, written };
    nodeBytes += NODE_BYTES + (name === token ? 0 : ATTRIBUTE_BYTES * (token.split("=").length - 1));
    const hasChildren = token === "{" || (name !== token && !token.endsWith("/>") && !VOID.test(name));
    const isNesting = token !== "{" && !END_IS_OPTIONAL.test(name);
    if (hasChildren) open.push({ name, depth: parent.depth + Number(isNesting), start: written });
  }
}

export function markupRefusal({ text }: SourceFile): string | undefined {
  let copied = 0;
  for (const { parent, written } of nodesIn(text)) {
    if (parent.depth >= DEEPEST_NESTING) {
      return refusal(`is nested too deeply to lint: the limit is ${DEEPEST_NESTING} levels of elements`);
    }
    copied += COPIES_PER_CHILD * (written - parent.start);
    if (copied > MOST_COPIED) return refusal("has too many elements and expressions side by side for Astro's compiler");
  }
  return undefined;
}
