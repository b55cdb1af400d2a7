import { isDeepStrictEqual } from "node:util";
import type { Linter } from "eslint";
import { type FileSet, intersection } from "../globs/file-set.js";
import type { FullFormat } from "../options/format.js";
import type { Formatting } from "./formatting.js";

/** A flat config whose files are still a set. */
export interface Draft {
  readonly purpose: string;
  readonly files: FileSet;
  readonly config: Linter.Config;
}

/** The rules at the project's format, then those of them that differ where a scope or `.editorconfig` has another. */
export function ruleDrafts(
  purpose: string,
  files: FileSet,
  formatting: Formatting,
  rulesAt: (format: FullFormat) => Linter.RulesRecord,
): Draft[] {
  const rules = rulesAt(formatting.format);
  const variants = formatting.variants.map(({ name, format, files: variantFiles }) => ({
    purpose: `${purpose}-${name}`,
    files: intersection(files, variantFiles),
    config: {
      rules: Object.fromEntries(
        Object.entries(rulesAt(format)).filter(([ruleId, entry]) => !isDeepStrictEqual(entry, rules[ruleId])),
      ),
    },
  }));
  return [{ purpose, files, config: { rules } }, ...variants].filter(
    (draft) => Object.keys(draft.config.rules).length > 0,
  );
}
