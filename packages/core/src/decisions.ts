import { type Aspect, DEFAULT_FORMAT, type Format, type FullFormat } from "./options/format.js";

export const CATEGORIES = ["correctness", "suspicious", "pedantic", "style", "restriction"] as const;

export type Category = (typeof CATEGORIES)[number];

export type Edition = 1 | 2;

interface Revisable {
  /** The edition that made this decision, if not the first. */
  readonly since?: Edition;
  /** What a later edition decides instead. */
  readonly next?: Decision & { readonly since: Edition };
}

export interface On extends Revisable {
  readonly category: Category;
  readonly options: (format: Format) => readonly unknown[];
  /** Follows the `format` option, and is left out where another formatter owns the layout. */
  readonly layout?: true;
  /** The one layout rule that runs under `format: "prettier"`. Its fix lays out a whole file. */
  readonly prints?: true;
  /** The parts of the layout that the rule checks. It is off where `format` leaves one of them unchecked. */
  readonly aspects?: readonly Aspect[];
  /** Runs only on files that have types. */
  readonly typeAware?: true;
  /** The rule that would report the same fault. It is turned off, and its overrides come here. */
  readonly replaces?: string;
  /** How the rule's fix can change meaning. Such a fix is offered as a suggestion instead. */
  readonly fixRisk?: string;
  /** Why the rule's fix keeps the meaning. Beside a `fixRisk` it says where, and `narrow` finds those places. */
  readonly fixProof?: string;
  /** A finding of `correctness` that is dead or untidy code, and no likely bug. The report puts it among the others. */
  readonly isHarmless?: true;
  /** Why only the `strictest` preset turns the rule on. Without it the rule is off, and has its options ready. */
  readonly strictest?: string;
}

export interface Off extends Revisable {
  readonly reason: string;
  /** Keeps the rule from files without types, should the user turn it on. */
  readonly typeAware?: true;
  /** The rule reads other files by itself, so with it on, a verdict may rest on any of them. */
  readonly readsDisk?: true;
}

export type Decision = Off | On;

/** What is decided about each rule, by rule id. */
export type Decisions = Readonly<Record<string, Decision>>;

type Decide = (...options: readonly unknown[]) => On;

function decideAs(category: Category): Decide {
  return (...options) => ({ category, options: () => options });
}

/** The code is wrong, or does nothing. */
export const correctness: Decide = decideAs("correctness");

/** The code is probably wrong. */
export const suspicious: Decide = decideAs("suspicious");

/** The code works, and a stricter form is safer. */
export const pedantic: Decide = decideAs("pedantic");

/** The code works, and another form is plainer. */
export const style: Decide = decideAs("style");

/** The code uses a feature that is better avoided. */
export const restriction: Decide = decideAs("restriction");

/** A formatting rule, with fixed options or with options that follow the format. */
export function layout(
  options: ((format: FullFormat) => readonly unknown[]) | readonly unknown[] = [],
  ...aspects: readonly Aspect[]
): On {
  const optionsAt = typeof options === "function" ? options : () => options;
  return { category: "style", layout: true, aspects, options: (format) => optionsAt({ ...DEFAULT_FORMAT, ...format }) };
}

export function isUnchecked({ aspects = [] }: On, { unchecked }: FullFormat): boolean {
  return aspects.some((aspect) => unchecked.includes(aspect));
}

export function off(reason: string): Off {
  return { reason };
}

/** Adds what holds of a rule whatever an edition decides. */
function inEachEdition<Known extends Decision>(
  decision: Known,
  traits: Pick<On, "isHarmless" | "replaces" | "typeAware">,
): Known {
  return { ...decision, ...traits, ...(decision.next && { next: inEachEdition(decision.next, traits) }) };
}

export function replacing(ruleId: string, decision: On): On {
  return inEachEdition(decision, { replaces: ruleId });
}

export function harmless(decision: On): On {
  return inEachEdition(decision, { isHarmless: true });
}

export function strictest(reason: string, decision: On): On {
  return { ...decision, strictest: reason };
}

/** Whether a rule is off for want of the `strictest` preset. */
export function awaitsPreset(decision: Decision | undefined, { presets }: { presets: ReadonlySet<string> }): boolean {
  return isOn(decision) && decision.strictest !== undefined && !presets.has("strictest");
}

export function suggestOnly(fixRisk: string, decision: On): On {
  return { ...decision, fixRisk };
}

export function safeFix(fixProof: string, decision: On): On {
  return { ...decision, fixProof };
}

export function narrowedFix({ safe, risk }: Readonly<Record<"risk" | "safe", string>>, decision: On): On {
  return { ...decision, fixProof: safe, fixRisk: risk };
}

/** What `--fix` does with a rule's fix, and why, as a clause that follows the rule's name. */
export function describeFix({ fixProof, fixRisk }: On): string | undefined {
  if (fixProof === undefined) return fixRisk && `only suggests its fix: ${fixRisk}`;
  if (fixRisk === undefined) return `fixes safely: ${fixProof}`;
  return `fixes where ${fixProof}, and elsewhere only suggests: ${fixRisk}`;
}

export function isOn(decision: Decision | undefined): decision is On {
  return decision !== undefined && "category" in decision;
}

/** Marks every rule of a table as needing types. */
export function typeAware(decisions: Decisions): Decisions {
  return Object.fromEntries(
    Object.entries(decisions).map(([ruleId, decision]) => [ruleId, inEachEdition(decision, { typeAware: true })]),
  );
}

/** Gives every rule of a table its plugin's prefix. */
export function prefixed(prefix: string, decisions: Decisions): Decisions {
  return Object.fromEntries(Object.entries(decisions).map(([name, decision]) => [`${prefix}/${name}`, decision]));
}

/** The plugin prefix of a rule id, which is empty for ESLint's own rules. */
export function prefixOf(ruleId: string): string {
  const end = ruleId.startsWith("@") ? ruleId.lastIndexOf("/") : ruleId.indexOf("/");
  return ruleId.slice(0, Math.max(end, 0));
}
