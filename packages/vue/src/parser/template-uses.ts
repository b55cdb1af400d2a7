import { topLevelVariables } from "@linted/js/internal";
import type { AST } from "vue-eslint-parser";
import type { ParsedComponent } from "../upstream/stock-parser.js";
import { isHtmlTemplate, outlineOf } from "./blocks.js";
import { wordsIn } from "./scripts.js";

const HYPHENATED = /[\w$]+(?:-[\w$]+)*/gu;

const assigned = new Map<string, ReadonlySet<string>>();

/** `my-button` may stand for `myButton` or `MyButton`. */
function spellingsOf(name: string): string[] {
  const camelCase = name.replaceAll(/-(\w)/gu, (_, letter: string) => letter.toUpperCase());
  return [camelCase, camelCase.charAt(0).toUpperCase() + camelCase.slice(1)];
}

/** Every name that a template in another language, such as Pug, may use. */
function namesInUnreadTemplate(text: string): string[] {
  const template = outlineOf(text).blocks.find(({ name }) => name === "template");
  if (!template || isHtmlTemplate(template)) return [];
  const content = text.slice(...template.content);
  return [...wordsIn(content), ...(content.match(HYPHENATED)?.flatMap(spellingsOf) ?? [])];
}

function namesAssignedBy(attribute: AST.VAttribute | AST.VDirective): string[] {
  if (!attribute.directive) return attribute.key.name === "ref" && attribute.value ? [attribute.value.value] : [];
  const { references = [], expression } = attribute.value ?? {};
  if (attribute.key.name.name === "model" && expression?.type === "Identifier") return [expression.name];
  return references.filter(({ mode }) => mode !== "r").map(({ id }) => id.name);
}

function namesAssignedIn({ startTag, children }: AST.VElement): string[] {
  const elements = children.filter((child) => child.type === "VElement");
  return [...startTag.attributes.flatMap(namesAssignedBy), ...elements.flatMap(namesAssignedIn)];
}

/** Adds to what the parser says of the template's use of the scripts' variables. */
export function noteTemplateUses(parsed: ParsedComponent, path: string, text: string): void {
  const { templateBody } = parsed.ast;
  const unread = new Set(namesInUnreadTemplate(text));
  for (const variable of topLevelVariables(parsed)) {
    if (unread.has(variable.name)) Object.assign(variable, { eslintUsed: true });
  }
  assigned.set(path, templateBody ? new Set(namesAssignedIn(templateBody)) : unread);
}

/** As of the file's last parse. */
export function isAssignedInTemplate(name: string, path: string): boolean {
  return assigned.get(path)?.has(name) ?? false;
}
