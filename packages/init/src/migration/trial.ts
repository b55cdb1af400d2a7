import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { prefixOf } from "@linted/core";
import { messageOf, type ResolvedConfig, ruleBehind } from "@linted/core/command";
import { ESLint } from "eslint";
import { configsOf, rulesOnIn } from "./resolution.js";

/** For each distinct config. Most rules that crash do so on every file, and the others on some syntax. */
const FILES_FOR_ALL_RULES = 2;
const FILES_FOR_OTHER_PLUGINS = 40;

interface Request {
  readonly configFile: string;
  /** Those that do not exist only have their configs resolved. */
  readonly files: readonly string[];
  /** The prefixes of linted's own plugins. */
  readonly prefixes: readonly string[];
  /** Whether a crash of one of linted's rules shows a clash with the old config's code. */
  readonly mayClash: boolean;
}

/** How a new config fares on the project. */
export interface Outcome {
  /** Why it cannot be used. */
  readonly fault?: string;
  /** Whether another parser has taken the place of linted's somewhere. */
  readonly losesParser: boolean;
  readonly rulesOn: readonly string[];
  /** The rules that throw, each with its error. */
  readonly crashes: ReadonlyMap<string, string>;
}

function losesParser({ languageOptions, processor }: ResolvedConfig): boolean {
  const parser = languageOptions?.parser as { meta?: { name?: string } } | undefined;
  const isOurs = processor?.meta?.name?.startsWith("linted/") === true;
  return isOurs && parser !== undefined && parser.meta?.name?.startsWith("linted") !== true;
}

const firstLineOf = (error: unknown): string =>
  messageOf(error)
    .replace(/^Error while loading rule '[^']+': /u, "")
    .split("\n", 1)
    .join("");

export async function tryOut({ configFile, files, prefixes, mayClash }: Request): Promise<Outcome> {
  const crashes = new Map<string, string>();
  const isOurs = (ruleId: string): boolean => ["", ...prefixes].includes(prefixOf(ruleId));
  let runsOurs = true;
  const eslint = new ESLint({
    cwd: path.dirname(configFile),
    overrideConfigFile: configFile,
    ruleFilter: ({ ruleId }) => !crashes.has(ruleId) && (runsOurs || !isOurs(ruleId)),
  });

  async function lint(filePath: string): Promise<void> {
    try {
      await eslint.lintText(readFileSync(filePath, "utf8"), { filePath });
    } catch (error) {
      const ruleId = ruleBehind(error);
      if (ruleId === undefined || (mayClash && isOurs(ruleId)) || crashes.has(ruleId)) throw error;
      crashes.set(ruleId, firstLineOf(error));
      await lint(filePath);
    }
  }

  let groups = new Map<ResolvedConfig, string[]>();
  let fault: string | undefined;
  try {
    groups = await configsOf(eslint, files);
    for (const [config, own] of groups) {
      const count = rulesOnIn([config]).every(isOurs) ? FILES_FOR_ALL_RULES : FILES_FOR_OTHER_PLUGINS;
      for (const [index, file] of own
        .filter((each) => existsSync(each))
        .slice(0, count)
        .entries()) {
        runsOurs = index < FILES_FOR_ALL_RULES;
        await lint(file);
      }
    }
  } catch (error) {
    fault = firstLineOf(error);
  }
  const rulesOn = rulesOnIn(groups.keys()).filter((ruleId) => !crashes.has(ruleId));
  return { fault, losesParser: [...groups.keys()].some(losesParser), rulesOn, crashes };
}
