import type { Project } from "@linted/core";
import type { parseTemplate } from "astro-eslint-parser";
import { BRACES, END_IS_OPTIONAL, marksIn } from "../parser/marks.js";
import { stockParser } from "./stock.js";

export type Template = ReturnType<typeof parseTemplate>;

/** The start tags whose optional end tag is left out, in an element that has its own. */
function unclosedIn(text: string): RegExpExecArray[] {
  const open: RegExpExecArray[] = [];
  const unclosed: RegExpExecArray[] = [];
  for (const tag of marksIn(text)) {
    const { slash, name } = tag.groups ?? {};
    if (name === undefined || tag[0].endsWith("/>")) continue;
    const depth = slash ? open.findLastIndex(({ groups }) => groups?.name === name) : -1;
    if (depth !== -1) unclosed.push(...open.splice(depth).slice(1));
    else if (!slash) open.push(tag);
  }
  return unclosed.filter(({ groups }) => END_IS_OPTIONAL.test(groups?.name ?? ""));
}

/** Text of the same length, with the tag's expressions in it. */
function asText(tag: string): string {
  const inner = tag
    .slice(1, -1)
    .replaceAll(new RegExp(`${BRACES}|"[^"]*"|'[^']*'`, "gu"), (value) =>
      value.startsWith("{")
        ? value.replace(/^\{\s*\.\.\./u, (start) => start.replace("...", "   "))
        : value.replaceAll(/./gu, "_"),
    );
  return `_${inner}_`;
}

/**
 * The compiler's tree has `</ul>` end the `<li>` before it, and the parser then loses its place. For such a component
 * this gives a text in which those start tags are prose.
 */
export function templateOf(text: string, project: Project): { template: Template; text: string } {
  try {
    return { template: stockParser(project).parseTemplate(text), text };
  } catch (error) {
    const unclosed = unclosedIn(text);
    if (unclosed.length === 0) throw error;
    const masked = unclosed.reduce(
      (rest, { index, 0: tag }) => rest.slice(0, index) + asText(tag) + rest.slice(index + tag.length),
      text,
    );
    return { template: stockParser(project).parseTemplate(masked), text: masked };
  }
}
