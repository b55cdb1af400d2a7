import path from "node:path";
import type { Plan } from "@linted/core";
import { Failure, legacyConfigsIn, OXLINT_NAMES, shown } from "@linted/core/command";
import { installCommand } from "@linted/core/internal";
import { filesOf, hasPackage } from "../project.js";
import { Bindings } from "./flat/bindings.js";
import { FlatReader } from "./flat/read.js";
import { exportIn, type Module } from "./flat/syntax.js";
import { isolated } from "./isolation.js";
import { joined, type OldConfig } from "./old-config.js";
import { authorOf, packageOf } from "./packages.js";
import { frameworkFor } from "./readers/frameworks.js";
import { readOxlintrc } from "./readers/oxlintrc.js";
import { xoFileIn } from "./readers/xo.js";
import type { FlatConfig } from "./resolution.js";
import type { RuleBook } from "./rules/rule-book.js";

export interface Flat extends FlatConfig {
  readonly file: string;
  readonly module: Module;
}

/** The project's files, and one of each type of script that it may get later. */
export function filesToResolve(plan: Plan, { scriptTypes }: RuleBook): string[] {
  const probes = [...scriptTypes, "test.js", "test.ts"].map((type) => path.join(plan.project.root, `probe.${type}`));
  return [...filesOf(plan), ...probes];
}

function readFlat({ file, module, isPromise, kinds }: Flat, { prefixes }: RuleBook): OldConfig {
  const exported = exportIn(module);
  if (!exported) {
    throw new Failure(`Cannot find the export of ${shown(file)}. Give it an "export default". Nothing was changed.`);
  }
  const reader = new FlatReader({
    module,
    bindings: new Bindings(module),
    isPromise,
    prefixes,
    oldPrefixes: kinds.flatMap((kind) => kind.prefixes ?? []),
    authorOf: (specifier) => authorOf(specifier, path.dirname(file), prefixes),
  });
  return { ...reader.read(exported.value), kinds };
}

async function readEslintrc(plan: Plan, book: RuleBook, configs: readonly string[]): Promise<OldConfig> {
  const { root } = plan.project;
  const folders = [...new Set(configs.map((file) => path.dirname(file)))].filter((folder) => folder !== root);
  const request = { root, folders, files: filesToResolve(plan, book), scriptTypes: book.scriptTypes };
  const { extended, ...old } = await isolated("readEslintrc", request);
  const frameworks = extended.flatMap(({ name, files }) => {
    const framework = frameworkFor(name);
    return framework ? [{ ...framework, files }] : [];
  });
  const imports = frameworks.map(({ imported }) => imported);
  const missing = imports.map(({ packageName }) => packageOf(packageName)).find((name) => !hasPackage(name, root));
  if (missing !== undefined) {
    const command = installCommand(plan.project, { [missing]: "latest" });
    throw new Failure(
      `The framework's rules need ${missing}. Run "${command}", then "linted init". Nothing was changed.`,
    );
  }
  const references = frameworks.map(({ content, files }) => ({ isTeams: false, content, files }));
  return { ...old, imports, entries: [...references, ...old.entries] };
}

/** All the configs that the project has. Beside a flat one, ESLint has not read an `.eslintrc` for a long time. */
export async function readOld(plan: Plan, book: RuleBook, flat: Flat | undefined): Promise<OldConfig> {
  const { root, manifests } = plan.project;
  const own = new Set(filesOf(plan));
  const files = legacyConfigsIn(plan.project).filter((file) => own.has(file));
  const isOxlint = (file: string): boolean => OXLINT_NAMES.includes(path.basename(file));
  const ofOxlint = files
    .filter(isOxlint)
    .sort((one, other) => one.length - other.length)
    .map((file) => readOxlintrc(file, root, book.ruleIds));
  if (flat) return joined([...ofOxlint, readFlat(flat, book)]);

  const manifest = manifests.findLast(({ folder }) => folder === "");
  const usesXo = xoFileIn(root) !== undefined || "xo" in { ...manifest?.fields, ...manifest?.dependencies };
  const ofEslint = await readEslintrc(
    plan,
    book,
    files.filter((file) => !isOxlint(file)),
  );
  return joined([...ofOxlint, ...(usesXo ? [await isolated("readXo", { root })] : []), ofEslint]);
}
