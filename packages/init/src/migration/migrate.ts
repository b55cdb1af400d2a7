import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Plan } from "@linted/core";
import { Failure, legacyConfigsIn, OXLINT_NAMES, shown } from "@linted/core/command";
import { NEWEST_EDITION } from "@linted/core/internal";
import type { Host } from "../host.js";
import { filesOf, isInstalled, planFor } from "../project.js";
import { checksLayout } from "../style/house-style.js";
import { toSource } from "../text/source.js";
import { type Addition, LINE_WIDTH } from "./config-text.js";
import { isolated } from "./isolation.js";
import { byLayoutRules, byPrettier } from "./layout.js";
import { lostRules, staleComments } from "./losses.js";
import { joined, type OldConfig, type Omission } from "./old-config.js";
import { type Project, type Proposal, proposalFromData, proposalsFromFlat } from "./proposals.js";
import type { FlatConfig } from "./readers/flat-config.js";
import { readOxlintrc } from "./readers/oxlintrc.js";
import { isLayout, RuleBook } from "./rules/rule-book.js";
import type { Outcome } from "./trial.js";

export interface Request {
  readonly host: Host;
  /** The file to write. */
  readonly configFile: string;
  /** The flat config that is there now. */
  readonly flat?: FlatConfig & { readonly text: string };
  /** Whether linted is to print the layout that Prettier has checked so far. */
  readonly prints: boolean;
  /** The optional scopes to name. */
  readonly keys: readonly string[];
}

export interface Migration {
  readonly text: string;
  /** What `linted()` makes of the project under the new options. */
  readonly plan: Plan;
  /** The legacy configs that it takes over, from the project's root. */
  readonly sources: readonly string[];
  readonly omissions: readonly Omission[];
}

/** Beside a flat config, ESLint has not read an `.eslintrc` for a long time. */
async function readLegacy(plan: Plan, book: RuleBook, hasFlatConfig: boolean): Promise<OldConfig> {
  const { root } = plan.project;
  const own = new Set(filesOf(plan));
  const files = legacyConfigsIn(plan.project).filter((file) => own.has(file));
  const isOxlint = (file: string): boolean => OXLINT_NAMES.includes(path.basename(file));
  const folders = [...new Set(files.filter((file) => !isOxlint(file)).map((file) => path.dirname(file)))].filter(
    (folder) => folder !== root,
  );
  const ofOxlint = files
    .filter(isOxlint)
    .sort((one, other) => one.length - other.length)
    .map((file) => readOxlintrc(file, root, book.ruleIds));
  return joined([...ofOxlint, ...(hasFlatConfig ? [] : [await isolated("readEslintrc", { root, folders })])]);
}

function additionOf({ carried }: Proposal, options: object, crashed: readonly string[] = []): Addition {
  const all = Object.entries({ ...options, ...carried.options }).filter(([, value]) => value !== undefined);
  const rulesOff = toSource({ rules: Object.fromEntries(crashed.map((ruleId) => [ruleId, "off"])) }, LINE_WIDTH);
  return {
    options: all.length === 0 ? "" : toSource(Object.fromEntries(all), LINE_WIDTH),
    configs: carried.configs.map((config) => toSource(config, LINE_WIDTH)),
    lastConfigs:
      crashed.length === 0
        ? []
        : [`// These rules crash. Turn them on again once their plugins are upgraded.\n${rulesOff}`],
    imports: carried.imports,
  };
}

/** Loads and runs a config from a file beside the real one, so that its imports resolve as they will. */
async function tryOut(
  proposal: Proposal,
  options: object,
  { plan, book }: Project,
  configFile: string,
): Promise<Outcome> {
  const { root } = plan.project;
  const files = filesOf(plan);
  const trialFile = path.join(root, `.linted-${randomUUID()}${path.extname(configFile)}`);
  const probes = [...book.scriptTypes, ...book.otherTypes, "test.js"].map((type) => path.join(root, `probe.${type}`));
  try {
    writeFileSync(trialFile, proposal.render(additionOf(proposal, { root, ...options })));
    return await isolated("tryOut", {
      configFile: trialFile,
      files: [...files, ...probes],
      prefixes: book.prefixes,
      mayClash: proposal.keepsCode,
    });
  } finally {
    rmSync(trialFile, { force: true });
  }
}

/** The config in the project's own layout, whoever checks that. */
async function laidOut(text: string, { carried }: Proposal, plan: Plan, request: Request): Promise<string> {
  const { host, configFile, flat } = request;
  const { root, formatters } = plan.project;
  const usesPrettier = !checksLayout(plan) && formatters.some(({ name }) => name === "Prettier");
  const printed = usesPrettier ? await byPrettier(configFile, text) : undefined;
  if (printed !== undefined) return printed;
  const own = checksLayout(plan)
    ? plan.settings.format
    : await host.formatOf(planFor(host.product, { root, format: {} }), {});
  const format = { ...(typeof own === "object" && own), unchecked: [] };
  const rules = Object.entries(carried.options.rules ?? {}).filter(
    ([ruleId, entry]) => isLayout(ruleId) && entry !== "off",
  );
  const fixed = await byLayoutRules(configFile, text, { format, rules: Object.fromEntries(rules) }, host.product);
  return flat?.text.includes("\r\n") ? fixed.replaceAll("\n", "\r\n") : fixed;
}

/** Works out the new config, and tries it on the project. It changes nothing. */
export async function migrate(request: Request): Promise<Migration> {
  const { host, configFile, flat } = request;
  const { product } = host;
  const root = path.dirname(configFile);
  const named = { edition: NEWEST_EDITION, ...Object.fromEntries(request.keys.map((key) => [key, true])) };
  const bare = planFor(product, { root, ...named });
  const book = new RuleBook(bare);
  const legacy = await readLegacy(bare, book, flat !== undefined);
  const ignores = [...(flat?.ignores ?? []), ...legacy.ignores].filter((glob) => !/^!?\.\.\//u.test(glob));
  const plan = planFor(product, { root, ignores, ...named });
  const project = { plan, book, legacy };

  let fault: string | undefined;
  for await (const proposal of flat
    ? proposalsFromFlat(flat, flat.text, project)
    : [proposalFromData(legacy, project)]) {
    const format = request.prints ? ("prettier" as const) : await host.formatOf(plan, proposal.notes.settled);
    const options = Object.keys(format).length > 0 ? { ...named, format } : named;
    const isWorthTrying = isInstalled(root) && (flat !== undefined || legacy.entries.length > 0);
    const outcome = isWorthTrying ? await tryOut(proposal, options, project, configFile) : undefined;
    fault = outcome?.fault;
    if (fault !== undefined || (proposal.needsParsers && outcome?.losesParser)) continue;

    const newPlan = planFor(product, { root, ignores, ...options });
    const text = await laidOut(
      proposal.render(additionOf(proposal, options, [...(outcome?.crashes.keys() ?? [])])),
      proposal,
      newPlan,
      request,
    );
    const lost = lostRules([...(flat?.rulesOn ?? []), ...proposal.carried.fromPresets], proposal, outcome, book);
    return {
      text,
      plan: newPlan,
      sources: legacy.sources,
      omissions: [...proposal.notes.omissions, ...lost, ...staleComments(proposal, plan)],
    };
  }
  const sources = flat ? shown(configFile) : legacy.sources.join(", ");
  throw new Failure(`The settings of ${sources} do not load beside linted: ${fault ?? ""}\nNothing was changed.`);
}
