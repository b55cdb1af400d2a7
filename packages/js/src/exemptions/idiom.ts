import type { Exemption, Project, SourceFile } from "@linted/core";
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
  readonly messageId?: string;
}

interface Idiom extends Required<Pick<Exemption, "reason" | "rules">> {
  /** What a file must have to be parsed for this. */
  readonly sign: Pick<RegExp, "test"> | ((file: SourceFile) => boolean);
  /** Whether it is an idiom only in tests. */
  readonly isForTests?: boolean;
  readonly isAt: (spot: Spot) => boolean;
}

/** An exemption that only the syntax tree can tell. The finding may come from a tool that made none. */
export function idiom({ rules, reason, sign, isForTests = false, isAt }: Idiom): Exemption {
  const hasSign = memoizeWeakly((file: SourceFile) => ("test" in sign ? sign.test(file.text) : sign(file)));
  const mayBeIn = (file: SourceFile, project: Project): boolean =>
    hasSign(file) && (!isForTests || isTestFile(file, project));
  return {
    rules,
    reason,
    applies(_, file, finding, { project, safeguards }) {
      const syntax = mayBeIn(file, project) && syntaxIn(file, safeguards.syntaxTree as Parse);
      if (!syntax) return false;
      const { messageId, line, column, endLine = line, endColumn = column + 1 } = finding;
      const locate = locatorIn(file);
      const nodes = syntax.nodesAt(locate(line, column));
      const endingNodes = syntax.nodesAt(locate(endLine, endColumn) - 1);
      return isAt({ syntax, nodes, endingNodes, messageId });
    },
  };
}
