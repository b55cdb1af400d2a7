import { memoizeWeakly } from "@linted/core/internal";
import { attributeText } from "../parser/elements.js";
import { type Page } from "../parser/page.js";
import type { Element } from "../parser/tree.js";

const CONDITIONAL_ELEMENTS = new Set(["ng-template", "noscript", "template"]);
const CONDITIONAL_ATTRIBUTE =
  /^(?:v-(?:if|else|else-if)|\*ng(?:if|switch\w+)|ng-(?:if|switch-\w+)|th:(?:if|unless|case))$/u;
const UNCONDITIONAL_BLOCK = /^\{%\W*(?:block|with|spaceless|autoescape)\b/u;

function conditionalAncestors(element: Element | undefined): Element[] {
  if (!element) return [];
  const isConditional =
    CONDITIONAL_ELEMENTS.has(element.name) ||
    element.open.attributes.some(({ name }) => CONDITIONAL_ATTRIBUTE.test(name));
  return [...conditionalAncestors(element.parent), ...(isConditional ? [element] : [])];
}

function conditionsOf(element: Element): object[] {
  return [...element.branches.filter(({ text }) => !UNCONDITIONAL_BLOCK.test(text)), ...conditionalAncestors(element)];
}

function includesAll(conditions: readonly object[], others: readonly object[]): boolean {
  return others.every((condition) => conditions.includes(condition));
}

/** What the element is one too many of, where it is repeated. */
export function roleOf({ name, open }: Element): string {
  return name === "meta" || name === "link"
    ? `${name} ${attributeText(open, "name")} ${attributeText(open, "rel")}`
    : name;
}

/**
 * Makes a test of whether no other element of the same key is sure to be rendered with an element.
 * That is sure where the conditions on one of the two include all those on the other.
 */
export function standsAloneBy(keyOf: (element: Element) => string): (element: Element, page: Page) => boolean {
  const groupsIn = memoizeWeakly(({ elements }: Page) => {
    const groups = new Map<string, { element: Element; conditions: object[] }[]>();
    for (const element of elements) {
      const group = groups.get(keyOf(element)) ?? [];
      group.push({ element, conditions: conditionsOf(element) });
      groups.set(keyOf(element), group);
    }
    return groups;
  });
  return (element, page) => {
    const own = conditionsOf(element);
    return !groupsIn(page)
      .get(keyOf(element))
      ?.some(
        (other) =>
          other.element !== element && (includesAll(own, other.conditions) || includesAll(other.conditions, own)),
      );
  };
}
