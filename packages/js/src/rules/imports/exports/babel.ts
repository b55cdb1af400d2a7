// For an install without the optional parser, and for a text in which that one finds a fault.
import { parse, type ParserPlugin } from "@babel/parser";
import type { SourceFile } from "@linted/core";
import { childrenOf, type Node } from "../../../parser/syntax.js";
import type { ModuleRecord } from "./types.js";

/** Where a declaration or a pattern has the names that it binds or exports. */
const NAME_KEYS: Readonly<Record<string, readonly string[]>> = {
  ArrayPattern: ["elements"],
  AssignmentPattern: ["left"],
  ExportNamedDeclaration: ["declaration", "specifiers"],
  ObjectPattern: ["properties"],
  ObjectProperty: ["value"],
  RestElement: ["argument"],
  VariableDeclaration: ["declarations"],
};

function namesIn(node: Node): string[] {
  if (node.type === "ExportDefaultDeclaration") return ["default"];
  if (node.type === "Identifier" || node.type === "StringLiteral") return [node.name ?? String(node.value)];
  return (NAME_KEYS[node.type] ?? ["id", "exported"]).flatMap((key) => childrenOf(node, key)).flatMap(namesIn);
}

function isForTypes(node: Node): boolean {
  const specifiers = childrenOf(node, "specifiers");
  return (
    node.importKind === "type" || node.exportKind === "type" || (specifiers.length > 0 && specifiers.every(isForTypes))
  );
}

function sourcesOf(statements: readonly Node[]): string[] {
  return statements.flatMap((statement) => childrenOf(statement, "source")).map(({ value }) => String(value));
}

function statementsIn({ path, text }: SourceFile): Node[] | undefined {
  const types: ParserPlugin[] = /\.[cm]?tsx?$/u.test(path) ? ["typescript"] : [];
  const jsx: ParserPlugin[] = /\.[cm]?ts$/u.test(path) ? [] : ["jsx"];
  const plugins: ParserPlugin[] = [...types, ...jsx, "decorators", "decoratorAutoAccessors", "deprecatedImportAssert"];
  try {
    const { program } = parse(text, { errorRecovery: true, plugins, ranges: true, sourceType: "module" });
    return program.body as unknown as Node[];
  } catch {
    return undefined;
  }
}

export function recordByBabel(file: SourceFile): ModuleRecord | undefined {
  const statements = statementsIn(file);
  return (
    statements && {
      exports: new Set(statements.filter(({ type }) => type.startsWith("Export")).flatMap(namesIn)),
      stars: sourcesOf(statements.filter(({ type }) => type === "ExportAllDeclaration")),
      loads: sourcesOf(statements.filter((statement) => !isForTypes(statement))),
    }
  );
}
