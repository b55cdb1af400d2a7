import { configOf, Failure, loading, print } from "@linted/core/command";
import type { Product } from "@linted/core/internal";
import type { LintCall } from "../call/lint-call.js";
import { styled } from "../house-style.js";
import { resolvePaths } from "../selection/links.js";
import { withFlags } from "../selection/select.js";
import { createESLint, folderOf, isFolder, setupFinder } from "../selection/setup.js";
import { tune } from "../selection/tuning.js";

/** Prints a file's config as `eslint --print-config` does, and so `undefined` for a file that is not linted. */
export async function printConfig(product: Product, call: LintCall, name: string): Promise<number> {
  const [file = name] = resolvePaths([name], call);
  if (isFolder(file)) throw new Failure(`"${name}" is a folder. Give --print-config one of its files.`);
  const found = await styled(withFlags(setupFinder(product, call)(folderOf(file)), call), product, call);
  const { batches } = await tune([{ setup: found, sources: [{ path: file, text: "" }] }], call, product.scopes);
  const setup = batches[0]?.setup ?? found;
  const config = await loading(setup.configFile, configOf(createESLint(setup), file));
  print(config ? JSON.stringify(config, undefined, 2) : "undefined");
  return 0;
}
