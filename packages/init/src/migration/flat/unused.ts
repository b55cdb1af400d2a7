import type { ImportDeclaration, Node, Statement } from "@babel/types";
import {
  commentsAbove,
  countNames,
  type Module,
  parseModule,
  rangeOf,
  replaced,
  type Replacement,
  textOf,
} from "./syntax.js";

/** With its line, if it has that to itself, and a constant with its comment. */
function removal(module: Module, statement: Statement): Replacement {
  const { text } = module;
  const [comment] = statement.type === "VariableDeclaration" ? commentsAbove(module, statement).slice(-1) : [];
  const { start } = rangeOf(comment && comment.start !== 0 ? comment : statement);
  const { end } = rangeOf(statement);
  const [rest = ""] = /^[\t ]*(?:\/\/.*)?\r?\n/u.exec(text.slice(end)) ?? [];
  return { start, end: end + rest.length, text: "" };
}

function importWithout(module: Module, statement: ImportDeclaration, isUnused: (node: Node) => boolean): Replacement[] {
  const kept = statement.specifiers.filter(({ local }) => !isUnused(local));
  if (kept.length === statement.specifiers.length) return [];
  if (kept.length === 0) return [removal(module, statement)];
  const named = kept.filter(({ type }) => type === "ImportSpecifier").map((each) => textOf(module, each));
  const others = kept.filter(({ type }) => type !== "ImportSpecifier").map((each) => textOf(module, each));
  const clause = [...others, ...(named.length > 0 ? [`{ ${named.join(", ")} }`] : [])].join(", ");
  const keyword = statement.importKind === "type" ? "import type" : "import";
  return [
    { start: rangeOf(statement).start, end: rangeOf(statement.source).start, text: `${keyword} ${clause} from ` },
  ];
}

/** Removes the imports and constants that only the dropped presets used. */
export function withoutUnused(text: string, countsBefore: ReadonlyMap<string, number>): string {
  const module = parseModule(text);
  const counts = countNames(module.program);
  function isUnused(pattern: Node): boolean {
    const names = pattern.type === "Identifier" ? [pattern.name] : [...countNames(pattern).keys()];
    return names.length > 0 && names.every((name) => counts.get(name) === 1 && countsBefore.get(name) !== 1);
  }

  const removals = module.program.body.flatMap((statement) => {
    if (statement.type === "ImportDeclaration") return importWithout(module, statement, isUnused);
    const isDead = statement.type === "VariableDeclaration" && statement.declarations.every(({ id }) => isUnused(id));
    return isDead ? [removal(module, statement)] : [];
  });
  return removals.length === 0 ? text : withoutUnused(replaced(text, removals), countsBefore);
}
