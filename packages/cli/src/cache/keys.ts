import fs from "node:fs";
import path from "node:path";
import { chainOf, foldersUpFrom, type Plan, prefixOf, type Scope } from "@linted/core";
import { memoize } from "@linted/core/internal";
import { type ResolvedFile, wantsTypes } from "../engine/resolved-files.js";
import type { Product } from "../product.js";
import { collectedPlans, nearestPlan } from "../config/plans.js";
import { languageIdsOf, type ResolvedConfig, severityOf } from "../config/rules.js";
import { digestOf, digestOfBytes } from "./digest.js";
import { type Contents, orElse } from "./disk.js";
import { packageFolder } from "./packages.js";

/** What parsers and rules look up by themselves, beside a file or above it. */
const LOOKED_UP = ["package.json", "svelte.config.js", "svelte.config.mjs", "svelte.config.cjs", "svelte.config.ts"];
const WORKSPACE_MARKERS = ["package.json", "pnpm-workspace.yaml"];

const OWN_PARSER = /^(?:linted|espree$)/u;

function parserNameOf({ languageOptions }: ResolvedConfig): string | undefined {
  const parser = languageOptions?.parser as { name?: string; meta?: { name?: string } } | undefined;
  return parser && (parser.meta?.name ?? parser.name ?? "");
}

function digestOfConfig(config: ResolvedConfig): string {
  const { rules, settings, linterOptions, languageOptions, processor, plugins = {} } = config;
  const { parser: _, ...options } = languageOptions ?? {};
  const language = languageIdsOf(config);
  return digestOf(
    rules,
    settings,
    linterOptions,
    options,
    parserNameOf(config),
    language,
    processor,
    Object.keys(plugins),
  );
}

function digestOfPlan({ settings, project: { root, manifests } }: Plan, contents: Contents): string {
  const installed = manifests.flatMap(({ folder, dependencies }) =>
    Object.keys(dependencies).map((name) => packageFolder(name, path.join(root, folder))),
  );
  return digestOf(
    settings,
    manifests,
    installed.map((folder) => folder && contents.digestOf(path.join(folder, "package.json"))),
  );
}

/** The files that stand in the folders above the root, as far up as its repository or workspace goes. */
function filesAbove(root: string): string[] {
  const upward = foldersUpFrom(root);
  const holds =
    (name: string) =>
    (folder: string): boolean =>
      fs.existsSync(path.join(folder, name));
  const repository = upward.findIndex(holds(".git"));
  const top =
    repository === -1 ? Math.max(...WORKSPACE_MARKERS.map((name) => upward.findLastIndex(holds(name)))) : repository;
  return upward
    .slice(1, top + 1)
    .flatMap((folder) => orElse([], () => fs.readdirSync(folder)).map((name) => path.join(folder, name)));
}

/** The product's scopes, with the optional ones that a config names. A user's scope may have one of their names. */
function ownScopes({ scopes, optionalScopes = {} }: Product): Scope[] {
  const planned = collectedPlans().flatMap((plan) => plan.scopes);
  return [...scopes, ...planned.filter((scope) => optionalScopes[scope.name]?.load() === scope)];
}

/**
 * Gives each file a key for all that its verdict rests on, but for types and published dependencies. A file without one
 * is not cached.
 */
export function keyMaker(
  tools: string,
  product: Product,
  contents: Contents,
): (resolvedFile: ResolvedFile) => string | undefined {
  const defaultRules = ownScopes(product)
    .flatMap(chainOf)
    .flatMap(({ defaults }) => Object.keys(defaults));
  const printRules = collectedPlans().flatMap(({ printer }) => printer?.ruleId ?? []);
  const ownRules = new Set([...defaultRules, ...printRules]);

  const ofConfig = memoize((config: ResolvedConfig) => orElse(undefined, () => digestOfConfig(config)));
  const ofPlan = memoize((plan: Plan) => orElse(undefined, () => digestOfPlan(plan, contents)));
  const ofProject = memoize(({ project: { root, files } }: Plan) => {
    const all = [...filesAbove(root), ...files.map((file) => path.join(root, file))];
    return digestOf(all, all.map(contents.digestOf));
  });
  const ofFolder = memoize((folder: string) =>
    digestOf(foldersUpFrom(folder).map((above) => LOOKED_UP.map((name) => contents.digestOf(path.join(above, name))))),
  );

  /** Other people's rules and parsers may read any file, as those of the presets do. */
  const keepsToItself = memoize(
    (config: ResolvedConfig) =>
      OWN_PARSER.test(parserNameOf(config) ?? "linted") &&
      Object.entries(config.rules ?? {}).every(
        ([ruleId, entry]) => severityOf(entry) === 0 || prefixOf(ruleId) === "" || ownRules.has(ruleId),
      ),
  );

  return ({ path: file, text, config, blocks, owner, printerSettings }) => {
    const configs = [config, ...blocks.map((block) => block.config)];
    const plan = owner?.plan ?? nearestPlan(file);
    const isContained = (owner !== undefined || !config.processor) && configs.every(keepsToItself);
    const hasUnknownTypes = (!owner && wantsTypes(config)) || blocks.some((block) => wantsTypes(block.config));
    const parts = [...configs.map(ofConfig), plan ? ofPlan(plan) : "", isContained ? "" : plan && ofProject(plan)];
    if (hasUnknownTypes || parts.includes(undefined)) return undefined;
    // Bytes that are not UTF-8 all read as one character.
    const bytes = text.includes("\uFFFD") ? contents.digestOf(file) : "";
    return digestOf(tools, parts, ofFolder(path.dirname(file)), digestOfBytes(text), bytes, printerSettings);
  };
}
