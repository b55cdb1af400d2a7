import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { codeOf, didYouMean, Failure, messageOf } from "../failure.js";
import { shown } from "../io/paths.js";
import { knownRules } from "../reasoning/rules.js";

const USER_FRAME = /(?<file>(?:file:\/\/|(?<=^|[\s(])(?:[A-Z]:\\|\/))[^\n()?]+?)(?:\?[^\n:]*)?:(?<line>\d+)/u;
const UNKNOWN_RULE = /Key "rules": Key "(?<ruleId>[^"]+)": Could not find "/u;

function placeIn(trace: string): string | undefined {
  const ownFolder = new URL("..", import.meta.url).href;
  const { file, line } = trace.split("\n")
    .filter(frame => !frame.includes("node_modules") && !frame.includes(ownFolder))
    .map(frame => USER_FRAME.exec(frame)?.groups)
    .find(groups => groups !== undefined) ?? {};
  return file && line && `${shown(file.startsWith("file:") ? fileURLToPath(file) : file)}:${line}`;
}

/** Node tells the place of a module's syntax error only when the error ends the process. */
function placeOfSyntaxError(configFile: string): string | undefined {
  return /\.[cm]?js$/u.test(configFile) ? placeIn(spawnSync(process.execPath, ["--check", configFile], { encoding: "utf8" }).stderr) : undefined;
}

function cureFor(error: unknown): string {
  if (codeOf(error)?.endsWith("MODULE_NOT_FOUND")) return "\nInstall the project's dependencies, or mend the import.";
  const ruleId = UNKNOWN_RULE.exec(messageOf(error))?.groups?.ruleId;
  return ruleId === undefined ? "" : didYouMean(ruleId, knownRules([], []));
}

/** Puts what was thrown while a config loaded into one message. */
export function configFailure(error: unknown, configFile: string | undefined): Failure {
  const trace = error instanceof Error ? (error.stack ?? "").replace(error.message, "") : "";
  const place = placeIn(trace) ?? (error instanceof SyntaxError && configFile !== undefined ? placeOfSyntaxError(configFile) : undefined);
  const subject = place === undefined ? `The config${configFile === undefined ? "" : ` (${shown(configFile)}, or one that it leads to)`}` : `The config at ${place}`;
  const cause = messageOf(error).replace(/\nRequire stack:.*/su, "");
  return new Failure(`${subject} cannot be used: ${cause}${cureFor(error)}`, { cause: error });
}

/** Does work that loads a config. */
export async function loading<Value>(configFile: string | undefined, work: Promise<Value>): Promise<Value> {
  try {
    return await work;
  } catch (error) {
    throw configFailure(error, configFile);
  }
}
