import { lazyModule } from "@linted/core";
import { Input } from "postcss";
import { type Token, tokenTypes } from "../parser/token-types.js";

interface Tokenizer {
  readonly endOfFile: () => boolean;
  readonly nextToken: () => readonly [type: string, text: string];
  readonly position: () => number;
}

const loadTokenizer = lazyModule<(input: Input) => Tokenizer>(import.meta.url, "postcss-scss/lib/scss-tokenize");

/** Line comments, strings and addresses. In SCSS and Less they end elsewhere than the tokenizer of CSS would say. */
export function literalsIn(text: string): Token[] {
  const tokenizer = loadTokenizer()(new Input(text, { map: false }));
  const literals: Token[] = [];
  let previous = "";
  try {
    while (!tokenizer.endOfFile()) {
      const start = tokenizer.position();
      const [kind, written] = tokenizer.nextToken();
      const add = (type: number, lead = ""): unknown =>
        literals.push({ type, start: start - lead.length, end: start + written.length, text: lead + written });
      if (kind === "comment" && written.startsWith("//")) add(tokenTypes.Comment);
      if (kind === "string") add(tokenTypes.String);
      if (kind === "brackets" && previous === "url") add(tokenTypes.Url, previous);
      previous = written;
    }
  } catch {
    // The parser reports what is left open.
  }
  return literals;
}
