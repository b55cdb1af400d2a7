import { readFileSync } from "node:fs";
import { chainOf, type Plan, type Scope, type Stack } from "@linted/core";
import { collectedPlans, configOf, Failure, loading, messageOf, type ResolvedConfig } from "@linted/core/command";
import type { ESLint } from "eslint";
import { type Block, blocksOf } from "../config/blocks.js";
import { preferringOutline } from "../config/outline.js";
import type { Batch, Source } from "../selection/select.js";
import { createESLint } from "../selection/setup.js";

/** The scope that has the last word on a file. */
export interface Owner {
  readonly plan: Plan;
  readonly stack: Stack;
}

/** A file as it was read once for the whole run, with its config, which may be an outline. */
export interface ResolvedFile extends Source {
  readonly text: string;
  readonly config: ResolvedConfig;
  readonly blocks: readonly Block[];
  /** Left out where the file's processor is none of ours. */
  readonly owner?: Owner;
  /** Whether the text has had fixes that are not saved yet. */
  readonly isEdited?: boolean;
  /** The digest of the printer's settings for it. */
  readonly printerSettings?: string;
}

/** The parser options that ask for types. */
export const TYPE_OPTIONS: readonly string[] = ["programs", "project", "projectService"];

function ownerOf({ processor }: ResolvedConfig): Owner | undefined {
  for (const plan of processor ? collectedPlans() : []) {
    const name = plan.configs.find((config) => config.processor === processor)?.name;
    const stack = plan.stacks.find(({ scope }) => name === `linted/${scope.name}/setup`);
    if (stack) return { plan, stack };
  }
  return undefined;
}

export function wantsTypes({ languageOptions }: ResolvedConfig): boolean {
  return TYPE_OPTIONS.some((key) =>
    Boolean((languageOptions?.parserOptions as Record<string, unknown> | undefined)?.[key]),
  );
}

/** Whether ESLint builds a program for the file, which each worker would build again. */
export function needsTypes({ config, blocks }: ResolvedFile): boolean {
  return wantsTypes(config) || blocks.some((block) => wantsTypes(block.config));
}

export function surveyBy({ stack }: Owner): Scope["surveyTypes"] {
  return [...chainOf(stack.scope), ...stack.layers].findLast((each) => each.surveyTypes)?.surveyTypes;
}

function read(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    throw new Failure(`${messageOf(error)}. Mend the file, or ignore it.`, { cause: error });
  }
}

export function resolverFor(
  eslint: ESLint,
  firstAlike?: Batch["firstAlike"],
): (source: Required<Source>) => Promise<ResolvedFile> {
  return async ({ path, text }) => {
    const config = (await configOf(eslint, firstAlike?.get(path) ?? path)) ?? { language: undefined };
    const owner = ownerOf(config);
    const mayHaveBlocks = owner ? chainOf(owner.stack.scope).some(({ embeds }) => embeds) : true;
    return { path, text, config, owner, blocks: mayHaveBlocks ? await blocksOf(eslint, path, config, text) : [] };
  };
}

export async function resolveFiles({ setup, sources, firstAlike }: Batch): Promise<ResolvedFile[]> {
  const files = sources.map(({ path }) => ({ path, text: read(path) }));
  return loading(
    setup.configFile,
    preferringOutline(async () => {
      const resolve = resolverFor(createESLint(setup), firstAlike);
      const resolved: ResolvedFile[] = [];
      for (const file of files) resolved.push(await resolve(file));
      return resolved;
    }),
  );
}
