import type { Exemption, Project, SourceFile } from "@linted/core";
import { locatorIn, onlyRules } from "@linted/core/internal";

/** A finding's place in its file. */
export interface Spot {
  readonly file: SourceFile;
  readonly project: Project;
  readonly start: number;
  readonly end: number;
  /** All that the finding flags. */
  readonly flagged: string;
  /** The rest of its first line, and of its last. */
  readonly before: string;
  readonly after: string;
  readonly message: string;
}

interface Definition {
  /** The names of rules of @eslint/markdown. */
  readonly rules: readonly string[];
  readonly reason: string;
  readonly isAt: (spot: Spot) => boolean;
}

export function exemption({ rules, reason, isAt }: Definition): Exemption {
  return {
    rules: onlyRules(rules.map((name) => `markdown/${name}`)),
    reason,
    applies(_, file, { line, column, endLine = line, endColumn = column, message }, { project }) {
      const locate = locatorIn(file);
      const [start, end] = [locate(line, column), locate(endLine, endColumn)];
      const flagged = file.text.slice(start, end);
      const before = file.text.slice(locate(line, 1), start);
      const after = file.text.slice(end, locate(endLine + 1, 1)).trimEnd();
      return isAt({ file, project, start, end, flagged, before, after, message });
    },
  };
}
