import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { prefixOf } from "@linted/core";
import { messageOf, ruleBehind } from "@linted/core/command";
import { ESLint } from "eslint";
import { type Kind, rulesOnIn } from "./old-config.js";
import { kindsOf, type Request } from "./resolution.js";

/** For each kind. Most rules that crash do so on every file, and the others on some syntax. */
const SAMPLE_SIZE = 10;

interface Trial extends Request {
  /** The prefixes of linted's own plugins. Left out where no file is to be linted. */
  readonly prefixes?: readonly string[];
}

/** How a new config fares on the project. */
export interface Outcome {
  /** Why it cannot be used. */
  readonly fault?: string;
  readonly kinds: readonly Kind[];
  /** The rules that throw, each with its error. */
  readonly crashes: ReadonlyMap<string, string>;
  /** The sampled files that could not be parsed. */
  readonly unparsed: readonly string[];
}

const firstLineOf = (error: unknown): string =>
  messageOf(error)
    .replace(/^Error while loading rule '[^']+': /u, "")
    .replaceAll(/:\n\s*/gu, ": ")
    .split("\n", 1)
    .join("");

export async function tryOut({ configFile, files, prefixes }: Trial): Promise<Outcome> {
  const crashes = new Map<string, string>();
  const unparsed: string[] = [];
  const isOurs = (ruleId: string): boolean => ["", ...(prefixes ?? [])].includes(prefixOf(ruleId));
  let runsOurs = true;
  const eslint = new ESLint({
    cwd: path.dirname(configFile),
    overrideConfigFile: configFile,
    ruleFilter: ({ ruleId }) => !crashes.has(ruleId) && (runsOurs || !isOurs(ruleId)),
  });

  async function lint(filePath: string): Promise<void> {
    try {
      const [result] = await eslint.lintText(readFileSync(filePath, "utf8"), { filePath });
      if (result && result.fatalErrorCount > 0) unparsed.push(filePath);
    } catch (error) {
      const ruleId = ruleBehind(error);
      if (ruleId === undefined || isOurs(ruleId) || crashes.has(ruleId)) throw error;
      crashes.set(ruleId, firstLineOf(error));
      await lint(filePath);
    }
  }

  try {
    const kinds = await kindsOf(eslint, files);
    for (const kind of prefixes ? kinds : []) {
      const sample = kind.files.filter(existsSync).slice(0, rulesOnIn([kind]).every(isOurs) ? 1 : SAMPLE_SIZE);
      for (const file of sample) {
        runsOurs = file === sample[0];
        await lint(file);
      }
    }
    return { kinds, crashes, unparsed };
  } catch (error) {
    return { fault: firstLineOf(error), kinds: [], crashes, unparsed };
  }
}
