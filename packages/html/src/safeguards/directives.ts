import { positionAt } from "@linted/core/internal";
import type { Linter } from "eslint";
import { offsetAt } from "../parser/lines.js";
import { type Page, textAt } from "../parser/page.js";
import type { Span } from "../parser/templates.js";

interface Directive extends Span {
  readonly type: string;
  /** The line that it is about, if it is about one. */
  readonly line: number;
  /** All of them, if empty. */
  readonly ruleIds: readonly string[];
  readonly justification: string;
}

const DIRECTIVE = /^<!--\s*eslint-(disable-next-line|disable-line|disable|enable)(?=\s|-->)([^]*)-->$/u;

function directivesIn(page: Page): Directive[] {
  return page.tokens.flatMap((token) => {
    const [, type, rest = ""] = (token.kind === "comment" ? DIRECTIVE.exec(textAt(page, token)) : undefined) ?? [];
    if (type === undefined) return [];
    const [list = "", justification = ""] = rest.split(/\s-{2,}\s/u);
    const line = positionAt(page.lineStarts, token.end).line + (type === "disable-next-line" ? 1 : 0);
    return { ...token, type, line, ruleIds: list.match(/[^\s,"']+/gu) ?? [], justification: justification.trim() };
  });
}

function silencerOf(page: Page, directives: readonly Directive[], message: Linter.LintMessage): Directive | undefined {
  const { ruleId, line } = message;
  if (ruleId === null) return undefined;
  const concerned = directives.filter(({ ruleIds }) => ruleIds.length === 0 || ruleIds.includes(ruleId));
  const forLine = concerned.find((directive) => directive.type.endsWith("line") && directive.line === line);
  const latest = concerned.findLast(
    ({ type, end }) => !type.endsWith("line") && end <= offsetAt(page.lineStarts, message),
  );
  return forLine ?? (latest?.type === "disable" ? latest : undefined);
}

/**
 * Joins the messages of the markup with those of the blocks, which ESLint lints without seeing the page's disable
 * comments.
 */
export function underPageDirectives(
  page: Page,
  ofMarkup: readonly Linter.LintMessage[],
  ofBlocks: readonly Linter.LintMessage[],
): Linter.LintMessage[] {
  const directives = directivesIn(page);
  const used = new Set<Directive>();
  const judged = ofBlocks.map((message) => {
    const silencer = silencerOf(page, directives, message);
    if (!silencer) return message;
    used.add(silencer);
    return { ...message, suppressions: [{ kind: "directive", justification: silencer.justification }] };
  });

  // For the markup alone, such a comment and the one that ends it are unused, or name an unknown rule.
  const needed = directives.filter(
    (directive) => used.has(directive) || (directive.type === "enable" && used.size > 0),
  );
  const isAboutNeeded = (message: Linter.LintMessage): boolean => {
    const offset = offsetAt(page.lineStarts, message);
    return needed.some(({ start, end }) => start < offset && offset < end);
  };
  return [...ofMarkup.filter((message) => !isAboutNeeded(message)), ...judged];
}
