import type { Exemption, Project, SourceFile } from "@linted/core";
import { memoizeWeakly, onlyRules } from "@linted/core/internal";
import { tsScope } from "@linted/ts";
import { javaScriptOnlyRules } from "@linted/ts/internal";
import type { Linter } from "eslint";
import type { AST } from "svelte-eslint-parser";
import { isComponent } from "../files.js";
import { lastParseOf, type Parse, parseAnew } from "../parser/index.js";
import { reasonOfIgnore } from "./ignore-comments.js";
import { type Region, REGION_KINDS, type RegionKind } from "./regions.js";

const PADDED_TEXT = /^\{\s*(["'`])(?:\s|.*(?:\s\1\s*\}$|\s\s|[&<]))/u;
const SANITISED = /^\{@html\s+(?:[\w$]+\.)*(?:saniti[sz]e\w*|(?:dom)?purify|xss)\(/iu;

const parsesIn = memoizeWeakly((project: Project) =>
  memoizeWeakly(
    (file: SourceFile) => lastParseOf(file) ?? (isComponent(file.path) ? parseAnew(file, project) : undefined),
  ),
);

/** The findings of a native tool come without a parse. */
function parseOf(file: SourceFile, project: Project): Parse | undefined {
  return parsesIn(project)(file);
}

function covers({ loc: { start, end } }: Region, { messageIds }: RegionKind, finding: Linter.LintMessage): boolean {
  const { line, column, endLine, endColumn, messageId = "" } = finding;
  if (messageIds) {
    const startsThere = line === start.line && column === start.column + 1;
    const endsThere = endLine === end.line && endColumn === end.column + 1;
    return startsThere && endsThere && messageIds.test(messageId);
  }
  const isPast = (position: AST.Position): boolean =>
    line === position.line ? column > position.column : line > position.line;
  return isPast(start) && !isPast(end);
}

function inRegions(kind: RegionKind): Exemption {
  return {
    rules: kind.rules,
    reason: kind.reason,
    applies: (_, file, finding, { project }) =>
      parseOf(file, project)?.regions.some(
        (region) => region.reason === kind.reason && covers(region, kind, finding),
      ) ?? false,
  };
}

// Globs cannot tell a component's language, so the rules of both run.
const withoutTypes: Exemption = {
  rules: onlyRules(Object.keys(tsScope.defaults).filter((ruleId) => tsScope.defaults[ruleId]?.typeAware)),
  reason: "A component in JavaScript has no types",
  applies: (_, file, __, { project }) => parseOf(file, project)?.language === "js",
};

const checkedByCompiler: Exemption = {
  rules: onlyRules(javaScriptOnlyRules({ typeAware: true })),
  reason: "In a component in TypeScript, the compiler or a type-aware rule checks it",
  applies: (_, file, { ruleId }, { project, settings }) =>
    parseOf(file, project)?.language === "ts" && javaScriptOnlyRules(settings).includes(ruleId ?? ""),
};

const seesLess: Exemption = {
  rules: /^svelte\/(?:no-unused-props|require-store-reactive-access)$/u,
  reason: "The rule sees less under the `linted` command, so a disable comment for it is not called needless there",
  isAboutDirectives: true,
  applies: (_, file, __, { project }) => parseOf(file, project)?.isWithoutProgram ?? false,
};

const paddedText: Exemption = {
  rules: /^svelte\/no-useless-mustaches$/u,
  reason: "Markup would trim or collapse the text's spaces, or decode its entities",
  applies: (flagged) => PADDED_TEXT.test(flagged),
};

const sanitised: Exemption = {
  rules: /^svelte\/no-at-html-tags$/u,
  reason: "The markup comes straight from a sanitiser",
  applies: (flagged) => SANITISED.test(flagged),
};

export const exemptions: readonly Exemption[] = [
  withoutTypes,
  checkedByCompiler,
  seesLess,
  paddedText,
  sanitised,
  reasonOfIgnore,
  ...REGION_KINDS.map(inRegions),
];
