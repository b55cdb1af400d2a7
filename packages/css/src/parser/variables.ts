import { lexer } from "@eslint/css-tree";
import { isDialect } from "./dialects.js";
import { nameOf, type Outline, type Statement, valueOf } from "./outline.js";
import { isSpace, textOf } from "./tokens.js";
import { tokenTypes } from "./token-types.js";

const definitions = new WeakMap<Outline, ReadonlyMap<string, readonly Statement[]>>();

function definitionsIn(outline: Outline): ReadonlyMap<string, readonly Statement[]> {
  const known = definitions.get(outline);
  if (known) return known;
  const byName = new Map<string, Statement[]>();
  for (const statement of outline.statements.filter(({ head }) => head.text.startsWith("--"))) {
    const name = nameOf(statement);
    const namesakes = byName.get(name) ?? [];
    namesakes.push(statement);
    byName.set(name, namesakes);
  }
  definitions.set(outline, byName);
  return byName;
}

function isPlain(definition: Statement, outline: Outline): boolean {
  const value = textOf(valueOf(definition));
  return (
    value !== "" &&
    !/var\(|\/\*/iu.test(value) &&
    !lexer.cssWideKeywords.includes(value) &&
    !isDialect(definition, outline)
  );
}

/** A declaration, and the definitions of the custom properties that it reads. */
export function withDefinitions(declaration: Statement, outline: Outline): Statement[] {
  return [declaration, ...(valueOf(declaration) ?? []).flatMap(({ text }) => definitionsIn(outline).get(text) ?? [])];
}

/**
 * Whether a declaration reads a custom property whose value the sheet does not settle. `no-invalid-properties` puts in
 * the last value that it saw, or none at all, which is right only given one plain definition further up, or only a
 * fallback.
 */
export function readsOpenVariable(declaration: Statement, outline: Outline): boolean {
  const tokens = declaration.head.tokens.filter((token) => !isSpace(token));
  return tokens.some(({ type, text }, index) => {
    if (type !== tokenTypes.Function || text.toLowerCase() !== "var(") return false;
    const [only, other] = definitionsIn(outline).get(tokens[index + 1]?.text ?? "") ?? [];
    if (!only) return tokens[index + 2]?.text !== "," || /^(?:\)|var\()$/iu.test(tokens[index + 3]?.text ?? "");
    return (
      other !== undefined || only.start > declaration.start || only.parent?.kind !== "rule" || !isPlain(only, outline)
    );
  });
}
