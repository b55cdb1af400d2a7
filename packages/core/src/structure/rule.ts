import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { ESLint, Rule } from "eslint";
import type { Structure } from "./option.js";

export interface StructureOptions {
  readonly root: string;
  readonly structure: Structure;
  /** Files that nothing lints, to be reported on the file at hand. */
  readonly unlinted?: readonly string[];
}

/** What eslint-plugin-project-structure has against one path. */
function faultsOf(file: string, { root, structure }: StructureOptions, upstream: Rule.RuleModule): string[] {
  const faults: string[] = [];
  // The plugin keeps a file of what it has reported, and holds back repeats. A result must not depend on earlier runs.
  const scratch = mkdtempSync(path.join(tmpdir(), "linted-structure-"));
  const context = {
    cwd: root,
    filename: file,
    settings: { "project-structure/cache-location": scratch },
    options: [{ ...structure, projectRoot: root, longPathsInfo: false }],
    report: ({ data }: { data: { error: string } }) => faults.push(data.error),
  };
  try {
    upstream.create(context as unknown as Rule.RuleContext).Program?.({} as never);
  } catch (error) {
    faults.push(`The "structure" option cannot be applied. ${(error as Error).message}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return faults.map((fault) => fault.replaceAll("🔥", "").replaceAll(/\s+/gu, " ").trim());
}

/**
 * The plugin's own rule hears only JavaScript's root node, and asks for a parser of its own. This one runs in any
 * language.
 */
export function structureRule(plugin: ESLint.Plugin): Rule.RuleModule {
  const upstream = plugin.rules?.["folder-structure"] as Rule.RuleModule;
  return {
    meta: {
      type: "problem",
      docs: { description: "Allow only the folders and file names that the structure option declares" },
      schema: [{ type: "object" }],
      messages: { misplaced: "{{fault}}" },
    },
    create(context) {
      const [options] = context.options as [StructureOptions];
      const isEmbeddedBlock = context.filename !== context.physicalFilename;
      const files = isEmbeddedBlock
        ? []
        : [context.filename, ...(options.unlinted?.map((file) => path.join(options.root, file)) ?? [])];
      for (const fault of new Set(files.flatMap((file) => faultsOf(file, options, upstream)))) {
        const { line, column } = context.sourceCode.getLoc(context.sourceCode.ast).start;
        context.report({ loc: { line, column }, messageId: "misplaced", data: { fault } });
      }
      return {};
    },
  };
}
