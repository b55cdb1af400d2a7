import { nameOf, type Outline, type Statement, valueOf } from "./outline.js";
import { textOf, type Token } from "./tokens.js";
import { isAssignment, isEvaluated, isInstruction, isNestedProperty } from "./preprocessors.js";
import { tokenTypes } from "./token-types.js";

const TAILWIND_AT_RULES =
  "apply config custom-variant plugin reference responsive screen slot source tailwind theme utility variant variants";
const POSTCSS_AT_RULES =
  "add-mixin custom-media custom-selector define-mixin each else extend for if import-glob import-normalize include " +
  "mixin mixin-content nest svg-load unocss value";
const BUILD_AT_RULES = new Set(`${TAILWIND_AT_RULES} ${POSTCSS_AT_RULES}`.split(" "));
const BUILD_PROPERTIES = new Set(["composes", "compose-with"]);

const BUILD_FUNCTIONS =
  "theme|config|screen|source|prefix|v-bind|rem|em|fluid|alpha|lighten|darken|color-mod|resolve|inline|svg-load|svg-inline";
const BUILD_CALL = new RegExp(`^(?:${BUILD_FUNCTIONS}|expression|--.*)\\($`, "iu");
const LEGACY_HACK = /^progid$|\\[09]\s?$|^\\0/iu;
const ICSS_BLOCK = /^:(?:export$|import\()/u;
const STRINGS = new Set<number>([tokenTypes.String, tokenTypes.Url, tokenTypes.Comment]);

/** Of Tailwind, PostCSS plugins, CSS modules, Sass or Less. A browser never sees it. */
export function isBuildAtRule(statement: Statement): boolean {
  return statement.kind === "at-rule" && (BUILD_AT_RULES.has(nameOf(statement)) || isInstruction(statement));
}

/** Whether the declarations in a statement's block are a tool's settings, a map or the ends of names, and not styles. */
export function holdsSettings(statement: Statement | undefined): boolean {
  if (!statement) return false;
  if (isAssignment(statement) || isNestedProperty(statement)) return true;
  if (statement.kind === "at-rule") return ["plugin", "theme", "svg-load"].includes(nameOf(statement));
  return ICSS_BLOCK.test(statement.head.text);
}

const valueNames = new WeakMap<Outline, ReadonlySet<string>>();

/** The names that CSS modules define or import with `@value`. */
export function valueNamesIn(outline: Outline): ReadonlySet<string> {
  const names =
    valueNames.get(outline) ??
    new Set(
      outline.children.flatMap((statement) => {
        if (statement.kind === "rule" && statement.head.text.startsWith(":import(")) {
          return statement.block?.children.map(({ head }) => head.tokens[0]?.text ?? "") ?? [];
        }
        if (statement.kind !== "at-rule" || nameOf(statement) !== "value") return [];
        const [defined = ""] = /^[^:]*(?=\sfrom\s)|^[\w-]+/u.exec(textOf(valueOf(statement))) ?? [];
        return defined.match(/[\w-]+/gu) ?? [];
      }),
    );
  valueNames.set(outline, names);
  return names;
}

function isVariable({ text }: Token, next: Token | undefined): boolean {
  return (text === "$" && next?.text !== "=") || (text === "#" && next?.text === "{");
}

function isSuffixedParent({ text }: Token, next: Token | undefined): boolean {
  return text === "&" && /^[\w-]/u.test(next?.text ?? "");
}

function isDialectSelector(tokens: readonly Token[]): boolean {
  return (
    tokens[0]?.text === "%" ||
    tokens.some((token, index) => isVariable(token, tokens[index + 1]) || isSuffixedParent(token, tokens[index + 1]))
  );
}

/** Whether a statement's head holds syntax that is not CSS until a build has run, or that only old browsers read. */
export function isDialect(statement: Statement, outline: Outline): boolean {
  const {
    kind,
    head: { tokens },
    parent,
  } = statement;
  if (kind === "comment") return false;
  if (isEvaluated(statement)) return true;
  if (kind === "rule") return isDialectSelector(tokens);
  if (isBuildAtRule(statement)) return true;
  const value = valueOf(statement);
  if (!value) return false;
  if (kind === "declaration" && (holdsSettings(parent) || BUILD_PROPERTIES.has(nameOf(statement)))) return true;

  const names = valueNamesIn(outline);
  return (
    tokens.some((token, index) => isVariable(token, tokens[index + 1])) ||
    value.some(
      ({ type, text }) => !STRINGS.has(type) && (BUILD_CALL.test(text) || LEGACY_HACK.test(text) || names.has(text)),
    )
  );
}
