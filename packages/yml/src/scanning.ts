import { CST, Lexer, Parser } from "yaml";

/** How a tag of Go templates, Jinja, Mustache, ERB or Maven's filtering opens. `${{` is an expression in a workflow. */
const TEMPLATE_TAG = /(?<!\$)\{[{%#]|<%|@[\w.-]+@/u;
const TEMPLATE_TAG_HERE = new RegExp(TEMPLATE_TAG, "uy");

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

/** Reads with the half of the parser that does not recurse. */
export function isDeeperThan(limit: number, text: string): boolean {
  if (text.split(/[-?:[{]/u, limit + 1).length <= limit) return false;
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > limit + STACK_OVERHEAD) return true;
  }
  return false;
}
