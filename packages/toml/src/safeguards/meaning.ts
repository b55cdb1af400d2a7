import { withComments } from "@linted/core";
import { type AST, parseTOML } from "toml-eslint-parser";
import { dataOf, rootOf } from "../parser/entries.js";

function parse(text: string): AST.TOMLProgram {
  return parseTOML(text, { tomlVersion: "1.1" });
}

/** With its type and all its digits. A reader may take either line break in a string for the other. */
function exactValueOf(scalar: AST.TOMLValue): string {
  if (scalar.kind === "string") return `string ${scalar.value.replaceAll("\r\n", "\n")}`;
  if (scalar.kind === "integer") return `integer ${scalar.bigint}`;
  if (scalar.kind === "float") return `float ${scalar.number}`;
  return `${scalar.kind} ${"datetime" in scalar ? scalar.datetime : String(scalar.value)}`;
}

export function dataIn(text: string): unknown {
  return dataOf(rootOf(parse(text)), exactValueOf);
}

export function meaningOf(text: string): unknown {
  const program = parse(text);
  const comments = program.comments.map(({ range }) => ({ range }));
  return withComments(dataOf(rootOf(program), exactValueOf), comments);
}
