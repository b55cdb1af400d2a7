import { lexer } from "@eslint/css-tree";
import type { Linter } from "eslint";
import { holdsSettings, isBuildAtRule, isDialect } from "./parser/dialects.js";
import { nameOf, type Outline, outlineOf, type Statement, textOf, valueOf } from "./parser/outline.js";
import { isVendorSpecific, usesNewerSyntax } from "./parser/grammar-gaps.js";
import { readsOpenVariable, withDefinitions } from "./parser/variables.js";

/** Whether a finding is wrong about the statement that it points at. */
type Excuse = (statement: Statement, outline: Outline, message: Linter.LintMessage) => boolean;

const ICON_FONT = /icon|awesome|symbol|glyph|emoji|dingbat/iu;

/** Such a font has no fallback, or follows the generic one. */
function namesIconFont(statement: Statement, outline: Outline): boolean {
  return withDefinitions(statement, outline).some(({ head }) => ICON_FONT.test(head.text));
}

const hasUncheckableValue: Excuse = (statement, outline) => isDialect(statement, outline)
  || readsOpenVariable(statement, outline)
  || usesNewerSyntax(statement)
  || (valueOf(statement)?.some(({ text }) => isVendorSpecific(text)) ?? false);

function isToolsProperty(statement: Statement): boolean {
  const name = nameOf(statement);
  return isVendorSpecific(name) || /[$#]|^compose(?:s|-with)$/u.test(name) || holdsSettings(statement.parent);
}

const invalidProperties: Excuse = (statement, outline, message) => isToolsProperty(statement)
  || (message.messageId === "invalidPropertyValue" && hasUncheckableValue(statement, outline, message));

const invalidAtRules: Excuse = (statement, outline, message) => {
  const { kind, parent } = statement;
  if (kind === "at-rule") {
    return isBuildAtRule(statement)
      || isVendorSpecific(nameOf(statement))
      || usesNewerSyntax(statement)
      || (message.messageId === "invalidPrelude" && hasUncheckableValue(statement, outline, message));
  }
  // An unknown at-rule is one fault, however many declarations it holds.
  if (!parent || isBuildAtRule(parent) || !lexer.getAtrule(nameOf(parent))) return true;
  if (message.messageId === "invalidDescriptor") return hasUncheckableValue(statement, outline, message);
  return isToolsProperty(statement) || (nameOf(parent) === "page" && !lexer.checkPropertyName(nameOf(statement)));
};

const built = new WeakMap<Outline, boolean>();

/** Whether a build runs on the sheet before a browser sees it. */
function isBuilt(outline: Outline): boolean {
  const answer = built.get(outline)
    ?? outline.statements.some(other => isBuildAtRule(other) || /^@import\s+["']tailwindcss/u.test(other.head.text));
  built.set(outline, answer);
  return answer;
}

/** Tailwind puts a local file in the place of its import, wherever that stands. */
const isInlinedImport: Excuse = (statement, outline) => nameOf(statement) === "import"
  && !/^(?:url\(\s*)?["']?(?:https?:)?\/\//iu.test(textOf(valueOf(statement)))
  && isBuilt(outline);

const EXCUSES: Readonly<Record<string, Excuse>> = {
  "css/font-family-fallbacks": (statement, outline) => namesIconFont(statement, outline)
    || holdsSettings(statement.parent)
    || isDialect(statement, outline)
    || readsOpenVariable(statement, outline),
  // The rule offers no fix where the imports have different conditions or layers.
  "css/no-duplicate-imports": (statement, _, { fix }) => fix === undefined || !/^["']|^url\(/iu.test(textOf(valueOf(statement))),
  "css/no-invalid-at-rule-placement": isInlinedImport,
  "css/no-invalid-at-rules": invalidAtRules,
  "css/no-invalid-properties": invalidProperties,
};

function statementAt({ statements }: Outline, offset: number): Statement | undefined {
  let low = 0;
  let high = statements.length;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if ((statements[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return statements[low];
}

/** Drops the findings that come of rules knowing only standard CSS, and only this file. */
export function withoutFalseFindings(text: string, messages: readonly Linter.LintMessage[]): Linter.LintMessage[] {
  if (!messages.some(({ ruleId }) => Object.hasOwn(EXCUSES, ruleId ?? ""))) return [...messages];
  const outline = outlineOf(text);
  const lineStarts = [0, ...[...text.matchAll(/\r\n|[\n\r\f]/gu)].map(({ index, 0: lineBreak }) => index + lineBreak.length)];
  return messages.filter((message) => {
    const statement = statementAt(outline, (lineStarts[message.line - 1] ?? 0) + message.column - 1);
    return !statement || !EXCUSES[message.ruleId ?? ""]?.(statement, outline, message);
  });
}
