import fs from "node:fs";
import path from "node:path";
import { prefixOf } from "@linted/core";
import { groupBy } from "@linted/core/internal";
import type { AST } from "eslint";
import type { NativeFile, RuleSplit } from "./native-files.js";
import { indexer } from "./positions.js";
import { inScratchFolder, launch, oxlintCommand } from "./processes.js";
import { TYPESCRIPT_PREFIX } from "./rules.js";

const EXTENSION = /(?:\.d)?\.\w+$/u;
const OTHER_DECLARATIONS = /\.d\.\w+\.ts$/u;
const RULE_CODE = /^(?<plugin>[a-z][\w-]*)\((?<name>.*)\)$/u;
const WRITABLE: readonly unknown[] = [true, "true", "writable", "writeable"];

/** Only what the copies' own config says may count. */
const ISOLATION = ["--config", "rules.json", "--disable-nested-config", "--no-ignore", "--format", "json"];

interface Diagnostic {
  /** As in `eslint(no-var)`. A syntax error has none, or one of the compiler's. */
  readonly code?: string;
  readonly message: string;
  readonly filename: string;
  readonly labels: readonly { readonly span: { readonly offset: number; readonly length: number } }[];
}

export interface Hit {
  readonly message: string;
  readonly range: AST.Range;
}

/** By the name of oxlint's rule, what it has reported in a file. */
export type Hits = ReadonlyMap<string, readonly Hit[]>;

function rulesOf({ screened, screens }: RuleSplit): Record<string, unknown[]> {
  const rules: Record<string, unknown[]> = {};
  for (const [ruleId, options] of screened) {
    for (const [name, stricter] of Object.entries(screens.get(ruleId)?.oxlint ?? {})) {
      const isNamesake = path.posix.basename(name) === path.posix.basename(ruleId);
      if (isNamesake) rules[name] = ["error", ...(stricter ? [{ ...(options[0] as object), ...stricter }] : options)];
      else rules[name] ??= ["error", ...(stricter ? [stricter] : [])];
    }
  }
  return rules;
}

function pluginsOf(split: RuleSplit): string[] {
  return Object.keys(rulesOf(split)).map(prefixOf);
}

function overrideFor(split: RuleSplit, group: number): object {
  const globals = Object.entries(split.config.languageOptions?.globals ?? {}).map(([name, access]) => {
    if (access === "off") return [name, access] as const;
    return [name, WRITABLE.includes(access) ? "writable" : "readonly"] as const;
  });
  return { files: [`**/${group}-*`], rules: rulesOf(split), globals: Object.fromEntries(globals) };
}

/** oxlint runs its TypeScript rules on TypeScript files only, so JavaScript that has those rules gets a second copy. */
function extensionsOf({ path: file, split }: NativeFile): string[] {
  const extension = OTHER_DECLARATIONS.test(file) ? ".d.ts" : (EXTENSION.exec(file)?.[0] ?? "");
  const ruleIds = [...split.screened.keys()];
  const needsSecond = extension.includes("js") && ruleIds.some((ruleId) => ruleId.startsWith(TYPESCRIPT_PREFIX));
  const suite = ruleIds.some((ruleId) => ruleId.startsWith("jest/")) ? ".test" : "";
  return [extension, ...(needsSecond ? [".tsx"] : [])].map((ending) => suite + ending);
}

/** Gives nothing where oxlint has found a syntax error. */
function hitsIn({ body }: NativeFile, diagnostics: readonly Diagnostic[]): Hits | undefined {
  if (!diagnostics.every(({ code = "" }) => RULE_CODE.test(code))) return undefined;
  const indexOf = indexer(body);
  function toHit({ message, labels }: Diagnostic): Hit {
    const { offset = 0, length = 0 } = labels[0]?.span ?? {};
    return { message, range: [indexOf(offset), indexOf(offset + length)] };
  }
  const byRule = groupBy(diagnostics, ({ code = "" }) => code.replace(RULE_CODE, "$<plugin>/$<name>"));
  return new Map([...byRule].map(([name, own]) => [name, own.map(toHit)]));
}

/** It lints copies, so that no config, ignore file or comment of the project's can silence it. */
export async function runOxlint(
  nativeFiles: readonly NativeFile[],
): Promise<ReadonlyMap<NativeFile, Hits | undefined>> {
  const command = oxlintCommand();
  const groups = [...groupBy(nativeFiles, ({ split }) => split)];
  const copies = new Map(
    groups.flatMap(([, members], group) =>
      members.flatMap((nativeFile, index) => {
        return extensionsOf(nativeFile).map((extension): [string, NativeFile] => [
          `${group}-${index}${extension}`,
          nativeFile,
        ]);
      }),
    ),
  );
  const overrides = groups.map(([split], group) => overrideFor(split, group));
  const plugins = [...new Set(groups.flatMap(([split]) => pluginsOf(split)))];
  const config = { plugins, categories: { correctness: "off" }, overrides };

  return inScratchFolder(async (folder) => {
    fs.writeFileSync(path.join(folder, "rules.json"), JSON.stringify(config));
    for (const [name, { body }] of copies) {
      fs.writeFileSync(path.join(folder, name), body.replaceAll("lint-disable", "lint_disable"));
    }
    const { output, complaint } = await launch([...command, ...ISOLATION, "."], { folder });
    const said = output.toString().trim();
    if (!said.startsWith("{")) throw new Error(said === "" ? complaint : said.replaceAll(/\s+/gu, " "));
    const report = JSON.parse(said) as { diagnostics: Diagnostic[]; number_of_files: number };
    if (report.number_of_files !== copies.size) {
      throw new Error(`it linted ${report.number_of_files} of ${copies.size} files`);
    }
    const byFile = groupBy(report.diagnostics, ({ filename }) => copies.get(path.basename(filename)));
    return new Map(nativeFiles.map((nativeFile) => [nativeFile, hitsIn(nativeFile, byFile.get(nativeFile) ?? [])]));
  });
}
