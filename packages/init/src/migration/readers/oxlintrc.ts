import path from "node:path";
import { coreRules, Failure, readIfThere, shown } from "@linted/core/command";
import { isRecord, relativeTo } from "@linted/core/internal";
import { parseObject } from "../../text/json.js";
import type { Block, Files, OldConfig, Omission } from "../old-config.js";
import { folderGlob, ignoreGlobs, overrideGlobs } from "./patterns.js";
import { fieldsIn, isText, settingsIn } from "./values.js";

type Fields = Record<string, unknown>;

/** Oxlint's names, and those that the rules have in ESLint. The first that matches counts. */
const ESLINT_NAMES: readonly [RegExp, string][] = [
  [/^eslint\//u, ""],
  [/^typescript(?:[_-]eslint)?\//u, "@typescript-eslint/"],
  [/^react(?:[_-]hooks)?\/(?=rules-of-hooks$|exhaustive-deps$)/u, "react-hooks/"],
  [/^react\/(?=only-export-components$)/u, "react-refresh/"],
  [/^nextjs\//u, "@next/next/"],
  [/^jsx_a11y\//u, "jsx-a11y/"],
];

/** Oxlint also takes a plugin's rule without its prefix. */
function eslintName(name: string, knownRules: readonly string[]): string {
  const [pattern, prefix] = ESLINT_NAMES.find(([each]) => each.test(name)) ?? [];
  if (pattern && prefix !== undefined) return name.replace(pattern, prefix);
  return name.includes("/") || coreRules().has(name)
    ? name
    : (knownRules.find((known) => known.endsWith(`/${name}`)) ?? name);
}

function objectAt(fields: Fields, key: string, file: string): Fields {
  const value = fields[key] ?? {};
  if (isRecord(value)) return value;
  throw new Failure(`"${key}" in ${shown(file)} must be an object. Mend it. Nothing was changed.`);
}

function listAt<Item>(fields: Fields, key: string, file: string, fits: (item: unknown) => item is Item): Item[] {
  const items: unknown[] = [fields[key] ?? []].flat();
  if (items.every(fits)) return items;
  throw new Failure(`"${key}" in ${shown(file)} is not the list that Oxlint expects. Mend it. Nothing was changed.`);
}

/** A config after all that it extends. */
function chainOf(file: string, seen: readonly string[] = []): { file: string; fields: Fields }[] {
  const text = readIfThere(file);
  if (text === undefined || seen.includes(file)) {
    const fault = text === undefined ? "does not exist" : "extends itself";
    throw new Failure(
      `${shown(seen.at(-1) ?? file)} extends ${shown(file)}, which ${fault}. Mend it. Nothing was changed.`,
    );
  }
  const fields = parseObject(file, text);
  const bases = listAt(fields, "extends", file, isText).map((base) => path.resolve(path.dirname(file), base));
  return [...bases.flatMap((base) => chainOf(base, [...seen, file])), { file, fields }];
}

export function readOxlintrc(configFile: string, root: string, knownRules: readonly string[]): OldConfig {
  const folder = path.dirname(configFile);
  const omissions: Omission[] = [];

  function entryOf(fields: Fields, file: string, files: Files | undefined): Block {
    const rules = Object.entries(objectAt(fields, "rules", file)).map(
      ([name, value]) => [eslintName(name, knownRules), value] as const,
    );
    return {
      files,
      ignores: overrideGlobs(listAt(fields, "excludeFiles", file, isText), folder, root),
      rules: settingsIn(Object.fromEntries(rules), omissions),
      ...fieldsIn(
        Object.fromEntries(["env", "globals", "settings"].map((key) => [key, objectAt(fields, key, file)])),
        omissions,
      ),
    };
  }

  const chain = chainOf(configFile);
  const whole = chain.map(({ file, fields }) =>
    entryOf(fields, file, folder === root ? undefined : [folderGlob(folder, root)]),
  );
  const overrides = chain.flatMap(({ file, fields }) =>
    listAt(fields, "overrides", file, isRecord).map((override) => {
      return entryOf(override, file, overrideGlobs(listAt(override, "files", file, isText), folder, root));
    }),
  );
  for (const name of chain.flatMap(({ file, fields }) => Object.keys(objectAt(fields, "categories", file)))) {
    omissions.push({
      what: `categories.${name}`,
      why: "linted's categories hold other rules, and the `categories` option sets them",
    });
  }
  const ignores = chain.flatMap(({ file, fields }) =>
    ignoreGlobs(listAt(fields, "ignorePatterns", file, isText), folder, root),
  );
  return {
    sources: [relativeTo(root, configFile)],
    ignores,
    entries: [...whole, ...overrides],
    presets: [],
    omissions,
  };
}
