import path from "node:path";
import { type Context, lazyModule, type Safeguards, type SourceFile } from "@linted/core";
import type * as Content from "./content.js";
import type * as Dialects from "./dialects.js";
import type * as Meaning from "./meaning.js";

const CHANGELOG = /^(?:change-?log|changes|history|release)/iu;
/** What Changesets, conventional-changelog, release-please, auto-changelog, git-cliff and GitHub write. */
const WRITTEN_BY_TOOL = [
  /^### (?:Major|Minor|Patch) Changes\s*$/mu,
  /\(\[[\da-f]{7,40}\]\(|\[`[\da-f]{7,40}`\]\(/u,
  /conventionalcommits\.org|standard-version|git-cliff|github[_-]changelog[_-]generator/u,
  /^#+ What's Changed\s*$/mu,
];

const loadContent = lazyModule<typeof Content>(import.meta.url, "./content.js");
const loadDialects = lazyModule<typeof Dialects>(import.meta.url, "./dialects.js");
const loadMeaning = lazyModule<typeof Meaning>(import.meta.url, "./meaning.js");

/** Its entries are commit messages, which no one can mend afterwards. */
function isGeneratedChangelog(file: SourceFile): boolean {
  return CHANGELOG.test(path.basename(file.path)) && WRITTEN_BY_TOOL.some((sign) => sign.test(file.text));
}

export function safeguards({ project }: Context): Safeguards {
  return {
    skips: isGeneratedChangelog,
    meaning: (file) => loadMeaning().meaningOf(file, project),
    data: (file, allowances) => loadContent().contentOf(file, project, allowances),
    printing: (file) => ({ obstacle: loadDialects().obstacleTo(file.path, project) }),
    // The empty id is ESLint's own, when it removes a directive. The fix of a rule is there to change the page.
    guards: (ruleId) => ruleId === "",
  };
}
