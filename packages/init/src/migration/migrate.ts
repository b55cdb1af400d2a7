import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isOn, type Plan } from "@linted/core";
import { counted, Failure, keyFor, shown } from "@linted/core/command";
import { groupBy, installCommand, NEWEST_EDITION } from "@linted/core/internal";
import { ESLint } from "eslint";
import type { Host } from "../host.js";
import { isInstalled, planFor } from "../project.js";
import { checksLayout } from "../style/house-style.js";
import { familyOf } from "../style/sample.js";
import { Commented } from "../text/source.js";
import { type Carried, Carrier, findPlugins } from "./carry.js";
import { changedRules, type Comparison, doubles, kindsWithOwn, lostFiles } from "./check.js";
import { configText, type Draft } from "./config-text.js";
import { globOf, typeOf } from "./globs.js";
import { isolated } from "./isolation.js";
import { laidOut } from "./layout.js";
import { presetLosses, staleComments } from "./losses.js";
import { isBlock, type Kind, type OldConfig, type Omission, rulesOnIn } from "./old-config.js";
import { packageOf } from "./packages.js";
import { filesToResolve, type Flat, readOld } from "./read.js";
import { faultOf } from "./rules/renames.js";
import { RuleBook } from "./rules/rule-book.js";
import type { Outcome } from "./trial.js";

export interface Request {
  readonly host: Host;
  /** The file to write. */
  readonly configFile: string;
  /** The flat config that is there. */
  readonly flat?: Flat;
  /** Whether linted is to print the layout that Prettier has checked so far. */
  readonly prints: boolean;
  /** The optional scopes to name. */
  readonly keys: readonly string[];
}

export interface Migration extends Pick<OldConfig, "omissions" | "presets" | "sources"> {
  readonly text: string;
  /** What `linted()` makes of the project under the new options. */
  readonly plan: Plan;
  /** What the presets checked and linted does not, as rows. */
  readonly losses: readonly string[][];
  /** The packages that the config has begun to import, or loads by a short name. */
  readonly packages: readonly string[];
}

/** One migration under way. */
interface Work extends Request {
  readonly old: OldConfig;
  readonly book: RuleBook;
  /** The plan without the team's ignores. */
  readonly bare: Plan;
}

function refusal({ flat, old }: Work, faults: readonly string[]): Failure {
  const sources = flat ? shown(flat.file) : old.sources.join(", ");
  return new Failure(
    [`Cannot carry over ${sources}.`, ...faults.map((fault) => `  ${fault}`), "Nothing was changed."].join("\n"),
  );
}

/** Loads a config from a file beside the real one, so that its imports resolve as they will. */
async function tryOut(draft: Draft, work: Work, lints: boolean): Promise<Outcome> {
  const { configFile, flat, bare, book } = work;
  const { root } = bare.project;
  const trialFile = path.join(root, `.linted-${randomUUID()}${path.extname(configFile)}`);
  try {
    writeFileSync(trialFile, configText({ ...draft, options: { root, ...draft.options } }, [], flat?.module));
    const files = filesToResolve(bare, book);
    const outcome = await isolated("tryOut", {
      configFile: trialFile,
      files,
      prefixes: lints ? book.prefixes : undefined,
    });
    if (outcome.fault === undefined) return outcome;
    throw refusal(work, [
      `It does not run beside linted: ${outcome.fault}`,
      "Upgrade or take out the part that this names.",
    ]);
  } finally {
    rmSync(trialFile, { force: true });
  }
}

