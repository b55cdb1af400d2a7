import type { SourceFile } from "@linted/core";
import type { ParserOptions } from "@typescript-eslint/parser";
import { analyze, type AnalyzeOptions } from "@typescript-eslint/scope-manager";
import { visitorKeys } from "@typescript-eslint/visitor-keys";
import type { Linter } from "eslint";
import type TypeScript from "typescript";
import { bareProgram } from "../../programs/compilation.js";
import { nativeTree } from "./tree.js";

type Tree = Parameters<typeof analyze>[0];

interface Offsets {
  readonly start: number;
  readonly end: number;
}

function innermostAt({ start, end }: Offsets, node: TypeScript.Node, source: TypeScript.SourceFile): TypeScript.Node {
  const inner = node.forEachChild((child) => (child.getStart(source) <= start && end <= child.end ? child : undefined));
  return inner ? innermostAt({ start, end }, inner, source) : node;
}

/** Few rules without types ask for one of the compiler's nodes, so it parses the file only then. */
function servicesOf({ path, text }: SourceFile, options: ParserOptions): object {
  const [program] = options.programs ?? [];
  let source: TypeScript.SourceFile | undefined;
  function get(node: Offsets): TypeScript.Node | undefined {
    const own = source ? undefined : (program ?? bareProgram({ file: path, code: text }));
    // The checker gives the nodes their parents.
    own?.getTypeChecker();
    source ??= own?.getSourceFile(path);
    return source && innermostAt(node, source, source);
  }
  const { emitDecoratorMetadata = false, experimentalDecorators = false } = options;
  const maps = { esTreeNodeToTSNodeMap: { get }, tsNodeToESTreeNodeMap: new WeakMap() };
  return { ...maps, program: program ?? null, emitDecoratorMetadata, experimentalDecorators };
}

/** What typescript-eslint's parser gives to rules that need no types. It gives nothing where that parser must decide. */
export function parseWithOxc(
  file: SourceFile,
  options: ParserOptions,
): Linter.ESLintParseResult | undefined {
  const { ecmaFeatures: { globalReturn, jsx } = {}, jsxFragmentName, jsxPragma, lib } = options;
  const ast = nativeTree(file, jsx);
  if (!ast) return undefined;
  const sourceType = options.sourceType === "module" ? "module" : "script";
  ast.sourceType = sourceType;
  const analysis: AnalyzeOptions = { globalReturn, jsxFragmentName, jsxPragma, lib, sourceType };
  // ESLint wants scopes even for layout rules, which ask about no variable. They get those of an empty file.
  const analyzed = options.withoutScopes ? { ...ast, body: [] } : ast;
  const scopeManager = analyze(analyzed as unknown as Tree, analysis);
  return { ast, scopeManager, services: servicesOf(file, options), visitorKeys } as unknown as Linter.ESLintParseResult;
}
