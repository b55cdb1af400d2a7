import path from "node:path";
import { type Command, commandsIn } from "./shell.js";

const MANAGER = /\b(?:bun|npm|pnpm|yarn)\b/u;
const RUN = /^run(?:-script)?$/u;
const PLAIN_NAME = /^\w[\w:.-]*$/u;
const PLAIN_PATH = /^[\w.@][\w.@/-]*$/u;

const FOLDER_FLAG = /^(?:--cwd|--dir|--prefix|-C)$/u;
const WORKSPACE_FLAG = /^(?:--filter|--workspace|-F|workspace)$/u;
const QUIET_FLAG = /^(?:--bun|--quiet|--silent|-s)$/u;
/** These make npm look in other packages, or pass over a script that is missing. */
const WIDENING_FLAG = /^--?(?:if-present|workspaces|ws)\b/u;

/** A command that has a package manager run a script. */
export interface ScriptCall {
  readonly manager: string;
  readonly name: string;
  /** From where the shell starts, with forward slashes. */
  readonly folder: string;
  /** The name or the folder of the package that a flag picks. */
  readonly workspace?: string;
  /** Whether the name comes without `run`, so that it may be a command of the manager. */
  readonly isBare: boolean;
}

function callOf({ words: [manager = "", ...given], folder: start, mayFail }: Command): ScriptCall | undefined {
  if (mayFail || MANAGER.exec(manager)?.[0] !== manager) return undefined;
  const isNpm = manager === "npm";
  const words = given.flatMap((word) => (word.startsWith("-") ? word.split("=") : word));
  const names: string[] = [];
  let [folder, workspace]: [string, string?] = [start];
  // Only npm reads flags after the script's name.
  while (words.length > 0 && words[0] !== "--" && (isNpm || names.every((name) => RUN.test(name)))) {
    const word = words.shift() ?? "";
    const picksWorkspace = WORKSPACE_FLAG.test(word) || (isNpm && word === "-w");
    const isNamed = names.some((name) => !RUN.test(name));
    if (picksWorkspace || FOLDER_FLAG.test(word)) {
      const value = words.shift() ?? "";
      if (!PLAIN_PATH.test(value)) return undefined;
      if (picksWorkspace) workspace = value;
      else folder = path.posix.join(folder, value);
    } else if (word.includes("$") && !isNamed) return undefined;
    else if (!word.startsWith("-")) names.push(word);
    else if (isNamed ? WIDENING_FLAG.test(word) : !QUIET_FLAG.test(word)) return undefined;
  }
  const isBare = !RUN.test(names[0] ?? "");
  const name = names[isBare ? 0 : 1] ?? "";
  return PLAIN_NAME.test(name) ? { manager, name, folder, workspace, isBare } : undefined;
}

/** Whether a shell script may leave other scripts in a `package.json` than the project has. */
export function changesScripts(script: string): boolean {
  return /\bpkg set\b|set-script|\bgit (?:checkout|switch) (?!-)|(?:>|\b(?:cp|mv|sed)\b.{0,200}?)\s*["']?[\w./-]{0,200}package\.json/u.test(
    script,
  );
}

/** The scripts that a shell script is sure to ask for. */
export function scriptCallsIn(script: string): ScriptCall[] {
  if (!MANAGER.test(script) || /npm_config_(?:if|prefix|workspace)/iu.test(script) || changesScripts(script)) return [];
  return commandsIn(script).flatMap((command) => callOf(command) ?? []);
}
