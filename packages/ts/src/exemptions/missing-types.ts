// A missing type shows as plain `any` in the parameters of callbacks and in what is built on it, so it is followed through the syntax.
import { memoize } from "@linted/core/internal";
import { childrenOf, isFunction, type Node, type Syntax, syntaxKeysOf } from "@linted/js/internal";

/** By the type of a node, the key of the names that get their types from the rest of it. */
const BINDINGS: Readonly<Record<string, string>> = {
  AssignmentExpression: "left",
  AssignmentPattern: "left",
  ClassDeclaration: "id",
  ForOfStatement: "left",
  FunctionDeclaration: "id",
  ImportDeclaration: "specifiers",
  SvelteAwaitBlock: "then",
  SvelteEachBlock: "context",
  TSDeclareFunction: "id",
  TSImportEqualsDeclaration: "id",
  TSInterfaceDeclaration: "id",
  TSTypeAliasDeclaration: "id",
  TSTypeParameter: "name",
  VariableDeclarator: "id",
};

/** The keys through which a pattern holds its names. */
const PATTERN_KEYS = [
  "argument",
  "declarations",
  "elements",
  "id",
  "left",
  "local",
  "parameter",
  "properties",
  "value",
];
/** One part of these gives a type to the callbacks in the others. */
const GIVES_CONTEXT =
  /^(?:(?:Assignment|Call|New|TSAs|TSSatisfies)Expression|AssignmentPattern|VariableDeclarator|PropertyDefinition)$/u;
/** No type flows out of these. */
const DEAD_END = /^(?:(?!Return).*Statement|VariableDeclaration|Export.*|Svelte.*)$/u;
/** The framework gives a type to elements and to what these hold, and no name in the file stands for it. */
const MARKUP = /^(?:JSXExpressionContainer|Svelte(?:Directive|MustacheTag|SnippetBlock))$/u;

function partsOf(node: Node): Node[] {
  return syntaxKeysOf(node).flatMap((key) => childrenOf(node, key));
}

function namesIn(pattern: Node): string[] {
  if (pattern.type === "Identifier") return [pattern.name ?? ""];
  return PATTERN_KEYS.flatMap((key) => childrenOf(pattern, key)).flatMap(namesIn);
}

function nodesIn(node: Node, isEntered: (node: Node) => boolean = () => true): Node[] {
  return isEntered(node) ? [node, ...partsOf(node).flatMap((part) => nodesIn(part, isEntered))] : [];
}

function rootOf(node: Node): Node {
  const [inner] = ["object", "callee", "expression"].flatMap((key) => childrenOf(node, key));
  return inner ? rootOf(inner) : node;
}

/**
 * The nodes whose types rest on a missing module, or on one of the nodes that are known to have none. An inner variable
 * counts with an outer one of its name.
 */
export function restingOn(specifiers: readonly string[], untyped: readonly Node[], syntax: Syntax): ReadonlySet<Node> {
  const { program, placeOf, ancestorsOf, mentionsOf } = syntax;
  const selvesIn = memoize((owner: Node) =>
    nodesIn(owner).filter(({ type }) => type === "ThisExpression" || type === "Super"),
  );
  const resting = new Set(untyped);
  const functionAround = (node: Node): Node => ancestorsOf(node).find(isFunction) ?? program;

  function addNames(patterns: readonly Node[], within: Node): void {
    // Svelte reads a store as `$name`.
    const names = patterns.flatMap(namesIn).flatMap((name) => [name, `$${name}`]);
    for (const mention of names.flatMap((name) => mentionsOf(name, within))) resting.add(mention);
  }

  function addCallbacks(holder: Node, entersBlocks = false): void {
    for (const node of nodesIn(holder, ({ type }) => entersBlocks || type !== "BlockStatement")) {
      const bare = childrenOf(node, "params").filter(
        ({ left, typeAnnotation }) => !(left ?? { typeAnnotation }).typeAnnotation,
      );
      if (isFunction(node) || node.type === "SvelteSnippetBlock") addNames(bare, node);
    }
  }

  /** What a class inherits, or one member of its own. */
  function addMembers(owner: Node, member: Node): void {
    const [key] =
      member.type === "TSParameterProperty" ? namesIn(member) : childrenOf(member, "key").map(({ name }) => name);
    for (const self of selvesIn(owner)) {
      if (key === undefined || placeOf(self).parent.property?.name === key) resting.add(self);
    }
  }

  function passOn(node: Node): void {
    const { parent, key } = placeOf(node);
    const binding = BINDINGS[node.type];
    if (binding !== undefined) addNames(childrenOf(node, binding), functionAround(node));
    if (key === "params" && isFunction(parent)) addNames([node], parent);
    if (key === "returnType") addCallbacks(parent, true);
    if (key === "superClass" || parent.type === "ClassBody" || node.type === "TSParameterProperty") {
      addMembers(
        ancestorsOf(node).find(({ type }) => /^Class(?:Declaration|Expression)$/u.test(type)) ?? program,
        node,
      );
    }
    if (GIVES_CONTEXT.test(parent.type)) for (const part of partsOf(parent)) if (part !== node) addCallbacks(part);

    if (node.type === "ReturnStatement" && !functionAround(node).returnType) resting.add(functionAround(node));
    else if (!DEAD_END.test(node.type) && node !== program) resting.add(parent);
  }

  for (const node of nodesIn(program)) {
    if (node.type === "Literal" && specifiers.includes(String(node.value))) {
      if (/^(?:Import|TSImport|TSExternal|TSLiteralType|CallExpression)/u.test(placeOf(node).parent.type)) {
        resting.add(node);
      }
    }
    if (MARKUP.test(node.type)) addCallbacks(node);
    if (node.type === "JSXElement" || node.type === "JSXFragment") resting.add(node);
  }
  addNames(
    untyped.map(rootOf).filter((root) => root.type === "Identifier" && placeOf(root).key !== "property"),
    program,
  );
  // A set's loop also visits what is added on the way.
  for (const node of resting) passOn(node);
  return resting;
}
