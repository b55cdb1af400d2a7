import type { Project } from "@linted/core";
import { stockParser } from "./stock.js";

const NOT_TEXT_IN_JSX = /[<>{}]/gu;

/**
 * The parser copies a template's text into TSX, where a sign such as the `>` of `Next ->` is a syntax error.
 * This gives the component with another character in the place of each.
 */
export function withPlainProse(text: string, project: Project): string {
  const template = stockParser(project).parseTemplate(text);
  let plain = "";
  template.walk(template.result.ast, (node, [parent]) => {
    const isRaw = parent?.type === "element" && ["script", "style"].includes(parent.name);
    const isCode = isRaw || parent?.type === "expression";
    const start = node.position?.start.offset ?? 0;
    if (node.type !== "text" || isCode || start < plain.length) return;
    const prose = text.slice(start, template.getEndOffset(node));
    plain += text.slice(plain.length, start) + prose.replaceAll(NOT_TEXT_IN_JSX, "_");
  });
  return plain + text.slice(plain.length);
}
