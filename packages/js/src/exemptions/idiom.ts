import type { Exemption, ExemptionContext, Project, SourceFile } from "@linted/core";
import { locatorIn, memoizeWeakly } from "@linted/core/internal";
import { isTestFile } from "../files.js";
import { type Node, type Syntax, syntaxIn } from "../parser/syntax.js";
import type { Parse } from "../parser/tree.js";

/** A finding's place in a parsed file. */
export interface Spot {
  readonly syntax: Syntax;
  /** The innermost node in which the finding starts, then those around it. */
  readonly nodes: readonly Node[];
  /** The same for its end, on which the engines agree where their ranges start apart. */
  readonly endingNodes: readonly Node[];
  readonly ruleId: string;
  readonly messageId?: string;
}

interface Idiom extends Required<Pick<Exemption, "reason" | "rules">>, Pick<Exemption, "since" | "until"> {
  /** What a file must have to be parsed for this. */
  readonly sign: Pick<RegExp, "test"> | ((file: SourceFile) => boolean);
  /** Whether it is an idiom only in tests. */
  readonly isForTests?: boolean;
  readonly isAt: (spot: Spot, context: ExemptionContext, file: SourceFile) => boolean;
}

/** An exemption that only the syntax tree can tell. The finding may come from a tool that made none. */
export function idiom({ sign, isForTests = false, isAt, ...rest }: Idiom): Exemption {
  const hasSign = memoizeWeakly((file: SourceFile) => ("test" in sign ? sign.test(file.text) : sign(file)));
  const mayBeIn = (file: SourceFile, project: Project): boolean =>
    hasSign(file) && (!isForTests || isTestFile(file, project));
  return {
    ...rest,
    applies(_, file, finding, context) {
      const { project, safeguards } = context;
      const syntax = mayBeIn(file, project) && syntaxIn(file, safeguards.syntaxTree as Parse);
      if (!syntax) return false;
      const { messageId, line, column, endLine = line, endColumn = column + 1 } = finding;
      const locate = locatorIn(file);
      const nodes = syntax.nodesAt(locate(line, column));
      const endingNodes = syntax.nodesAt(locate(endLine, endColumn) - 1);
      return isAt({ syntax, nodes, endingNodes, ruleId: finding.ruleId ?? "", messageId }, context, file);
    },
  };
}
