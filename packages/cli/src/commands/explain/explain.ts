import path from "node:path";
import { readArguments } from "../../call/arguments.js";
import { CONFIG_FLAGS } from "../../call/flags.js";
import { readConfigChoice } from "../../call/lint-call.js";
import { didYouMean, Failure } from "../../failure.js";
import { readIfThere } from "../../io/files.js";
import { shown } from "../../io/paths.js";
import { print, printable } from "../../io/terminal.js";
import type { Product } from "../../product.js";
import { blocksOf, isPassedOver } from "../../reasoning/blocks.js";
import { thoseMatching } from "../../reasoning/matching.js";
import { nearestPlan, planBehind } from "../../reasoning/plans.js";
import { configOf, knownRules, type ResolvedConfig, ruleIn } from "../../reasoning/rules.js";
import { type Standing, standingOf } from "../../reasoning/standing.js";
import { loading } from "../../selection/config-failure.js";
import { resolvePaths } from "../../selection/links.js";
import { createESLint, folderOf, isFolder, setupFinder } from "../../selection/setup.js";
import { configsIn, labelled } from "./config-list.js";
import { explainFile } from "./file.js";
import { whyIgnored, whyUnclaimed } from "./ignored.js";
import { explainRule } from "./rule.js";

/** A scope's safeguards may pass over a file for what is in it. */
function contentNote(file: string, config: ResolvedConfig): string[] {
  const text = readIfThere(file);
  if (text === undefined) return ["It does not exist. This is how it would be linted."];
  if (!isPassedOver(file, text, config)) return [];
  const [refusal] = config.processor?.postprocess?.([], file) ?? [];
  return [refusal ? `No rule runs on it: ${refusal.message}` : "No rule runs on it: its content marks it as generated, or as a template."];
}

function checkRule(ruleId: string, { scopes }: Product, config: ResolvedConfig): void {
  const known = knownRules(scopes, [config]);
  if (known.includes(ruleId) || ruleIn(config, ruleId)) return;
  throw new Failure(`"${ruleId}" is not a rule.${didYouMean(ruleId, known)} "linted rules" lists them.`);
}

export async function explain(product: Product, argv: readonly string[]): Promise<number> {
  const flags = readArguments(argv, CONFIG_FLAGS);
  const [name, ruleId, ...excess] = flags.positionals;
  if (name === undefined || excess.length > 0) throw new Failure("Give one file and, if you like, one rule: linted explain <file> [rule]");
  const choice = readConfigChoice(flags);
  const [file = name] = resolvePaths([name], choice);
  if (isFolder(file)) throw new Failure(`"${name}" is a folder. Give one of its files.`);

  const setup = setupFinder(product, choice)(folderOf(file));
  const eslint = createESLint(setup);
  const config = await loading(setup.configFile, configOf(eslint, file));
  const configFile = setup.configFile && await eslint.findConfigFile(file);
  const base = configFile === undefined || choice.configFile !== undefined ? setup.root : path.dirname(configFile);
  const configs = configFile === undefined ? labelled(setup.options.overrideConfig) : await configsIn(configFile);
  const usesLinted = configs.some(({ label }) => label.startsWith("linted/"));

  async function standingAt(target: string, own?: ResolvedConfig): Promise<Standing | undefined> {
    const plan = (own && planBehind(target, own)) ?? (usesLinted ? nearestPlan(target) : undefined);
    return plan && standingOf(target, plan);
  }

  const standing = await standingAt(file, config);
  if (!config) {
    print(printable(`${shown(file)} is not linted: ${await whyIgnored(file, base, configs, standing)}`));
    return 0;
  }
  if (ruleId !== undefined) checkRule(ruleId, product, config);

  // A rule that means nothing to a page may well run on a script inside it.
  const blocks = await blocksOf(eslint, file, config);
  const block = ruleId === undefined || config.rules?.[ruleId] ? undefined : blocks.find(({ config: { rules } }) => rules?.[ruleId]);
  const target = block ?? { path: file, config };
  const own = block ? await standingAt(block.path, block.config) : standing;
  const subject = { config: target.config, matching: await thoseMatching(target.path, base, configs), standing: own?.winner && own };

  const source = configFile === undefined ? "linted(), as there is no config file" : shown(configFile);
  const blockNames = (block ? [block] : blocks).map(part => path.basename(part.path)).join(", ");
  print([
    printable(`${shown(file)} is linted${standing?.winner ? ` as ${standing.winner.scope.name}` : ""} by ${source}.`),
    ...standing && !standing.winner ? [printable(`No scope takes it: ${whyUnclaimed(file, standing)}`)] : [],
    ...contentNote(file, config),
    ...blocks.length > 0 ? [printable(`${block ? "This is about the code block" : "These code blocks in it are linted on their own:"} ${blockNames}.`)] : [],
    ...ruleId === undefined ? explainFile(subject) : explainRule(ruleId, subject),
  ].join("\n"));
  return 0;
}