/** Tells the book which plugins the kept code brings. It gives whether that code checks the layout. */
async function learnKept(work: Work, options: object): Promise<boolean> {
  const { old, book, bare } = work;
  if (old.entries.every((entry) => isBlock(entry) && entry.fields?.plugins === undefined)) return false;
  const typesIn = (kinds: readonly Kind[]): string[] => [...new Set(kinds.flatMap(({ files }) => files.map(typeOf)))];
  const wereLinted = typesIn(old.kinds ?? []).filter((type) => type !== "" && !book.otherTypes.includes(type));
  const types = [...new Set([...book.scriptTypes.filter((type) => wereLinted.includes(type)), ...wereLinted])];
  book.kept.set("", types.length > 0 ? types : book.scriptTypes);
  if (!isInstalled(bare.project.root)) return false;

  const entries = old.entries.map((entry) => (isBlock(entry) ? { ...entry, rules: {} } : entry));
  const carried = new Carrier({ ...old, entries }, bare, book, false).carry();
  const { kinds } = await tryOut({ ...carried, options: { ...options, format: false } }, work, false);
  for (const prefix of new Set(kinds.flatMap(({ prefixes = [] }) => prefixes))) {
    const having = typesIn(kinds.filter(({ prefixes }) => prefixes?.includes(prefix)));
    const own = types.filter((type) => having.includes(type));
    book.kept.set(prefix, own.length > 0 ? own : types);
  }
  return rulesOnIn(kinds).some((ruleId) => /^(?:indent|quotes|semi)$/u.test(faultOf(ruleId)));
}

/** The objects that turn off what crashes, and one of each two rules that do the same. The team's rule outranks ours. */
function repairsFor({ kinds, crashes }: Outcome, { old, book }: Work): { configs: Commented[]; omissions: Omission[] } {
  const written = old.entries.filter(isBlock).flatMap(({ rules }) => Object.keys(rules).map((id) => book.nameOf(id)));
  const hasTeamsCode = old.entries.some((entry) => !isBlock(entry) && entry.isTeams);
  const rank = (ruleId: string): number => {
    if (written.includes(ruleId)) return 4;
    if (!book.decisionsOn(ruleId).some(isOn)) return hasTeamsCode ? 3 : 0;
    // linted turns a rule off where its twin runs, so other code has turned it on again.
    return book.twinsOf(ruleId).length > 0 ? (hasTeamsCode ? 2 : 0) : 1;
  };
  const losers = [...doubles(kinds, rank)].filter(([, { winner }]) => !crashes.has(winner));
  const off = (ruleIds: readonly string[]): object => Object.fromEntries(ruleIds.map((ruleId) => [ruleId, "off"]));
  const twice = [...groupBy(losers, ([, { types }]) => globOf([...types].sort()))].map(([glob, own]) => {
    return new Commented(
      { files: [glob], rules: off(own.map(([ruleId]) => ruleId)) },
      "// Other rules report the same.",
    );
  });
  const comment = "// These crash. Turn them on again once their plugins are upgraded.";
  return {
    configs: [...twice, ...(crashes.size > 0 ? [new Commented({ rules: off([...crashes.keys()]) }, comment)] : [])],
    omissions: [...crashes].map(([what, error]) => ({
      what,
      why: `it crashes under ESLint ${ESLint.version}: ${error}`,
    })),
  };
}

function cureFor(file: string, plan: Plan): string {
  const key = keyFor(file, plan);
  const peers = key === undefined ? undefined : plan.offeredScopes?.[key]?.load().peers;
  const ignoring = "ignore them in the old config";
  return peers
    ? `Run "${installCommand(plan.project, peers)}", or ${ignoring}.`
    : `If that is right, ${ignoring} first.`;
}

