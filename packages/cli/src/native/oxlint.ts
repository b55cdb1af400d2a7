import fs from "node:fs";
import path from "node:path";
import type { AST } from "eslint";
import { groupBy } from "../group-by.js";
import type { Candidate } from "./candidate.js";
import type { Division } from "./division.js";
import { indexer } from "./positions.js";
import { inScratchFolder, launch, oxlintCommand } from "./processes.js";
import { SCREENS, TYPESCRIPT_PREFIX } from "./rules.js";

const EXTENSION = /(?:\.d)?\.\w+$/u;
const OTHER_DECLARATIONS = /\.d\.\w+\.ts$/u;

/** Only what the copies' own config says may count. */
const ISOLATION = ["--config", "rules.json", "--disable-nested-config", "--no-ignore", "--format", "json"];

interface Diagnostic {
  /** As in `eslint(no-var)`. A syntax error has none. */
  readonly code?: string;
  readonly filename: string;
  readonly labels: readonly { readonly span: { readonly offset: number; readonly length: number } }[];
}

/** Where each of oxlint's rules has reported. Under any other name are syntax errors. */
export type Hits = ReadonlyMap<string, readonly AST.Range[]>;

function overrideFor({ screened, config }: Division, group: number): object {
  const rules = [...screened].flatMap(([ruleId, { options }]) => {
    const { oxlint: name, stricter } = SCREENS.get(ruleId) ?? {};
    return name === undefined ? [] : [[name, ["error", ...stricter ? [{ ...options[0] as object, ...stricter }] : options]] as const];
  });
  const globals = Object.entries(config.languageOptions?.globals ?? {}).map(([name, access]) => {
    const isWritable = [true, "true", "writable", "writeable"].includes(access as string);
    return [name, access === "off" ? access : isWritable ? "writable" : "readonly"] as const;
  });
  // Where two screens share a rule, the one with options counts.
  return { files: [`**/${group}-*`], rules: Object.fromEntries(rules.sort(([, one], [, other]) => one.length - other.length)), globals: Object.fromEntries(globals) };
}

/** oxlint runs its TypeScript rules on TypeScript files only, so JavaScript that has those rules gets a second copy. */
function extensionsOf({ path: file, division }: Candidate): string[] {
  const extension = OTHER_DECLARATIONS.test(file) ? ".d.ts" : EXTENSION.exec(file)?.[0] ?? "";
  return extension.includes("js") && [...division.screened.keys()].some(ruleId => ruleId.startsWith(TYPESCRIPT_PREFIX)) ? [extension, ".tsx"] : [extension];
}

function hitsIn({ body }: Candidate, diagnostics: readonly Diagnostic[]): Hits {
  const indexOf = indexer(body);
  return new Map([...groupBy(diagnostics, ({ code = "" }) => code.replace(/\((?<name>.*)\)/u, "/$<name>"))].map(([rule, own]) => [
    rule,
    own.map(({ labels: [{ span } = { span: { offset: 0, length: 0 } }] }): AST.Range => [indexOf(span.offset), indexOf(span.offset + span.length)]),
  ]));
}

/** It lints copies, so that no config, ignore file or comment of the project's can silence it. */
export async function runOxlint(candidates: readonly Candidate[]): Promise<ReadonlyMap<Candidate, Hits>> {
  const command = oxlintCommand();
  const groups = [...groupBy(candidates, ({ division }) => division)];
  const copies = new Map<string, Candidate>(groups.flatMap(([, members], group) => members.flatMap((candidate, index) => {
    return extensionsOf(candidate).map(extension => [`${group}-${index}${extension}`, candidate] as const);
  })));
  const config = { plugins: ["typescript"], categories: { correctness: "off" }, overrides: groups.map(([division], group) => overrideFor(division, group)) };

  return inScratchFolder(async (folder) => {
    fs.writeFileSync(path.join(folder, "rules.json"), JSON.stringify(config));
    for (const [name, { body }] of copies) fs.writeFileSync(path.join(folder, name), body.replaceAll("lint-disable", "lint_disable"));
    const { output, complaint } = await launch([...command, ...ISOLATION, "."], { folder });
    const said = output.toString().trim();
    if (!said.startsWith("{")) throw new Error(said === "" ? complaint : said.replaceAll(/\s+/gu, " "));

    const { diagnostics, number_of_files: count } = JSON.parse(said) as { diagnostics: Diagnostic[]; number_of_files: number };
    if (count !== copies.size) throw new Error(`it linted ${count} of ${copies.size} files`);
    const byCandidate = groupBy(diagnostics, ({ filename }) => copies.get(path.basename(filename)));
    return new Map(candidates.map(candidate => [candidate, hitsIn(candidate, byCandidate.get(candidate) ?? [])]));
  });
}
