import type { Linter } from "eslint";
import { isOn, type On } from "../decisions.js";
import type { Stack } from "../precedence/layers.js";
import { chainOf, type Context } from "../scope.js";
import { type Admission, admit } from "./admission.js";
import { asSuggestion, withoutFix } from "./edits.js";
import { withoutExempt } from "./exemptions.js";
import { guardFixes } from "./fix-guard.js";
import { keepLineEndings } from "./line-endings.js";
import type { Safeguards, SourceFile } from "./types.js";

function refusalMessage(message: string): Linter.LintMessage {
  return { ruleId: null, fatal: true, severity: 2, message, line: 1, column: 1 };
}

/**
 * Stands before and after the rules of a scope. A processor can refuse a file or withhold
 * a fix without wrapping any plugin, so plugins stay the objects that other configs use.
 */
export function createProcessor({ scope, decisions, layers }: Stack, context: Context): Linter.Processor {
  const safeguards = chainOf(scope).reduce<Safeguards>((merged, link) => ({ ...merged, ...link.safeguards?.(context) }), {});
  const exemptions = layers.flatMap(layer => layer.exemptions ?? []);
  const { noAutofix } = context.settings;
  const underway = new Map<string, { file: SourceFile; admission: Admission }>();

  function decisionOn(ruleId: string): On | undefined {
    const decision = decisions[ruleId];
    return isOn(decision) ? decision : undefined;
  }

  function isLayout({ ruleId }: Linter.LintMessage): boolean {
    return decisionOn(ruleId ?? "")?.layout ?? false;
  }

  function applyFixPolicy(message: Linter.LintMessage): Linter.LintMessage {
    if (!message.fix || message.ruleId === null) return message;
    const { replaces = "", fixRisk } = decisionOn(message.ruleId) ?? {};
    if (noAutofix.includes(message.ruleId) || noAutofix.includes(replaces)) return withoutFix(message);
    return fixRisk === undefined ? message : asSuggestion(message, fixRisk);
  }

  return {
    // ESLint's cache tells processors apart by name alone.
    meta: { name: [`linted/${scope.name}`, ...noAutofix].join(" no-autofix:") },
    supportsAutofix: true,

    preprocess(rawText, path) {
      const file = { path, text: rawText.replace(/^\uFEFF/u, "") };
      // A tool may ask whether a file is admitted before it lints the file.
      const asked = underway.get(path);
      const admission = asked?.file.text === file.text ? asked.admission : admit(file, safeguards);
      underway.set(path, { file, admission });
      return admission === "admitted" ? safeguards.processor?.preprocess(rawText, path) ?? [rawText] : [];
    },

    postprocess(lists, path) {
      const { file, admission = "skipped" } = underway.get(path) ?? {};
      underway.delete(path);
      if (!file || admission === "skipped") return [];
      if (admission !== "admitted") return [refusalMessage(admission.refusal)];
      const found = withoutExempt(file, safeguards.processor?.postprocess(lists, path) ?? lists.flat(), exemptions);
      const wanted = safeguards.keepsLayout?.(file) ? found.filter(message => !isLayout(message)) : found;
      return guardFixes(file, keepLineEndings(file.text, wanted.map(applyFixPolicy)), safeguards, isLayout);
    },
  };
}
