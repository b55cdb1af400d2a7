import type { AST } from "toml-eslint-parser";

/** A value of the document, wherever headers and dotted keys have spread its parts. */
export interface Entry {
  /** Where it is first named. */
  readonly key?: AST.TOMLBare | AST.TOMLQuoted;
  /** Left out for a table or an array that only headers and dotted keys make. */
  readonly node?: AST.TOMLContentNode;
  readonly isArray: boolean;
  /** By key, or by index. */
  readonly children: Map<string, Entry>;
}

function nameOf(key: AST.TOMLBare | AST.TOMLQuoted): string {
  return key.type === "TOMLBare" ? key.name : key.value;
}

function childOf({ children }: Entry, name: string, traits: Omit<Entry, "children">): Entry {
  const child = children.get(name) ?? { ...traits, children: new Map() };
  children.set(name, child);
  return child;
}

function addValue(parent: Entry, name: string, node: AST.TOMLContentNode, key?: Entry["key"]): void {
  const entry = childOf(parent, name, { key, node, isArray: node.type === "TOMLArray" });
  if (node.type === "TOMLArray") {
    for (const [index, element] of node.elements.entries()) addValue(entry, String(index), element);
  } else if (node.type === "TOMLInlineTable") {
    for (const pair of node.body) addPair(entry, pair);
  }
}

function addPair(table: Entry, { key: { keys }, value }: AST.TOMLKeyValue): void {
  let parent = table;
  for (const key of keys) {
    if (key === keys.at(-1)) addValue(parent, nameOf(key), value, key);
    else parent = childOf(parent, nameOf(key), { key, isArray: false });
  }
}

/** The parser has resolved the header to a path, with an index after each array of tables. */
function addTable(root: Entry, { key: { keys }, resolvedKey, body }: AST.TOMLTable): void {
  let table = root;
  let keyIndex = -1;
  for (const [index, step] of resolvedKey.entries()) {
    if (typeof step === "string") keyIndex += 1;
    const isArray = typeof resolvedKey[index + 1] === "number";
    table = childOf(table, String(step), { key: keys[keyIndex], isArray });
  }
  for (const pair of body) addPair(table, pair);
}

export function rootOf({ body: [topLevel] }: AST.TOMLProgram): Entry {
  const root: Entry = { isArray: false, children: new Map() };
  for (const node of topLevel.body) {
    if (node.type === "TOMLTable") addTable(root, node);
    else addPair(root, node);
  }
  return root;
}

/** An entry as plain data, with each scalar as `read` gives it. */
export function dataOf({ node, isArray, children }: Entry, read: (scalar: AST.TOMLValue) => unknown): unknown {
  if (node?.type === "TOMLValue") return read(node);
  const entries = [...children].map(([name, child]) => [name, dataOf(child, read)] as const);
  return isArray ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}
