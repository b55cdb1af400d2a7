import { tooDeep } from "@linted/core/internal";
import { CST, Lexer, Parser } from "yaml";

/** How a tag of Go templates, Jinja, Mustache, ERB or Maven's filtering opens. `${{` is an expression in a workflow. */
const TEMPLATE_TAG = /(?<!\$)\{[{%#]|<%|@[\w.-]+@/u;
const TEMPLATE_TAG_HERE = new RegExp(TEMPLATE_TAG, "uy");

const DEEPEST_NESTING = 256;
/** The parser compares each key with every other. */
const MOST_KEYS = 20_000;
/** The document and the scalar in hand take a place each on the parser's stack. */
const STACK_OVERHEAD = 2;

/** Whether a template's tag stands where YAML expects a node. Inside a string or a comment, it is only text. */
export function isTemplate(text: string): boolean {
  if (!TEMPLATE_TAG.test(text)) return false;
  let offset = 0;
  let awaitsBlockText = false;
  let previous = "";
  for (const lexeme of new Lexer().lex(text)) {
    const isMarker = previous !== CST.SCALAR && [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR].includes(lexeme);
    if (previous === CST.SCALAR && awaitsBlockText) {
      awaitsBlockText = false;
    } else if (!isMarker) {
      TEMPLATE_TAG_HERE.lastIndex = offset;
      if (TEMPLATE_TAG_HERE.test(text)) return true;
      awaitsBlockText ||= previous !== CST.SCALAR && CST.tokenType(lexeme) === "block-scalar-header";
    }
    offset += isMarker ? 0 : lexeme.length;
    previous = lexeme;
  }
  return false;
}

/** Why the text is more than the parser can bear. This reads it with the half of the parser that does not recurse. */
export function refusalOf(text: string): string | undefined {
  if (/\r(?!\n)/u.test(text) && !text.includes("\n")) {
    return "The lines of this file end in a bare CR, which the parser cannot read. Use LF or CRLF.";
  }
  if (text.split(/[-?:[{]/u, DEEPEST_NESTING + 1).length <= DEEPEST_NESTING) return undefined;
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    const innermost = parser.stack.at(-1);
    if (parser.stack.length > DEEPEST_NESTING + STACK_OVERHEAD) {
      return tooDeep(DEEPEST_NESTING);
    }
    if (innermost?.type === "block-map" && innermost.items.length > MOST_KEYS + 1) {
      return `This file is too large to lint: the limit is ${MOST_KEYS} keys in one mapping. Split it, or add it to "ignores".`;
    }
  }
  return undefined;
}
