import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { FormatOptions, Plan } from "@linted/core";
import { layoutRulesOf } from "@linted/core/command";
import type { Product } from "@linted/core/internal";
import { ESLint } from "eslint";
import type { Host } from "../host.js";
import { planFor } from "../project.js";
import { checksLayout } from "../style/house-style.js";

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
async function byLayoutRules(file: string, text: string, format: FormatOptions, product: Product): Promise<string> {
  const root = path.dirname(file);
  const overrideConfig = product.factory({ root, format, typeAware: false });
  const layoutRules = layoutRulesOf(product.scopes);
  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig,
    ignore: false,
    fix: true,
    fixTypes: ["layout"],
    ruleFilter: ({ ruleId }) => layoutRules.has(ruleId),
  });
  const [result] = await eslint.lintText(text, { filePath: file });
  return result?.output ?? text;
}

/** A config in the project's own layout, whoever checks that. */
export async function laidOut(file: string, text: string, plan: Plan, host: Host): Promise<string> {
  const { root, formatters } = plan.project;
  const usesPrettier = !checksLayout(plan) && formatters.some(({ name }) => name === "Prettier");
  const printed = usesPrettier ? await byPrettier(file, text) : undefined;
  if (printed !== undefined) return printed;
  const own = checksLayout(plan)
    ? plan.settings.format
    : await host.formatOf(planFor(host.product, { root, format: {} }), {});
  return byLayoutRules(file, text, { ...(typeof own === "object" && own), unchecked: [] }, host.product);
}
