import { topLevelVariables } from "@linted/js/internal";
import type { AST } from "vue-eslint-parser";
import type { ParsedComponent } from "../upstream/stock-parser.js";
import { isHtmlTemplate, outlineOf } from "./blocks.js";
import { scriptCodeOf, wordsIn } from "./scripts.js";

const HYPHENATED = /[\w$]+(?:-[\w$]+)*/gu;

/** What a component's template does, as of its last parse. */
interface Uses {
  readonly assigned: ReadonlySet<string>;
  /** Where the `slot` attributes start that may be those of a web component. */
  readonly nativeSlots: ReadonlySet<number>;
}

const uses = new Map<string, Uses>();

/** `my-button` may stand for `myButton` or `MyButton`. */
function spellingsOf(name: string): string[] {
  const camelCase = name.replaceAll(/-(\w)/gu, (_, letter: string) => letter.toUpperCase());
  return [camelCase, camelCase.charAt(0).toUpperCase() + camelCase.slice(1)];
}

/** Every name that a template may use which is in another file, or in another language, such as Pug. */
function namesInUnreadTemplate(text: string): string[] {
  const template = outlineOf(text).blocks.find(({ name }) => name === "template");
  if (template?.attributes.src !== undefined) return [...wordsIn(scriptCodeOf(text))];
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

function elementsIn(element: AST.VElement): AST.VElement[] {
  return [element, ...element.children.filter((child) => child.type === "VElement").flatMap(elementsIn)];
}

/** A web component has a hyphen in its name. So may one of Vue, which the scripts then name, or a `<template>` fills. */
function nativeSlotsIn({ rawName, children }: AST.VElement, scriptWords: ReadonlySet<string>): number[] {
  if (!/^[a-z][^A-Z]*-/u.test(rawName) || spellingsOf(rawName).some((name) => scriptWords.has(name))) return [];
  return children
    .flatMap((child) => (child.type === "VElement" && child.rawName !== "template" ? child.startTag.attributes : []))
    .map(({ range: [start] }) => start);
}

/** Adds to what the parser says of the template's use of the scripts' variables. */
export function noteTemplateUses(parsed: ParsedComponent, path: string, text: string): void {
  const { templateBody } = parsed.ast;
  const unread = new Set(namesInUnreadTemplate(text));
  for (const variable of topLevelVariables(parsed)) {
    if (unread.has(variable.name)) Object.assign(variable, { eslintUsed: true });
  }
  const elements = templateBody ? elementsIn(templateBody) : [];
  const scriptWords = wordsIn(text.includes("slot") ? scriptCodeOf(text) : "");
  uses.set(path, {
    assigned: new Set([...unread, ...elements.flatMap(({ startTag }) => startTag.attributes.flatMap(namesAssignedBy))]),
    nativeSlots: new Set(elements.flatMap((element) => nativeSlotsIn(element, scriptWords))),
  });
}

export function isAssignedInTemplate(name: string, path: string): boolean {
  return uses.get(path)?.assigned.has(name) ?? false;
}

export function isNativeSlot(offset: number, path: string): boolean {
  return uses.get(path)?.nativeSlots.has(offset) ?? false;
}
