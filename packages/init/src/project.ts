import { existsSync } from "node:fs";
import path from "node:path";
import { foldersUpFrom, type Plan } from "@linted/core";
import { configFilesIn, isWithin, nearestPlan } from "@linted/core/command";
import { type FactoryOptions, NEWEST_EDITION, type Product } from "@linted/core/internal";

/** The plan of a config as `init` writes it, in the newest edition. */
export function planFor(product: Product, options: FactoryOptions): Plan {
  product.factory({ edition: NEWEST_EDITION, ...options });
  const plan = nearestPlan(options.root);
  if (!plan) throw new Error("The factory published no plan.");
  return plan;
}

/** It looks at folders, since Node would remember a package that it failed to resolve, even once that is installed. */
export function packageFolder(name: string, root: string): string | undefined {
  return foldersUpFrom(root)
    .map((folder) => path.join(folder, "node_modules", name))
    .find((folder) => existsSync(folder));
}

export function hasPackage(name: string, root: string): boolean {
  return packageFolder(name, root) !== undefined;
}

/** Whether the project's `package.json`, or that of a workspace around it, names a package. */
export function declares({ project }: Plan, name: string): boolean {
  return project.manifests.some(({ folder, dependencies }) => folder === "" && name in dependencies);
}

export function isInstalled(root: string): boolean {
  return hasPackage("linted", root) || "pnp" in process.versions;
}

/** The project's files, but for those in packages that have a flat config of their own. */
export function filesOf(plan: Plan): string[] {
  const { root, files } = plan.project;
  const separate = configFilesIn(plan)
    .map((file) => path.dirname(file))
    .filter((folder) => folder !== root);
  return files
    .map((file) => path.join(root, file))
    .filter((file) => !separate.some((folder) => isWithin(folder, file)));
}
