import path from "node:path";
import { readArguments } from "../../call/arguments.js";
import { CONFIG_FLAGS } from "../../call/flags.js";
import { readConfigChoice } from "../../call/lint-call.js";
import { didYouMean, Failure } from "../../failure.js";
import { readIfThere } from "../../io/files.js";
import { shown } from "../../io/paths.js";
import { print, printable } from "../../io/terminal.js";
import type { Product } from "../../product.js";
import { thoseMatching } from "../../reasoning/matching.js";
import { nearestPlan, planBehind } from "../../reasoning/plans.js";
import { configOf, knownRules, type ResolvedConfig, ruleIn } from "../../reasoning/rules.js";
import { standingOf } from "../../reasoning/standing.js";
import { loading } from "../../selection/config-failure.js";
import { createESLint, folderOf, isFolder, setupFinder } from "../../selection/setup.js";
import { configsIn, labelled } from "./config-list.js";
import { explainFile } from "./file.js";
import { whyIgnored, whyUnclaimed } from "./ignored.js";
import { explainRule } from "./rule.js";

/** A scope's safeguards may pass over a file for what is in it. */
function contentNote(file: string, { processor }: ResolvedConfig): string[] {
  const text = readIfThere(file);
  if (text === undefined) return ["It does not exist. This is how it would be linted."];
  if (!processor?.meta?.name?.startsWith("linted/") || processor.preprocess?.(text, file).length !== 0) return [];
  const [refusal] = processor.postprocess?.([], file) ?? [];
  return [refusal ? `No rule runs on it: ${refusal.message}` : "No rule runs on it: its content marks it as generated, or as a template."];
}

export async function explain(product: Product, argv: readonly string[]): Promise<number> {
  const flags = readArguments(argv, CONFIG_FLAGS);
  const [name, ruleId, ...excess] = flags.positionals;
  if (name === undefined || excess.length > 0) throw new Failure("Give one file and, if you like, one rule: linted explain <file> [rule]");
  const file = path.resolve(name);
  if (isFolder(file)) throw new Failure(`"${name}" is a folder. Give one of its files.`);

  const choice = readConfigChoice(flags);
  const setup = setupFinder(product, choice)(folderOf(file));
  const eslint = createESLint(setup);
  const config = await loading(setup.configFile, configOf(eslint, file));
  const configFile = setup.configFile && await eslint.findConfigFile(file);
  const base = configFile === undefined || choice.configFile !== undefined ? setup.root : path.dirname(configFile);
  const configs = configFile === undefined ? labelled(setup.options.overrideConfig) : await configsIn(configFile);
  const usesLinted = configs.some(({ label }) => label.startsWith("linted/"));
  const plan = (config && planBehind(file, config)) ?? (usesLinted ? nearestPlan(file) : undefined);
  const standing = plan && await standingOf(file, plan);

  const known = knownRules(product.scopes, config ? [config] : []);
  if (config && ruleId !== undefined && !known.includes(ruleId) && !ruleIn(config, ruleId)) {
    throw new Failure(`"${ruleId}" is not a rule.${didYouMean(ruleId, known)} "linted rules" lists them.`);
  }
  if (!config) {
    print(printable(`${shown(file)} is not linted: ${await whyIgnored(file, base, configs, standing)}`));
    return 0;
  }

  const subject = { config, matching: await thoseMatching(file, base, configs), standing: standing?.winner && standing };
  const source = configFile === undefined ? "linted(), as there is no config file" : shown(configFile);
  const scope = subject.standing ? ` as ${String(subject.standing.winner?.scope.name)}` : "";
  print([
    printable(`${shown(file)} is linted${scope} by ${source}.`),
    ...standing && !standing.winner ? [printable(`No scope takes it: ${whyUnclaimed(file, standing)}`)] : [],
    ...contentNote(file, config),
    ...ruleId === undefined ? explainFile(subject) : explainRule(ruleId, subject),
  ].join("\n"));
  return 0;
}
