import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { FormatOptions } from "@linted/core";
import { layoutRulesOf } from "@linted/core/command";
import type { Product } from "@linted/core/internal";
import { ESLint, type Linter } from "eslint";

interface Layout {
  readonly format: FormatOptions;
  /** The team's own layout rules. */
  readonly rules: Linter.RulesRecord;
}

interface Prettier {
  readonly resolveConfig: (file: string, options: object) => Promise<object | null>;
  readonly format: (text: string, options: object) => Promise<string> | string;
}

/** The text as the project's own Prettier prints it, so that its check stays green. Nothing, where that fails. */
export async function byPrettier(file: string, text: string): Promise<string | undefined> {
  try {
    const module = (await import(pathToFileURL(createRequire(file).resolve("prettier")).href)) as Prettier & {
      default?: Prettier;
    };
    const prettier = module.default ?? module;
    return await prettier.format(text, {
      ...(await prettier.resolveConfig(file, { editorconfig: true })),
      filepath: file,
    });
  } catch {
    return undefined;
  }
}

/** The text after the fixes of linted's layout rules. */
export async function byLayoutRules(
  file: string,
  text: string,
  { format, rules }: Layout,
  product: Product,
): Promise<string> {
  const root = path.dirname(file);
  const overrideConfig = [...product.factory({ root, format, typeAware: false }), { rules }];
  const layoutRules = layoutRulesOf(product.scopes);
  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig,
    ignore: false,
    fix: true,
    fixTypes: ["layout"],
    ruleFilter: ({ ruleId }) => layoutRules.has(ruleId) || ruleId in rules,
  });
  const [result] = await eslint.lintText(text, { filePath: file });
  return result?.output ?? text;
}
