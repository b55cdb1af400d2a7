import { join } from "node:path";
import type { Linter, Rule } from "eslint";
import type { Context } from "../context.js";
import { awaitsPreset, isOn, type On } from "../decisions.js";
import { withoutExempt } from "../exemptions/exemption.js";
import { negatingIgnores } from "../globs/brought-back.js";
import { lazy } from "../memoize.js";
import { exemptionsOf, type Stack } from "../precedence/stacks.js";
import { recordInto, restOn, turnTo } from "../project/answers.js";
import { noteProject } from "../project/underway.js";
import { safeguardsAlong } from "../scope.js";
import { withoutBom } from "../text/byte-order-mark.js";
import { byPlace } from "../text/positions.js";
import { type RuleStates, ruleStatesOf, watchLinters } from "../upstream/linter-calls.js";
import { type Admission, admit } from "./admission.js";
import { reviewDirectives } from "./directives/index.js";
import type { Fixable } from "./edits.js";
import { guardFixes } from "./fix-guard.js";
import { applyFixPolicy } from "./fix-policy.js";
import { keepLineEndings, withLineFeeds, withLoneReturns } from "./line-endings.js";
import { readerOf } from "./reading.js";
import { DEFAULT_MAX_LENGTH, keepWithin } from "./size-limit.js";
import type { SourceFile } from "./types.js";

/** A file between `preprocess` and `postprocess`. */
interface Underway {
  readonly file: SourceFile;
  readonly admission: () => Admission;
  readonly blockPaths: readonly string[];
  readonly hasLoneReturns: boolean;
}

function refusalMessage(message: string): Linter.LintMessage {
  return { ruleId: null, fatal: true, severity: 2, message, line: 1, column: 1 };
}

function statesByDefault({ decisions }: Stack, { settings }: Context): RuleStates {
  const on = Object.keys(decisions).filter(
    (ruleId) => isOn(decisions[ruleId]) && !awaitsPreset(decisions[ruleId], settings),
  );
  return {
    on,
    runs: (ruleId) => on.includes(ruleId),
    isDefined: (ruleId) => Object.hasOwn(decisions, ruleId),
  };
}

/**
 * Stands before and after the rules of a scope. A processor can refuse a file or withhold
 * a fix without wrapping any plugin, so plugins stay the objects that other configs use.
 */
export function createProcessor(stack: Stack, context: Context): Linter.Processor {
  const { scope, decisions } = stack;
  const safeguards = recordInto(stack.answers, () => safeguardsAlong(scope, context));
  const { noAutofix } = context.settings;
  const read = safeguards.meaning && readerOf(safeguards.meaning);
  const defaults = statesByDefault(stack, context);
  const underway = new Map<string, Underway>();
  // The most particular go first, since the one that applies may name the cure.
  const exemptions = lazy(() => exemptionsOf(stack).reverse());

  function decisionOn({ ruleId }: Linter.LintMessage): On | undefined {
    const decision = decisions[ruleId ?? ""];
    return isOn(decision) ? decision : undefined;
  }

  function isLayout(message: Linter.LintMessage): boolean {
    return decisionOn(message)?.layout ?? false;
  }

  function findingsIn(lists: Linter.LintMessage[][], { file, blockPaths }: Underway): Linter.LintMessage[] {
    const found = safeguards.processor?.postprocess(lists, file.path) ?? lists.flat();
    if (found.length === 0) return found;
    const faults = withoutExempt(found, file, exemptions(), { ...context, safeguards });
    const wanted = safeguards.keepsLayout?.(file)
      ? faults.filter((message) => !isLayout(message) || decisionOn(message)?.prints)
      : faults;
    return reviewDirectives(wanted, { file, blockPaths, ownMessages: lists[0] ?? [], defaults, read });
  }

  function withSafeFixes(findings: Linter.LintMessage[], file: SourceFile): Linter.LintMessage[] {
    const narrow = (finding: Fixable): Rule.Fix | undefined => safeguards.narrow?.(finding, file, context.project);
    const withPolicy = (each: Linter.LintMessage): Linter.LintMessage =>
      applyFixPolicy(each, { decision: decisionOn(each), noAutofix, narrow });
    const room = (safeguards.maxLength ?? DEFAULT_MAX_LENGTH) - file.text.length;

    const ofRules = findings.filter((each) => !decisionOn(each)?.prints);
    const fitting = keepWithin(room, keepLineEndings(file.text, ofRules.map(withPolicy)));
    const guarded = read ? guardFixes(file, fitting, { ...safeguards, read, isLayout }) : fitting;
    if (ofRules.length === findings.length) return guarded;

    // The printer has judged its own fix.
    const ofPrinter = findings.filter((each) => decisionOn(each)?.prints);
    const all = [...guarded, ...keepWithin(room, ofPrinter.map(withPolicy))];
    return all.sort(byPlace);
  }

  return {
    // ESLint reads this as it resolves a file's config, which is just before it lints the file.
    get meta() {
      watchLinters();
      // ESLint's cache tells processors apart by name alone.
      const name = [`linted/${scope.name}`, ...noAutofix].join(" no-autofix:");
      return { name: [name, ...negatingIgnores(context)].join(" ignores:") };
    },
    supportsAutofix: true,

    preprocess(givenText, path) {
      turnTo(path);
      noteProject(path, context.project);
      restOn(stack.answers);
      const rawText = withLineFeeds(givenText, () => ruleStatesOf(givenText, [path])?.on ?? []);
      const file = { path, text: withoutBom(rawText) };
      // A tool may ask whether a file is admitted before it lints the file.
      const asked = underway.get(path);
      const admission = asked?.file.text === file.text ? asked.admission : lazy(() => admit(file, safeguards, context));
      const blocks = admission() === "admitted" ? (safeguards.processor?.preprocess(rawText, path) ?? [rawText]) : [];
      const blockPaths = blocks.flatMap((block, index) =>
        typeof block === "string" ? [] : join(path, `${index}_${block.filename}`),
      );
      underway.set(path, { file, admission, blockPaths, hasLoneReturns: rawText !== givenText });
      return blocks;
    },

    postprocess(lists, path) {
      turnTo(path);
      const current = underway.get(path);
      underway.delete(path);
      const admission = current?.admission() ?? "skipped";
      if (!current || admission === "skipped") return [];
      if (admission !== "admitted") return [refusalMessage(admission.refusal)];
      const messages = withSafeFixes(findingsIn(lists, current), current.file);
      return current.hasLoneReturns ? withLoneReturns(messages) : messages;
    },
  };
}
