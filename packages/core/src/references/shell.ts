import path from "node:path";
import type * as ShellQuote from "shell-quote";
import { lazyModule } from "../loading/lazy-module.js";

const loadShellQuote = lazyModule<typeof ShellQuote>(import.meta.url, "shell-quote");

/** After these words, it is not known what runs, or where. */
const LOSES_TRACK = /^(?:[{}]|case|chdir|for|foreach|function|if|popd|(?:pop|push|set)-location|sl|until|while)$/iu;
const ASSIGNMENT = /^\w+=/u;
const REDIRECTION = /^&?[<>]+[&|]?$/u;

/** A word that holds this is only known when the command runs. */
export const UNKNOWN = "$";

export interface Command {
  readonly words: readonly string[];
  /** Where it runs, from where the script starts, with forward slashes. */
  readonly folder: string;
  /** Whether `||` takes care of its failure. */
  readonly mayFail: boolean;
}

/** Nothing, for a line that opens a here-document or a string, since the lines after it are then no commands. */
function tokensOf(line: string): ShellQuote.ParseEntry[] | undefined {
  const bare = line.replaceAll(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|(?<!\S)#.*/gu, "");
  if (/["'`]|<</u.test(bare)) return undefined;
  try {
    return loadShellQuote().parse(line, () => UNKNOWN);
  } catch {
    return undefined;
  }
}

/** The words of each simple command, and the operator that ends it. */
function* piecesOf(script: string): Generator<{ words: string[]; end: string }> {
  for (const line of script.replaceAll(/\\\r?\n|(?<=&&|\|)[^\S\n]*\n/gu, " ").split("\n")) {
    const tokens = tokensOf(line);
    if (!tokens) return;
    let words: string[] = [];
    for (const token of [...tokens, { op: ";" }]) {
      if (typeof token === "string") words.push(token);
      else if (!("op" in token)) continue;
      else if (token.op === "glob" || REDIRECTION.test(token.op)) words.push(UNKNOWN);
      else {
        yield { words, end: token.op };
        words = [];
      }
    }
  }
}

/** The commands of a shell script, for as long as it is plain which of them run, and in which folder. */
export function commandsIn(script: string): Command[] {
  const pieces = [...piecesOf(script)];
  const commands: Command[] = [];
  const outerFolders: string[] = [];
  let folder = ".";
  for (const [index, { words: all, end }] of pieces.entries()) {
    const words = all.slice(all.findIndex((word) => !ASSIGNMENT.test(word)));
    const [program = "", target = UNKNOWN] = words;
    if (LOSES_TRACK.test(program)) break;
    if (/^(?:cd|pushd)$/iu.test(program)) {
      if (/^[-/~]|[$%:]/u.test(target)) break;
      folder = path.posix.join(folder, target);
    }
    const outcome = pieces.find((piece, at) => at >= index && !["&&", "|", ")"].includes(piece.end));
    commands.push({ words, folder, mayFail: outcome?.end === "||" });
    if (end.endsWith("(")) outerFolders.push(folder);
    if (end === ")") folder = outerFolders.pop() ?? folder;
  }
  return commands;
}
