import type { Project } from "@linted/core";
import { blanked } from "@linted/core/internal";
import { type Template, templateOf } from "./template.js";

type Parent = Parameters<Template["walk"]>[0];
type Child = Parent["children"][number];
type Attribute = Extract<Parent, { type: "element" }>["attributes"][number];

const NOT_TEXT_IN_JSX = /[<>{}]/gu;
/** The names that JSX allows, and those with a sign that the parser replaces itself. */
const READABLE_NAME = /^[@:]?[a-z_$][\w$.-]*(?::[a-z_$][\w$.-]*)?$/iu;

/** Such as `hx-on::load`, `[value]` or a stray comma. */
function hasOddName({ kind, name }: Attribute): boolean {
  return kind !== "spread" && kind !== "shorthand" && !READABLE_NAME.test(name);
}

function holdsProse(parent: Parent): boolean {
  const isRaw = parent.type === "element" && ["script", "style"].includes(parent.name);
  return !isRaw && parent.type !== "expression";
}

/** As in `{isOpen && <!-- Why --><p />}`. The parser gives a common root only to markup that starts with an element. */
function leadsMarkup(comment: Child, parent: Parent): boolean {
  if (parent.type !== "expression") return false;
  const siblings = parent.children.filter((child) =>
    child.type === "text" ? child.value.trim() !== "" : child === comment || child.type !== "comment",
  );
  const index = siblings.indexOf(comment);
  const [before = "text", after = "text"] = [siblings[index - 1]?.type, siblings[index + 1]?.type];
  return before === "text" && after !== "text";
}

/**
 * The parser copies a template's text into TSX, where a sign such as the `>` of `Next ->` is a syntax error.
 * This gives the component with harmless characters in the place of what Astro accepts and TSX does not.
 */
export function maskedForTsx(component: string, project: Project): string {
  const { template, text } = templateOf(component, project);
  let plain = "";
  function replace(node: Attribute | Child, end: number, rewrite: (written: string) => string): void {
    const start = node.position?.start.offset ?? 0;
    if (start >= plain.length) plain += text.slice(plain.length, start) + rewrite(text.slice(start, end));
  }
  template.walk(template.result.ast, (node, [parent = template.result.ast]) => {
    if (node.type === "text" && holdsProse(parent)) {
      replace(node, template.getEndOffset(node), (prose) => prose.replaceAll(NOT_TEXT_IN_JSX, "_"));
    } else if (node.type === "comment" && leadsMarkup(node, parent)) {
      replace(node, template.getEndOffset(node), blanked);
    } else if (node.type === "attribute" && hasOddName(node)) {
      replace(node, (node.position?.start.offset ?? 0) + node.name.length, (name) => "_".repeat(name.length));
    }
  });
  return plain + text.slice(plain.length);
}