/** Throws unless each file and each rule of the team's is as it was, or has a reason not to be. It gives the reasons. */
async function verify(comparison: Comparison, { unparsed }: Outcome, work: Work): Promise<Omission[]> {
  const { host, bare, book } = work;
  const lost = [...lostFiles(comparison), ...unparsed.filter((file) => book.foreignTypes.includes(typeOf(file)))];
  const byDefault = new Set(lost.length > 0 ? await host.filesToLint(bare) : []);
  const isSkipped = (file: string): boolean => familyOf(file, bare) !== undefined && !byDefault.has(file);
  const { omissions, faults } = await changedRules(comparison);
  for (const [type, [file = "", ...others]] of groupBy(
    lost.filter((each) => !isSkipped(each)),
    typeOf,
  )) {
    const files = counted(others.length + 1, `.${type} file`);
    faults.push(`${files} would not be linted any more, such as ${shown(file)}. ${cureFor(file, comparison.plan)}`);
  }
  if (faults.length > 0) throw refusal(work, faults);
  const [first] = lost;
  const why = "linted skips generated and vendored files, unless a negated glob in `ignores` names them";
  return first === undefined
    ? omissions
    : [...omissions, { what: `${counted(lost.length, "file")}, such as ${shown(first)}`, why }];
}

/** Tries the draft, mends what can be mended, and compares the result with the old config. */
async function checked(
  draft: Draft,
  carried: Carried,
  plan: Plan,
  work: Work,
): Promise<Pick<Migration, "losses" | "omissions"> & { draft: Draft }> {
  const { old, book } = work;
  const outcome = await tryOut(draft, work, book.kept.size > 0 || draft.imports.length > 0);
  const repairs = repairsFor(outcome, work);
  const mended = { ...draft, after: [...draft.after, ...repairs.configs] };
  const { kinds: now } = repairs.configs.length > 0 ? await tryOut(mended, work, false) : outcome;
  const omissions = [...old.omissions, ...carried.omissions, ...repairs.omissions];
  const listed = new Set([...carried.needless, ...omissions.map(({ what }) => what)]);
  const comparison = { old: old.kinds ?? [], now, plan, book, listed };
  omissions.push(...(await verify(comparison, outcome, work)), ...staleComments(comparison));
  return { draft: mended, omissions, losses: presetLosses(comparison) };
}

/** Works out the new config, and checks it against the old one. It changes nothing. */
export async function migrate(request: Request): Promise<Migration> {
  const { host, configFile, flat } = request;
  const { product } = host;
  const root = path.dirname(configFile);
  const named = { edition: NEWEST_EDITION, ...Object.fromEntries(request.keys.map((key) => [key, true])) };
  const bare = planFor(product, { root, ...named });
  const book = new RuleBook(bare);
  const read = await readOld(bare, book, flat);
  const scripts = filesToResolve(bare, book).filter((file) => book.scriptTypes.includes(typeOf(file)));
  const old = { ...read, kinds: kindsWithOwn(read, scripts, root) };
  const work = { ...request, old, book, bare };

  const keepsLayout = await learnKept(work, named);
  await findPlugins(old, root, book);
  const ignores = old.ignores.filter((glob) => !/^!?\.\.\//u.test(glob));
  const ignoring = planFor(product, { root, ignores, ...named });
  const carried = new Carrier(old, bare, book, checksLayout(bare) && !keepsLayout).carry();
  const inferred = keepsLayout ? false : await host.formatOf(ignoring, carried.settled);
  const format = request.prints ? ("prettier" as const) : inferred;
  const chosen = format === false || Object.keys(format).length > 0 ? { ...named, format } : named;
  const plan = planFor(product, { root, ignores, ...chosen });

  const options = { ...chosen, ignores: ignores.length > 0 ? ignores : undefined, rules: carried.rules };
  const unchecked = { draft: { ...carried, options }, omissions: [...old.omissions, ...carried.omissions], losses: [] };
  const hasOld = flat !== undefined || old.sources.length > 0;
  const { draft, omissions, losses } =
    hasOld && isInstalled(root) ? await checked(unchecked.draft, carried, plan, work) : unchecked;
  const text = await laidOut(configFile, configText(draft, old.sources, flat?.module), plan, host);
  const packages = [...(old.uses ?? []), ...carried.imports.map(({ packageName }) => packageOf(packageName))];
  return { text, plan, sources: old.sources, presets: old.presets, omissions, losses, packages };
}
