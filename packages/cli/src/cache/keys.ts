import fs from "node:fs";
import path from "node:path";
import { chainOf, foldersUpFrom, type Plan, prefixOf, type Scope } from "@linted/core";
import {
  collectedPlans,
  digestOf,
  digestOfBytes,
  languageIdsOf,
  nearestPlan,
  type ResolvedConfig,
  severityOf,
} from "@linted/core/command";
import { entriesOf } from "@linted/core/disk";
import { contributorsTo, memoize, type Product } from "@linted/core/internal";
import { type Owner, type ResolvedFile, wantsTypes } from "../job/resolved-files.js";
import { IRRELEVANT, UNKNOWN } from "./digest.js";
import { type Contents, orElse } from "./disk.js";
import { packageFolder } from "./packages.js";

const WORKSPACE_MARKERS = ["package.json", "pnpm-workspace.yaml"];

const OWN_PARSER = /^(?:linted|espree$)/u;
const [DEFAULT_PARSER, NAMELESS_PARSER] = ["espree", "nameless"];
const PREFIX_OF_CORE_RULES = "";
const NOT_INSTALLED = "not installed";

export interface Key {
  /** Covers the file's text, its config and the tools. */
  readonly digest: string;
  /** Whether the project cannot tell which of its answers were for this file. */
  readonly restsOnAllAnswers: boolean;
}

function parserNameOf({ languageOptions }: ResolvedConfig): string {
  const parser = languageOptions?.parser as { name?: string; meta?: { name?: string } } | undefined;
  return parser ? (parser.meta?.name ?? parser.name ?? NAMELESS_PARSER) : DEFAULT_PARSER;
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

/** It covers the facts that a project holds ready, which are had without asking. */
function digestOfPlan({ settings, project }: Plan, contents: Contents): string {
  const { root, manifests, links, gitignored, indentSections, formatters } = project;
  const installed = manifests
    .flatMap(({ folder, dependencies }) =>
      Object.keys(dependencies).map((name) => packageFolder(name, path.join(root, folder))),
    )
    .map((folder) => (folder === undefined ? NOT_INSTALLED : contents.digestOf(path.join(folder, "package.json"))));
  return digestOf(settings, manifests, links, gitignored, indentSections, formatters, installed);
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
  return upward.slice(1, top + 1).flatMap((folder) => entriesOf(folder).map(({ name }) => path.join(folder, name)));
}

/** The product's scopes, with the optional ones that a config names. A user's scope may have one of their names. */
function ownScopes({ scopes, optionalScopes = {} }: Product): Set<Scope> {
  const planned = collectedPlans().flatMap((plan) => plan.scopes);
  const optional = planned.filter((scope) => optionalScopes[scope.name]?.load() === scope);
  return new Set([...scopes, ...optional].flatMap(chainOf));
}

/** Gives each file a key for all that its verdict rests on, but for types and for what the project is asked. */
export function keyMaker(
  tools: string,
  product: Product,
  contents: Contents,
): (resolvedFile: ResolvedFile) => Key | typeof UNKNOWN {
  const scopes = ownScopes(product);
  const decided = [...scopes].flatMap(({ defaults }) => Object.entries(defaults));
  const rulesBehindDoor = new Set([
    ...decided.filter(([, decision]) => !("readsDisk" in decision)).map(([ruleId]) => ruleId),
    ...collectedPlans().flatMap(({ printer }) => printer?.ruleId ?? []),
  ]);

  const ofConfig = memoize((config: ResolvedConfig) => orElse(UNKNOWN, () => digestOfConfig(config)));
  const ofPlan = memoize((plan: Plan) => orElse(UNKNOWN, () => digestOfPlan(plan, contents)));
  const ofEveryFile = memoize(({ project: { root, files } }: Plan) => {
    const all = [...filesAbove(root), ...files.map((file) => path.join(root, file))];
    return digestOf(all, all.map(contents.digestOf));
  });

  /** Other people's rules and parsers may read any file, as those of the presets do. */
  const keepsToDoor = memoize(
    (config: ResolvedConfig) =>
      OWN_PARSER.test(parserNameOf(config)) &&
      Object.entries(config.rules ?? {}).every(
        ([ruleId, entry]) =>
          severityOf(entry) === 0 || prefixOf(ruleId) === PREFIX_OF_CORE_RULES || rulesBehindDoor.has(ruleId),
      ),
  );

  /** So may a user's scope, which may also keep an answer for its next file. */
  const hasOnlyOwnScopes = ({ plan, stack }: Owner): boolean =>
    [...contributorsTo(stack), ...plan.scopes.filter(({ lends }) => lends)].every((scope) => scopes.has(scope));

  return ({ path: file, text, config, blocks, owner, printerSettings }) => {
    const hasUnknownTypes = (!owner && wantsTypes(config)) || blocks.some((block) => wantsTypes(block.config));
    if (hasUnknownTypes) return UNKNOWN;
    const configs = [config, ...blocks.map((block) => block.config)];
    const isOurs = owner !== undefined && hasOnlyOwnScopes(owner);
    const mayReadAnyFile = (!isOurs && config.processor !== undefined) || !configs.every(keepsToDoor);
    const plan = owner?.plan ?? nearestPlan(file);
    // Without a plan, no one has listed the files.
    if (!plan && mayReadAnyFile) return UNKNOWN;
    const parts = [
      ...configs.map(ofConfig),
      plan ? ofPlan(plan) : IRRELEVANT,
      plan && mayReadAnyFile ? ofEveryFile(plan) : IRRELEVANT,
    ];
    if (parts.includes(UNKNOWN)) return UNKNOWN;
    return { digest: digestOf(tools, parts, digestOfBytes(text), printerSettings), restsOnAllAnswers: !isOurs };
  };
}
