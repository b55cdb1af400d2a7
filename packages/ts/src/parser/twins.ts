import path from "node:path";
import type { Project } from "@linted/core";
import { syntaxKeysOf } from "@linted/js/internal";
import type { ParserServicesWithTypeInformation } from "@typescript-eslint/parser";
import type { Linter } from "eslint";
import type TypeScript from "typescript";
import { loadCompiler } from "../compiler.js";
import { bareProgram } from "../programs/compilation.js";
import { stallsCompiler } from "../programs/javascript.js";
import { typedParser } from "./index.js";

const ts = loadCompiler();

interface Node {
  readonly type: string;
  readonly range: readonly [number, number];
}

interface Typed {
  readonly ast?: object;
  readonly services: Pick<ParserServicesWithTypeInformation, "program"> &
    Partial<Record<"esTreeNodeToTSNodeMap" | "tsNodeToESTreeNodeMap", WeakMap<object, object>>>;
}

function placeOf({ type, range }: Node): string {
  return `${type} ${range.join(" ")}`;
}

/** Gives the node of a tree that has the type and the range of another tree's. */
function twinFinder(tree: object | undefined): (node: object | undefined) => object | undefined {
  const byPlace = new Map<string, object>();
  const open: unknown[] = [tree];
  for (const node of open) {
    if (typeof node !== "object" || node === null || !("range" in node)) continue;
    byPlace.set(placeOf(node as Node), node);
    for (const key of syntaxKeysOf(node)) for (const child of [Reflect.get(node, key)].flat()) open.push(child);
  }
  return (node) => node && byPlace.get(placeOf(node as Node));
}

function withoutTypes({ root }: Project): Typed {
  return { services: { program: bareProgram({ file: path.resolve(root, "empty.ts"), code: "" }) } };
}

/** JavaScript that TypeScript refuses, such as an old octal, has no types. */
function parseWithTypes(code: string, options: Linter.ParserOptions, project: Project): Typed {
  if (stallsCompiler({ path: String(options.filePath), text: code })) return withoutTypes(project);
  try {
    return typedParser(project).parseForESLint(code, options) as Typed;
  } catch (error) {
    if (!(error instanceof Error && "lineNumber" in error)) throw error;
    return withoutTypes(project);
  }
}

/** What type-aware rules ask of a parser, for a tree that another parser made. */
export function servicesFor(tree: object, code: string, options: Linter.ParserOptions, project: Project): object {
  const { ast, services } = parseWithTypes(code, options, project);
  const [typedTwinOf, ownTwinOf] = [twinFinder(ast), twinFinder(tree)];
  const checker = services.program.getTypeChecker();
  // The checker knows nothing of a node that is in no file.
  const unknown = ts.factory.createEmptyStatement();
  const compilersNode = (node: object): TypeScript.Node =>
    (services.esTreeNodeToTSNodeMap?.get(typedTwinOf(node) ?? node) as TypeScript.Node | undefined) ?? unknown;
  return {
    program: services.program,
    esTreeNodeToTSNodeMap: { get: compilersNode },
    tsNodeToESTreeNodeMap: { get: (node: object) => ownTwinOf(services.tsNodeToESTreeNodeMap?.get(node)) },
    getTypeAtLocation: (node: object) => checker.getTypeAtLocation(compilersNode(node)),
    getSymbolAtLocation: (node: object) => checker.getSymbolAtLocation(compilersNode(node)),
    getContextualType: (node: object) => checker.getContextualType(compilersNode(node) as TypeScript.Expression),
  };
}
