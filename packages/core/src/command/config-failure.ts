import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { codeOf, didYouMean, Failure, messageOf } from "./failure.js";
import { shown } from "./paths.js";
import { collectedPlans, configFilesIn } from "./plans.js";
import { knownRules } from "./rules.js";
import { coreRules } from "../upstream/core-rules.js";

const USER_FRAME = /(?<file>(?:file:\/\/|(?<=^|[\s(])(?:[A-Z]:\\|\/))[^\n()?]+?)(?:\?[^\n:]*)?:(?<line>\d+)/u;
const UNKNOWN_RULE = /Key "rules": Key "(?<ruleId>[^"]+)": Could not find "/u;

function placeIn(trace: string): string | undefined {
  const ourPackages = new URL("../../..", import.meta.url).href;
  const { file, line } =
    trace
      .split("\n")
      .filter((frame) => !frame.includes("node_modules") && !frame.includes(ourPackages))
      .map((frame) => USER_FRAME.exec(frame)?.groups)
      .find((groups) => groups !== undefined) ?? {};
  return file && line && `${shown(file.startsWith("file:") ? fileURLToPath(file) : file)}:${line}`;
}

/** Node tells the place of a module's syntax error only when the error ends the process. */
function placeOfSyntaxError(configFile: string | undefined): string | undefined {
  const suspects = new Set(
    [configFile ?? [], ...collectedPlans().map(configFilesIn)].flat().filter((file) => /\.[cm]?js$/u.test(file)),
  );
  for (const file of suspects) {
    const { status, stderr } = spawnSync(process.execPath, ["--check", file], { encoding: "utf8" });
    if (status !== 0) return placeIn(stderr);
  }
  return undefined;
}

function causeOf(error: unknown): string {
  const message = messageOf(error);
  if (codeOf(error)?.endsWith("MODULE_NOT_FOUND")) {
    return `${message.replace(/\nRequire stack:.*/su, "")}\nInstall the project's dependencies, or mend the import.`;
  }
  const ruleId = UNKNOWN_RULE.exec(message)?.groups?.ruleId;
  if (ruleId === undefined || message.includes("Did you mean")) return message;
  return `"${ruleId}" is not a rule.${didYouMean(ruleId, [...coreRules().keys(), ...knownRules([], [])])}`;
}

/** Puts what was thrown while a config loaded into one message. */
export function configFailure(error: unknown, configFile: string | undefined): Failure {
  const trace = error instanceof Error ? (error.stack ?? "").replace(error.message, "") : "";
  const place = placeIn(trace) ?? (error instanceof SyntaxError ? placeOfSyntaxError(configFile) : undefined);
  // Without a place, the fault may as well be in a nested config, so none is named.
  return new Failure(
    `The ESLint config ${place === undefined ? "" : `at ${place} `}cannot be used: ${causeOf(error)}`,
    { cause: error },
  );
}

/** Does work that loads a config. */
export async function loading<Value>(configFile: string | undefined, work: Promise<Value>): Promise<Value> {
  try {
    return await work;
  } catch (error) {
    throw configFailure(error, configFile);
  }
}
