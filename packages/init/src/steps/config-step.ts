import { existsSync } from "node:fs";
import path from "node:path";
import type { Plan } from "@linted/core";
import { asOptions, readIfThere, shown } from "@linted/core/command";
import { NEWEST_EDITION, type Product, withoutBom } from "@linted/core/internal";
import type { Host } from "../host.js";
import { parseModule } from "../migration/flat/syntax.js";
import { isolated } from "../migration/isolation.js";
import { migrate, type Migration } from "../migration/migrate.js";
import { filesToResolve } from "../migration/read.js";
import { RuleBook } from "../migration/rules/rule-book.js";
import { planFor } from "../project.js";
import { parseObject } from "../text/json.js";
import { chooseKeys } from "./optional-scopes.js";
import { canAsk, confirm } from "./questions.js";
import type { Step } from "./steps.js";

export interface ConfigStep {
  readonly steps: readonly Step[];
  readonly file: string;
  readonly usesLinted: boolean;
  /** Left out where the config stays as it is. */
  readonly migration?: Migration;
}

function callWith(keys: readonly string[]): string {
  return `linted({ ${[`edition: ${NEWEST_EDITION}`, asOptions(keys)].filter(Boolean).join(", ")} })`;
}

function layoutNote({ settings }: Plan): string {
  if (settings.format === "prettier") return ", with Prettier's layout";
  if (settings.format === false) return ", and the config that it keeps has the layout";
  return settings.format === undefined ? "" : ", in your code's style";
}

/** Whether Prettier has the whole project's layout, and linted could print in its place. */
export function couldPrint(product: Product, root: string): boolean {
  try {
    const { formatters } = planFor(product, { root, format: "prettier" }).project;
    return formatters.findLast(({ folder }) => folder === "")?.name === "Prettier";
  } catch {
    // The printer is not installed.
    return false;
  }
}

function mayAsk({ asksNothing, isDryRun }: Host): boolean {
  return !asksNothing && !isDryRun && canAsk();
}

async function wantsPrinter(host: Host, root: string): Promise<boolean> {
  const question = "Let linted check and fix Prettier's layout too, so that one run does both?";
  return mayAsk(host) && couldPrint(host.product, root) && confirm(question);
}

async function newConfig(host: Host): Promise<ConfigStep> {
  const { product, root } = host;
  const manifest = path.join(root, "package.json");
  const isModule = parseObject(manifest, readIfThere(manifest) ?? "").type === "module";
  const configFile = path.join(root, isModule ? "eslint.config.js" : "eslint.config.mjs");
  const keys = await chooseKeys(product, root, mayAsk(host));
  const migration = await migrate({ host, configFile, keys, prints: await wantsPrinter(host, root) });
  const note = `export default ${callWith(keys)}${layoutNote(migration.plan)}`;
  return { file: configFile, steps: [{ file: configFile, note, after: migration.text }], usesLinted: true, migration };
}

/** No linter takes in a file of this type, and no earlier copy is overwritten. */
function backupOf(file: string, count = 1): string {
  const backup = `${file}${count === 1 ? "" : `.${count}`}.bak`;
  return existsSync(backup) ? backupOf(file, count + 1) : backup;
}

async function existingConfig(host: Host, file: string): Promise<ConfigStep> {
  const { product } = host;
  const plan = planFor(product, { root: path.dirname(file) });
  const resolved = await isolated("resolveFlat", { configFile: file, files: filesToResolve(plan, new RuleBook(plan)) });
  if (resolved.usesLinted) return { file, steps: [{ file, note: "uses linted" }], usesLinted: true };

  const question = `${shown(file)} does not use linted. Rewrite it, and keep the old file beside it?`;
  if (!host.migrates && !host.isDryRun && !(mayAsk(host) && (await confirm(question)))) {
    const note = 'does not use linted. Run "linted init --migrate", or spread `...linted()` into its array';
    return { file, steps: [{ file, note }], usesLinted: false };
  }
  const text = readIfThere(file) ?? "";
  const prints = await wantsPrinter(host, path.dirname(file));
  const keys = await chooseKeys(product, path.dirname(file), mayAsk(host));
  const flat = { ...resolved, file, module: parseModule(withoutBom(text).replaceAll("\r\n", "\n")) };
  const migration = await migrate({ host, configFile: file, keys, flat, prints });
  const after = text.includes("\r\n") ? migration.text.replaceAll(/\r?\n/gu, "\r\n") : migration.text;
  const steps = [
    { file: backupOf(file), note: "the old config, to delete when you are content", after: text },
    { file, before: text, after, note: `uses ${callWith(keys)}${layoutNote(migration.plan)}` },
  ];
  return { file, steps, usesLinted: true, migration };
}

export async function configStep(host: Host): Promise<ConfigStep> {
  return host.configFile === undefined ? newConfig(host) : existingConfig(host, host.configFile);
}
