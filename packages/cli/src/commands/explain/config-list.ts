import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { shown } from "@linted/core/command";
import type { Linter } from "eslint";

/** One config object, with a name that people can find it by. */
export interface Labelled extends Linter.Config {
  readonly label: string;
}

interface Jiti {
  readonly createJiti: (parent: string) => { import: (file: string) => Promise<{ default?: unknown }> };
}

/** ESLint hands out only the merged config, so the file is imported once more, in the way that ESLint does it. */
async function importConfig(file: string): Promise<unknown> {
  if (/\.[cm]?ts$/u.test(file)) {
    const eslint = createRequire(import.meta.url).resolve("eslint");
    const loaded = await (createRequire(eslint)("jiti") as Jiti).createJiti(eslint).import(file);
    return loaded.default ?? loaded;
  }
  return (
    (await import(`${pathToFileURL(file).href}?mtime=${statSync(file).mtime.getTime()}`)) as { default?: unknown }
  ).default;
}

export function labelled(configs: readonly Linter.Config[], file = "."): Labelled[] {
  let unnamed = 0;
  return configs.map((config) => {
    if (config.name === undefined) unnamed += 1;
    return { ...config, label: config.name ?? `unnamed config ${unnamed} of ${shown(file)}` };
  });
}

export async function configsIn(file: string): Promise<Labelled[]> {
  return labelled([(await importConfig(file)) ?? []].flat(), file);
}
