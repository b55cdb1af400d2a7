import { didYouMean, Failure, messageOf, sum } from "@linted/core/command";
import { ESLint } from "eslint";
import type { LintCall } from "../call/lint-call.js";
import type { Format } from "./report.js";
import { rulesMetaOf } from "./rules-meta.js";

const BUILT_IN = ["stylish", "html", "json-with-metadata"];

/** A formatter asks the ESLint that loaded it about rules, and a run's results come from several. */
class FormatterHost extends ESLint {
  public rulesMeta: ReturnType<ESLint["getRulesMetaForResults"]> = {};

  public override getRulesMetaForResults(): FormatterHost["rulesMeta"] {
    return this.rulesMeta;
  }
}

/** One of ESLint's formatters, a package or a file. */
export async function loadESLintFormat(
  { format: name, cwd, color, maxWarnings = Infinity }: LintCall,
  ownNames: readonly string[],
): Promise<Format> {
  const host = new FormatterHost({ cwd });
  const formatter = await host.loadFormatter(name).catch((error: unknown) => {
    const names = [...ownNames, ...BUILT_IN];
    const isMissing = !name.includes("/") && messageOf(error).includes("cli-engine");
    const cure = `Use ${names.join(", ")}, or install eslint-formatter-${name}.`;
    const missing = `"${name}" is not a format.${didYouMean(name, names)} ${cure}`;
    throw new Failure(isMissing ? missing : messageOf(error), { cause: error });
  });
  return async (report) => {
    host.rulesMeta = Object.fromEntries(await rulesMetaOf(report));
    const foundWarnings = sum(report.all, ({ warningCount }) => warningCount);
    const meta = {
      // That format prints what it is told, and has no colours.
      ...(name !== "json-with-metadata" && { color }),
      ...(foundWarnings > maxWarnings && { maxWarningsExceeded: { maxWarnings, foundWarnings } }),
    };
    try {
      return await formatter.format(report.results, meta);
    } catch (error) {
      throw new Failure(`The format "${name}" failed: ${messageOf(error)}`, { cause: error });
    }
  };
}
