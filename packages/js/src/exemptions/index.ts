import { locatorOf, matchesGlobs, type Project, type SourceFile } from "@linted/core";
import type { Linter } from "eslint";
import { childrenOf, type Node, syntaxIn } from "../parser/syntax.js";
import { type Parse, syntaxKeysOf } from "../parser/tree.js";
import { testFiles } from "../files.js";
import type { Idiom } from "./idiom.js";
import { pageIdioms } from "./page-scripts.js";
import { suiteIdioms } from "./suites.js";
import { typeIdioms } from "./types.js";
import { variableIdioms } from "./variables.js";

const IDIOMS: readonly Idiom[] = [...variableIdioms, ...typeIdioms, ...pageIdioms, ...suiteIdioms];

/** The decorators of a parameter lie outside its range. */
function holds(node: Node, offset: number): boolean {
  return [node, ...childrenOf(node, "decorators")].some(({ range: [start, end] }) => start <= offset && offset < end);
}

/** The nodes that hold an offset, innermost first. */
function nodesAt(offset: number, node: Node): Node[] {
  const child = syntaxKeysOf(node)
    .flatMap(key => childrenOf(node, key))
    .find(each => holds(each, offset));
  return child ? [...nodesAt(offset, child), node] : [node];
}

/** Drops the findings on sound idioms. The file is parsed only if it has a finding that may be one. */
export function withoutIdioms(
  findings: Linter.LintMessage[],
  { file, project, parse }: { file: SourceFile; project: Project; parse: Parse },
): Linter.LintMessage[] {
  const likely = IDIOMS
    .filter(({ rules }) => findings.some(({ ruleId }) => rules.test(ruleId ?? "")))
    .filter(({ sign }) => (sign instanceof RegExp ? sign.test(file.text) : sign(file)))
    .filter(({ isForTests }) => !isForTests || matchesGlobs(file.path, testFiles(project), project.root));
  const syntax = likely.length > 0 ? syntaxIn(file, parse) : undefined;
  if (!syntax) return findings;

  const offsetOf = locatorOf(file.text);
  return findings.filter(({ ruleId, messageId, line, column, endLine = line, endColumn = column + 1 }) => {
    const idioms = likely.filter(({ rules }) => rules.test(ruleId ?? ""));
    if (idioms.length === 0) return true;
    const nodes = nodesAt(offsetOf(line, column), syntax.program);
    const endingNodes = nodesAt(offsetOf(endLine, endColumn) - 1, syntax.program);
    return !idioms.some(({ isAt }) => isAt({ syntax, nodes, endingNodes, messageId }));
  });
}
