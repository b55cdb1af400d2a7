import type { AST, Linter, Rule } from "eslint";
import type { Context } from "../context.js";
import { type Dated, keptIn } from "../editions.js";
import type { Safeguards, SourceFile } from "../safeguards/types.js";
import type { Embedding } from "../scope.js";
import { withoutBom } from "../text/byte-order-mark.js";
import { byPlace, lineStartsOf, positionAt } from "../text/positions.js";

type Processor = NonNullable<Safeguards["processor"]>;

/** A `<style>` element of a component. */
export interface StyleBlock {
  readonly content: AST.Range;
  /** Empty, if the tag names none. */
  readonly lang: string;
}

/** How one kind of component holds its styles. */
export interface StyleHost {
  readonly embedding: Embedding;
  readonly blocksIn: (file: SourceFile) => readonly StyleBlock[];
  /** For blocks that are found before the component is parsed: whether the parse bears one out. */
  readonly confirms?: (block: StyleBlock, file: SourceFile) => boolean;
}

const LANGUAGES: readonly (Dated & { readonly extension: string; readonly names: readonly string[] })[] = [
  { extension: "css", names: ["", "css", "pcss", "postcss"] },
  { extension: "scss", names: ["scss"], since: 2 },
  { extension: "less", names: ["less"], since: 2 },
];

/** A style sheet's messages, at their places in the component. */
function inComponent(messages: readonly Linter.LintMessage[], sheet: StyleBlock, text: string): Linter.LintMessage[] {
  if (messages.length === 0) return [];
  const [offset] = sheet.content;
  const origin = positionAt(lineStartsOf(text), offset);

  function place(line = 1, column = 1): { line: number; column: number } {
    return { line: origin.line + line - 1, column: line === 1 ? origin.column + column : column };
  }

  function move(fix: Rule.Fix): Rule.Fix {
    return { ...fix, range: [fix.range[0] + offset, fix.range[1] + offset] };
  }

  return messages.map((message) => {
    const { line, column, endLine, endColumn, fix, suggestions } = message;
    const end = endLine === undefined ? undefined : place(endLine, endColumn);
    return {
      ...message,
      ...place(line, column),
      ...(end && { endLine: end.line, endColumn: end.column }),
      ...(fix && { fix: move(fix) }),
      ...(suggestions && {
        suggestions: suggestions.map((suggestion) => ({ ...suggestion, fix: move(suggestion.fix) })),
      }),
    };
  });
}

/** Hands ESLint a component's style sheets after its other blocks. The inner processor gets their findings as its own. */
export function withStyleBlocks(
  inner: Processor,
  host: StyleHost,
  { settings: { edition, scopes } }: Context,
): Processor {
  if (!keptIn(edition, [host.embedding]).some(({ scope }) => scopes.has(scope))) return inner;
  const languages = keptIn(edition, LANGUAGES);
  const underway = new Map<string, { text: string; sheets: readonly StyleBlock[] }>();
  return {
    preprocess(rawText, path) {
      const text = withoutBom(rawText);
      const sheets = host.blocksIn({ path, text }).flatMap((block) => {
        const language = languages.find(({ names }) => names.includes(block.lang));
        const code = text.slice(...block.content);
        return language && code.trim() !== "" ? { ...block, text: code, filename: `style.${language.extension}` } : [];
      });
      underway.set(path, { text, sheets });
      return [...inner.preprocess(rawText, path), ...sheets];
    },

    postprocess(lists, path) {
      const { text = "", sheets = [] } = underway.get(path) ?? {};
      underway.delete(path);
      const first = lists.length - sheets.length;
      const [own = [], ...others] = lists.slice(0, first);
      const ofSheets = sheets.flatMap((sheet, index) =>
        host.confirms?.(sheet, { path, text }) === false ? [] : inComponent(lists[first + index] ?? [], sheet, text),
      );
      return inner.postprocess([[...own, ...ofSheets].sort(byPlace), ...others], path);
    },
  };
}
