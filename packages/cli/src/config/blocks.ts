import { readFileSync } from "node:fs";
import path from "node:path";
import { configOf, type ResolvedConfig } from "@linted/core/command";
import type { ESLint } from "eslint";

/** Code inside a file, such as a script in a page, under the name by which ESLint finds its config. */
export interface Block {
  readonly path: string;
  readonly config: ResolvedConfig;
}

function blockPaths(file: string, { processor }: ResolvedConfig, text?: string): string[] {
  try {
    const blocks = processor?.preprocess?.(text ?? readFileSync(file, "utf8"), file) ?? [];
    return blocks.flatMap((block, index) =>
      typeof block === "string" ? [] : path.join(file, `${index}_${block.filename}`),
    );
  } catch {
    // Linting the file reports this.
    return [];
  }
}

export async function blocksOf(eslint: ESLint, file: string, config: ResolvedConfig, text?: string): Promise<Block[]> {
  const blocks: Block[] = [];
  for (const block of blockPaths(file, config, text)) {
    const own = await configOf(eslint, block);
    if (own) blocks.push({ path: block, config: own });
  }
  return blocks;
}
