import { attributeIn, type Tag } from "./tag.js";

const CLASS_ATTRIBUTE = /^(?::|v-bind:)?class(?:Name|:.*)?$/u;

/**
 * The simple selectors at the right end of each rule that has such a declaration. It takes any dialect, and broken
 * sheets too, and so goes by the punctuation.
 */
export function selectorsSetting(css: string, declaration: RegExp): ReadonlySet<string> {
  const selectors = new Set<string>();
  const enclosing: string[] = [];
  for (const [, head = "", punctuation] of css
    .replaceAll(/\/\*[^]*?(?:\*\/|$)/gu, "")
    .matchAll(/([^{};]*)([{};]|$)/gu)) {
    if (punctuation === "{") enclosing.push(head.trim());
    const rule = declaration.test(head)
      ? enclosing.findLast((selector) => !/^(?:@|&[^\s,]*$)/u.test(selector))
      : undefined;
    const plain = rule?.replaceAll(/:(?:deep|global)\(([^()]*)\)/gu, " $1");
    for (const selector of plain?.replaceAll(/\([^()]*\)|[~|^$*]?=[^\]]*/gu, "").split(",") ?? []) {
      const subject =
        selector
          .trim()
          .split(/[\s>+~]+/u)
          .at(-1)
          ?.replaceAll(/::?[\w-]+/gu, "") ?? "";
      for (const simple of subject.match(/[.#[]?[^.#[\]]+/gu) ?? ["*"]) selectors.add(simple.toLowerCase());
    }
    if (punctuation === "}") enclosing.pop();
  }
  return selectors;
}

/** The classes that an element may have, also through an expression or a directive. */
export function classesOf({ attributes }: Tag): string[] {
  return attributes
    .filter(([name]) => CLASS_ATTRIBUTE.test(name))
    .flatMap(([name, value]) => `${name.replace(/^[^]*?class(?:Name)?:?/u, "")} ${value}`.split(/[\s"'(),.:[\]`{}]+/u));
}

/** Matching any one of the simple selectors is enough. */
export function isSelected(tag: Tag, selectors: ReadonlySet<string>): boolean {
  if (selectors.size === 0) return false;
  const own = [
    "*",
    tag.name,
    `#${attributeIn(tag, "id") ?? ""}`,
    ...classesOf(tag).map((name) => `.${name}`),
    ...tag.attributes.map(([name]) => `[${name}`),
  ];
  return own.some((selector) => selectors.has(selector.toLowerCase()));
}
