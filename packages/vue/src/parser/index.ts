import type { Project } from "@linted/core";
import { lineStartsOf, positionAt } from "@linted/core/internal";
import type { Linter } from "eslint";
import { type ParsedComponent, stockParser, withMarkup } from "../upstream/stock-parser.js";
import { isHtmlTemplate, outlineOf } from "./blocks.js";
import { expressionParser } from "./expressions.js";
import { parseScripts } from "./parse-scripts.js";
import { isTypeScript } from "./scripts.js";
import { noteTemplateUses } from "./template-uses.js";

function tooDeep(): Error {
  const message = 'This component is nested too deeply to lint. Split it, or add it to "ignores".';
  return Object.assign(new Error(message), { lineNumber: 1, column: 1 });
}

/** Vue refuses such a component, and vue-eslint-parser says nothing. */
function refuseOpenBlock(text: string): void {
  const last = outlineOf(text).blocks.at(-1);
  if (!last || isHtmlTemplate(last)) return;
  const [start, end] = last.content;
  if (end < text.length || start === end) return;
  const { line, column } = positionAt(lineStartsOf(text), start);
  throw Object.assign(new Error(`<${last.name}> has no end tag.`), { lineNumber: line, column });
}

export function parseComponent(text: string, given: Linter.ParserOptions, project: Project): ParsedComponent {
  refuseOpenBlock(text);
  const isTyped = isTypeScript(text);
  // A union type in the template, as in `size as Small | Large`, would be taken for a filter of Vue 2.
  const options = { ...given, vueFeatures: { filter: !isTyped, ...(given.vueFeatures as object) } };
  const scripts = parseScripts(text, options, project);
  return withMarkup(scripts, { text, options, parseExpression: expressionParser(isTyped, project) }, project);
}

export function componentParser(project: Project): Linter.Parser {
  return {
    meta: { name: "linted/vue", version: stockParser(project).meta.version },
    parseForESLint(text: string, options: Linter.ParserOptions = {}) {
      try {
        const parsed = parseComponent(text, options, project);
        noteTemplateUses(parsed, String(options.filePath), text);
        return parsed;
      } catch (error) {
        throw String(error).includes("call stack size") ? tooDeep() : error;
      }
    },
  };
}
