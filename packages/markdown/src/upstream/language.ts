import type { MarkdownLanguage } from "@eslint/markdown";
import type { Project, SourceFile } from "@linted/core";
import { lineStartsOf, positionAt, tooDeep } from "@linted/core/internal";
import type { ESLint } from "eslint";
import type { Root, RootContent } from "mdast";
import { type FrontMatter, frontMatterOf } from "../parser/front-matter.js";
import { stockPlugin } from "../parser/stock.js";
import { levelsOf, rangeOf } from "../parser/tree.js";
import { placeChildren } from "./positions.js";

type Language = NonNullable<ESLint.Plugin["languages"]>[string];
type File = Parameters<MarkdownLanguage["parse"]>[0];

const DEEPEST_NESTING = 256;
const TOO_DEEP = tooDeep(DEEPEST_NESTING);

function stockLanguage(project: Project): MarkdownLanguage {
  return stockPlugin(project).languages?.gfm as unknown as MarkdownLanguage;
}

function parseBody(body: string, math: boolean, project: Project): Root {
  const result = stockLanguage(project).parse({ body } as File, { languageOptions: { math } });
  if (result.ok) return result.ast;
  const [error] = result.errors;
  throw new Error(error instanceof RangeError ? TOO_DEEP : error?.message);
}

/** A `$$` that opens a block and is not closed on a line of its own takes the rest of the file with it. */
function hasRunawayMath({ children }: Root, body: string): boolean {
  const last = children.at(-1);
  return String(last?.type) === "math" && !/\n\s*\$\$\s*$/u.test(body.slice(...rangeOf(last as RootContent)));
}

function nodeOf({ format, source, end }: FrontMatter, text: string): RootContent {
  const { line, column } = positionAt(lineStartsOf(text.slice(0, end)), end);
  const position = { start: { line: 1, column: 1, offset: 0 }, end: { line, column: column + 1, offset: end } };
  const type = ["toml", "json"].includes(format) ? format : "yaml";
  return { type: type as "yaml", value: source.trimEnd(), position };
}

/** The plugin reads one format of front matter, which the config must name. This reads whichever the file has. */
export function parseMarkdown({ text }: Pick<SourceFile, "text">, project: Project): Root {
  const frontMatter = frontMatterOf(text);
  const end = frontMatter?.end ?? 0;
  const body = text.slice(0, end).replaceAll(/[^\r\n]+/gu, (line) => " ".repeat(line.length)) + text.slice(end);
  const withMath = parseBody(body, true, project);
  const root = hasRunawayMath(withMath, body) ? parseBody(body, false, project) : withMath;
  const levels = levelsOf(root);
  if (levels.length > DEEPEST_NESTING) throw new Error(TOO_DEEP);
  for (const node of levels.flat()) if ("children" in node) placeChildren(node);
  if (frontMatter) root.children.unshift(nodeOf(frontMatter, text));
  return root;
}

/** The plugin's language for GitHub's dialect, with our way to parse. */
export function languageFor(project: Project): Language {
  const stock = stockLanguage(project);
  function parse({ body }: File): ReturnType<MarkdownLanguage["parse"]> {
    try {
      return { ok: true, ast: parseMarkdown({ text: String(body) }, project) };
    } catch (error) {
      return { ok: false, errors: [{ message: (error as Error).message, line: 1, column: 1 }] };
    }
  }
  return Object.assign(Object.create(stock) as Language, { parse });
}
