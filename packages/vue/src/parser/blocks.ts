import { memoizeLatest } from "@linted/core/internal";
import type { AST } from "eslint";
import { Parser } from "htmlparser2";

const NEXT_MARK = /<!--|\{\{|<\/?[a-z]|$/giu;
const TEMPLATE_END = /<\/template[\s/>]/iuy;

type Attributes = Readonly<Record<string, string | undefined>>;

interface StartTag {
  readonly name: string;
  readonly attributes: Attributes;
  readonly end: number;
  readonly isSelfClosing: boolean;
}

/** An element at the top of a component: its template, a script, a style sheet or a custom block. */
export interface Block extends Pick<StartTag, "attributes" | "name"> {
  /** What stands between the tags. */
  readonly content: AST.Range;
}

export interface Outline {
  readonly blocks: readonly Block[];
  /** Those of the template, and those between the blocks. */
  readonly comments: readonly AST.Range[];
}

function startTagAt(text: string, start: number): StartTag | undefined {
  let tag: StartTag | undefined;
  function onopentag(name: string, attributes: Attributes): void {
    const end = start + parser.endIndex + 1;
    tag = { name, attributes, end, isSelfClosing: text.endsWith("/>", end) };
    parser.pause();
  }
  // As HTML, a component such as Nuxt's `<Title />` would hold raw text.
  const parser = new Parser({ onopentag }, { xmlMode: true, decodeEntities: false });
  parser.write(text.slice(start));
  return tag;
}

function matchFrom(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

function indexFrom(search: string, text: string, start: number): number {
  const index = text.indexOf(search, start);
  return index === -1 ? text.length : index;
}

/** Under `v-pre`, braces need not come in pairs. */
function afterInterpolation(text: string, start: number): number {
  const end = indexFrom("}}", text, start);
  const isClosed = end < text.length && !/^<\/template>/mu.test(text.slice(start, end));
  return (isClosed ? end : start) + 2;
}

/** Where the next tag starts, past text, interpolations and comments. It notes the comments. */
function nextTag(text: string, from: number, comments: AST.Range[]): number {
  for (let at = from; ;) {
    const { index = text.length, 0: mark } = matchFrom(NEXT_MARK, text, at) ?? {};
    if (mark === "{{") {
      at = afterInterpolation(text, index);
    } else if (mark === "<!--") {
      at = Math.min(indexFrom("-->", text, index + 2) + "-->".length, text.length);
      comments.push([index, at]);
    } else {
      return index;
    }
  }
}

function endOfTemplate(text: string, start: number, comments: AST.Range[]): number {
  let depth = 1;
  let at = nextTag(text, start, comments);
  while (at < text.length) {
    if (matchFrom(TEMPLATE_END, text, at)) depth -= 1;
    if (depth === 0) break;
    const isEndTag = text.startsWith("</", at);
    const tag = isEndTag ? undefined : startTagAt(text, at);
    if (tag?.name === "template" && !tag.isSelfClosing) depth += 1;
    at = nextTag(text, isEndTag ? at + 1 : (tag?.end ?? text.length), comments);
  }
  return at;
}

function endOfRawText(text: string, { name, end }: StartTag): number {
  const escaped = name.replaceAll(/[$()*+.?[\\\]^{|}]/gu, String.raw`\$&`);
  return matchFrom(new RegExp(String.raw`</${escaped}[\s/>]`, "giu"), text, end)?.index ?? text.length;
}

export function isHtmlTemplate({ name, attributes: { lang } }: Pick<Block, "attributes" | "name">): boolean {
  return name === "template" && (!lang || lang === "html");
}

function endOfContent(text: string, tag: StartTag, comments: AST.Range[]): number {
  if (tag.isSelfClosing) return tag.end;
  return isHtmlTemplate(tag) ? endOfTemplate(text, tag.end, comments) : endOfRawText(text, tag);
}

function read(text: string): Outline {
  const blocks: Block[] = [];
  const comments: AST.Range[] = [];
  let at = nextTag(text, 0, comments);
  while (at < text.length) {
    if (text.startsWith("</", at)) {
      at = nextTag(text, at + 1, comments);
      continue;
    }
    const tag = startTagAt(text, at);
    if (!tag) break;
    const end = endOfContent(text, tag, comments);
    blocks.push({ name: tag.name, attributes: tag.attributes, content: [tag.end, end] });
    at = nextTag(text, end, comments);
  }
  return { blocks, comments };
}

/** Finds a component's blocks, and parses none of them. Many ask about one text in turn. */
export const outlineOf: (text: string) => Outline = memoizeLatest(read);
