import { QuoteType, Tokenizer } from "htmlparser2";
import { MASK, type Span, type TemplateTag, templateTagsIn } from "./templates.js";

export interface Attribute extends Span {
  /** In lower case, with template tags masked. */
  readonly name: string;
  readonly nameEnd: number;
  /** Without its quotes. */
  readonly value?: Span & { readonly text: string; readonly isQuoted: boolean };
}

export interface StartTag extends Span {
  readonly kind: "start-tag";
  readonly name: string;
  readonly nameEnd: number;
  readonly attributes: readonly Attribute[];
  readonly isSelfClosing: boolean;
}

export interface EndTag extends Span {
  readonly kind: "end-tag";
  readonly name: string;
}

export interface Leaf extends Span {
  readonly kind: "comment" | "doctype" | "text";
}

export type Token = EndTag | Leaf | StartTag | TemplateTag;

export interface Fault {
  readonly offset: number;
  readonly message: string;
}

const RAW_TEXT = new Set(["script", "style", "textarea", "title", "xmp"]);

function ignore(): void {
  // Entities are not decoded, and all that is neither a tag nor a comment is taken from the gaps.
}

function unfinished(tag: Pick<StartTag, "name" | "start">): Fault {
  return { offset: tag.start, message: `The <${tag.name}> tag has no ">", or a quote in it is not closed.` };
}

/** The tags, comments and doctypes, and the first place where the markup cannot be read. */
function markupIn(text: string, masked: string): { markup: Token[]; fault?: Fault } {
  const markup: Token[] = [];
  let fault: Fault | undefined;
  let tag: { start: number; name: string; nameEnd: number; attributes: Attribute[] } | undefined;
  let key: Span = { start: 0, end: 0 };

  const nameAt = (start: number, end: number): string => masked.slice(start, end).split(MASK, 1).join("").toLowerCase();

  function finishTag(last: number, isSelfClosing: boolean): void {
    if (tag) markup.push({ ...tag, kind: "start-tag", end: last + 1, isSelfClosing });
    tag = undefined;
  }

  function addAttribute(quote: QuoteType, end: number): void {
    const name = masked.slice(key.start, key.end).toLowerCase();
    if (name.startsWith("<") && tag) fault ??= unfinished(tag);
    const attribute = { name, start: key.start, nameEnd: key.end, end };
    if (quote === QuoteType.NoValue) {
      tag?.attributes.push({ ...attribute, end: key.end });
      return;
    }
    const isQuoted = quote !== QuoteType.Unquoted;
    const quoteLength = Number(isQuoted);
    const start = key.end + (/^\s*=\s*/u.exec(masked.slice(key.end, end))?.[0].length ?? 0) + quoteLength;
    tag?.attributes.push({
      ...attribute,
      value: { start, end: end - quoteLength, text: text.slice(start, end - quoteLength), isQuoted },
    });
  }

  function addComment(start: number, last: number): void {
    const opener = masked.lastIndexOf("<", start - 1);
    if (last >= masked.length) fault ??= { offset: opener, message: "This comment is never closed." };
    markup.push({ kind: "comment", start: opener, end: last + 1 });
  }

  const tokenizer = new Tokenizer(
    { decodeEntities: false, recognizeSelfClosing: true },
    {
      onopentagname(start, end) {
        tag = { start: start - 1, name: nameAt(start, end), nameEnd: end, attributes: [] };
      },
      onattribname(start, end) {
        key = { start, end };
      },
      onattribend: addAttribute,
      onopentagend(last) {
        finishTag(last, false);
      },
      onselfclosingtag(last) {
        finishTag(last, true);
      },
      onclosetag(start, end) {
        markup.push({
          kind: "end-tag",
          name: nameAt(start, end),
          start: start - 2,
          end: masked.indexOf(">", end) + 1 || masked.length,
        });
      },
      ondeclaration(start, last) {
        markup.push({ kind: "doctype", start: start - 2, end: last + 1 });
      },
      oncomment: addComment,
      oncdata: addComment,
      onattribdata: ignore,
      onattribentity: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(masked);
  tokenizer.end();
  if (tag) fault ??= unfinished(tag);
  return { markup, fault };
}

/** Angular ends a block with a bare brace, which is a template tag only where one is open. */
function closingBraces(masked: string, { start, end }: Span, most: number): TemplateTag[] {
  return [...masked.slice(start, end).matchAll(/\}/gu)]
    .slice(0, most)
    .map(({ index }) => ({ kind: "template", start: start + index, end: start + index + 1, text: "}" }));
}

/** Tokens that cover the whole text. Template tags are tokens of their own only among ordinary text. */
export function tokenize(text: string, masked: string): { tokens: Token[]; fault?: Fault } {
  const { markup, fault } = markupIn(text, masked);
  const templates = templateTagsIn(text).reverse();
  const tokens: Token[] = [];
  let done = 0;
  let openBraces = 0;

  function add(token: Token): void {
    if (token.start > done) tokens.push({ kind: "text", start: done, end: token.start });
    tokens.push(token);
    done = token.end;
  }

  function addBracesUpTo(end: number): void {
    const braces = openBraces > 0 ? closingBraces(masked, { start: done, end }, openBraces) : [];
    braces.forEach(add);
    openBraces -= braces.length;
  }

  function addTemplatesUpTo(end: number): void {
    const previous = tokens.at(-1);
    if (previous?.kind === "start-tag" && RAW_TEXT.has(previous.name) && !previous.isSelfClosing) return;
    for (let next = templates.at(-1); next && next.start < end; next = templates.at(-1)) {
      templates.pop();
      if (next.start < done) continue;
      addBracesUpTo(next.start);
      add(next);
      if (next.text.startsWith("@")) openBraces += 1;
    }
    addBracesUpTo(end);
  }

  for (const token of markup) {
    addTemplatesUpTo(token.start);
    add(token);
  }
  addTemplatesUpTo(text.length);
  if (done < text.length) tokens.push({ kind: "text", start: done, end: text.length });
  return { tokens, fault };
}
