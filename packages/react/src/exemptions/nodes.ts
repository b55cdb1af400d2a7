import { childrenOf, isFunction, type Node, type Spot } from "@linted/js/internal";

/** The sign of an exemption that any file with one of its findings may hold. */
export function always(): boolean {
  return true;
}

export function childOf(node: Node | undefined, key: string): Node | undefined {
  return node && childrenOf(node, key)[0];
}

/** The innermost function around a finding, with the node that holds it. */
export function functionAround({ nodes }: Spot): { own?: Node; holder?: Node } {
  const index = nodes.findIndex(isFunction);
  return index === -1 ? {} : { own: nodes[index], holder: nodes[index + 1] };
}

/** The innermost element around a finding, then the nodes around that. */
export function fromElement({ nodes }: Spot): Node[] {
  const index = nodes.findIndex(({ type }) => type === "JSXElement" || type === "JSXFragment");
  return index === -1 ? [] : nodes.slice(index);
}

export function attributesOf(element: Node | undefined): Node[] {
  const tag = childOf(element, "openingElement");
  return tag ? childrenOf(tag, "attributes") : [];
}

export function attributeOf(element: Node | undefined, name: string): Node | undefined {
  return attributesOf(element).find((attribute) => childOf(attribute, "name")?.name === name);
}

/** Whether a node is the element of a component, and not of a tag. */
export function isComponent(node: Node | undefined): boolean {
  const name = childOf(childOf(node, "openingElement"), "name");
  return name?.type === "JSXMemberExpression" || /^[A-Z]/u.test(name?.name ?? "");
}

/** The children of an element, without the white space between them. */
export function contentOf(element: Node | undefined): Node[] {
  const children = element ? childrenOf(element, "children") : [];
  return children.filter(({ type, value }) => type !== "JSXText" || String(value).trim() !== "");
}

/** The name of the function or method that a node calls. */
export function calledName(node: Node | null | undefined): string | undefined {
  return node?.callee?.property?.name ?? node?.callee?.name;
}
