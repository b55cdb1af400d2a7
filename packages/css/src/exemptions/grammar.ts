import { lexer } from "@eslint/css-tree";
import type { Exemption } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import { holdsSettings, isBuildAtRule, isDialect } from "../parser/dialects.js";
import { nameOf, type Outline, type Statement, valueOf } from "../parser/outline.js";
import { textOf } from "../parser/tokens.js";
import { isVendorSpecific, usesNewerSyntax } from "../parser/grammar-gaps.js";
import { readsOpenVariable, withDefinitions } from "../parser/variables.js";
import { onStatement, type Test } from "./on-statement.js";

const ICON_FONT = /icon|awesome|symbol|glyph|emoji|dingbat/iu;

function namesIconFont(statement: Statement, outline: Outline): boolean {
  return withDefinitions(statement, outline).some(({ head }) => ICON_FONT.test(head.text));
}

/** An icon font of any name shows in the rule that uses it. */
const drawsIcon: Test = ({ parent, head }) =>
  !head.text.includes(",") &&
  (/icon|:(?:before|after)\b/iu.test(parent?.head.text ?? "") ||
    (parent?.block?.children.some((sibling) => nameOf(sibling) === "speak") ?? false));

const hasUncheckableValue: Test = (statement, outline) =>
  isDialect(statement, outline) ||
  readsOpenVariable(statement, outline) ||
  usesNewerSyntax(statement) ||
  (valueOf(statement)?.some(({ text }) => isVendorSpecific(text)) ?? false);

function isToolsProperty(statement: Statement): boolean {
  const name = nameOf(statement);
  return (
    isVendorSpecific(name) ||
    /[$#]|^compose(?:s|-with)$/u.test(name) ||
    (statement.syntax === "less" && /[+@]/u.test(name)) ||
    holdsSettings(statement.parent)
  );
}

const invalidProperties: Test = (statement, outline, message) =>
  isToolsProperty(statement) ||
  (message.messageId === "invalidPropertyValue" && hasUncheckableValue(statement, outline, message));

const invalidAtRules: Test = (statement, outline, message) => {
  const { kind, parent } = statement;
  if (kind === "at-rule") {
    return (
      isBuildAtRule(statement) ||
      (statement.syntax !== "css" && nameOf(statement) === "charset") ||
      isVendorSpecific(nameOf(statement)) ||
      usesNewerSyntax(statement) ||
      (message.messageId === "invalidPrelude" && hasUncheckableValue(statement, outline, message))
    );
  }
  // An unknown at-rule is one fault, however many declarations it holds.
  if (!parent || isBuildAtRule(parent) || !lexer.getAtrule(nameOf(parent))) return true;
  if (message.messageId === "invalidDescriptor") return hasUncheckableValue(statement, outline, message);
  return isToolsProperty(statement) || (nameOf(parent) === "page" && !lexer.checkPropertyName(nameOf(statement)));
};

/** Whether a build runs on the sheet before a browser sees it. */
const isBuilt = memoizeWeakly(({ statements }: Outline) =>
  statements.some((other) => isBuildAtRule(other) || /^@import\s+["']tailwindcss/u.test(other.head.text)),
);

const isInlinedImport: Test = (statement, outline) =>
  nameOf(statement) === "import" &&
  !/^(?:url\(\s*)?["']?(?:https?:)?\/\//iu.test(textOf(valueOf(statement))) &&
  isBuilt(outline);

const LACKING = "A specification has it, and the grammar lacks it";

/** Colour profiles, running elements of paged media, the matchers of `@document`, and an empty media query. */
const isBeyondGrammar: Test = ({ head }, _, { messageId }) =>
  messageId !== "unknownProperty" && /\bcolor\(\s*--|\brunning\(|^@document\s|^@media$/iu.test(head.text);

// The rules know only standard CSS, and only the file at hand.
export const ofGrammar: readonly Exemption[] = [
  onStatement("font-family-fallbacks", "An icon font has no fallback, or follows the generic one", namesIconFont),
  onStatement(
    "font-family-fallbacks",
    "A build tool or another file supplies the fonts",
    (statement, outline) =>
      holdsSettings(statement.parent) || isDialect(statement, outline) || readsOpenVariable(statement, outline),
  ),
  onStatement(
    "no-duplicate-imports",
    "The imports differ in their conditions or layers, or name no file",
    // The rule offers no fix for the former.
    (statement, _, { fix }) => fix === undefined || !/^["']|^url\(/iu.test(textOf(valueOf(statement))),
  ),
  onStatement(
    "no-invalid-at-rule-placement",
    "Tailwind puts a local file in the place of its import, wherever that stands",
    isInlinedImport,
  ),
  onStatement("no-invalid-at-rules", "It is a build tool's or a vendor's, or newer than the grammar", invalidAtRules),
  onStatement(
    "no-invalid-properties",
    "It is a build tool's or a vendor's, newer than the grammar, or rests on a variable of another file",
    invalidProperties,
  ),
  { ...onStatement("font-family-fallbacks", "The rule draws an icon with its one font", drawsIcon), since: 2 },
  { ...onStatement("no-invalid-at-rules", LACKING, isBeyondGrammar), since: 2 },
  { ...onStatement("no-invalid-properties", LACKING, isBeyondGrammar), since: 2 },
];
