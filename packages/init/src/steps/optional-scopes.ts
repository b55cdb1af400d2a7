import { spawnSync } from "node:child_process";
import path from "node:path";
import { OptionError, type Plan } from "@linted/core";
import { asOptions, detectedKeys, print } from "@linted/core/command";
import { installCommand, missingPeers, type Peers, type Product } from "@linted/core/internal";
import { hasPackage, planFor } from "../project.js";
import { confirm } from "./questions.js";

function peersOf(keys: readonly string[], { offeredScopes = {} }: Plan): Peers {
  return Object.fromEntries(keys.flatMap((key) => Object.entries(offeredScopes[key]?.load().peers ?? {})));
}

function uninstalled(keys: readonly string[], plan: Plan): Peers {
  const peers = Object.entries(peersOf(keys, plan));
  return Object.fromEntries(peers.filter(([name]) => !hasPackage(name, plan.project.root)));
}

async function offerInstall(keys: readonly string[], plan: Plan): Promise<void> {
  const wanting = keys.filter((key) => Object.keys(uninstalled([key], plan)).length > 0);
  const command = installCommand(plan.project, uninstalled(wanting, plan));
  if (
    wanting.length === 0 ||
    !(await confirm(`To lint ${new Intl.ListFormat("en").format(wanting)} too, run "${command}"?`))
  ) {
    return;
  }
  // The command holds no text of the user's. Windows has its package managers only in a shell.
  const { status } = spawnSync(command, { cwd: plan.project.root, shell: true, stdio: "inherit" });
  if (status !== 0) print("The install failed, so the config goes without those keys.");
}

/** Why a config with the key would be refused, such as a plugin that is too old. */
function refusalOf(key: string, product: Product, root: string): string | undefined {
  try {
    planFor(product, { root, [key]: true });
    return undefined;
  } catch (error) {
    if (error instanceof OptionError) return error.message;
    throw error;
  }
}

function lackingFor(keys: readonly string[], plan: Plan): Peers {
  return missingPeers(path.join(plan.project.root, "package.json"), plan.project, peersOf(keys, plan));
}

function hasPeers(key: string, plan: Plan): boolean {
  return Object.keys(lackingFor([key], plan)).length === 0;
}

/** The keys for a new config: those that the project calls for, and can run. */
export async function chooseKeys(product: Product, root: string, mayAsk: boolean): Promise<string[]> {
  const plan = planFor(product, { root });
  const keys = detectedKeys(plan);
  if (mayAsk) await offerInstall(keys, plan);
  return keys.filter((key) => hasPeers(key, plan) && refusalOf(key, product, root) === undefined);
}

/** What it takes to add each key that the project calls for, and that its config lacks. */
export function offeredRows(product: Product, plan: Plan): string[][] {
  return detectedKeys(plan).map((key) => {
    const step = hasPeers(key, plan)
      ? (refusalOf(key, product, plan.project.root) ?? "give linted() this option")
      : `first run: ${installCommand(plan.project, lackingFor([key], plan))}`;
    return [asOptions([key]), step];
  });
}
