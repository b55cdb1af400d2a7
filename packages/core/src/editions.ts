// An edition is data on decisions, layers, exemptions, embeddings and file types. Only this file reads that data.
import { type Decision, type Decisions, type Edition, off, type On, strictest } from "./decisions.js";

export type { Edition };

export const EDITIONS: readonly Edition[] = [1, 2];

export const DEFAULT_EDITION: Edition = 1;
export const NEWEST_EDITION: Edition = 2;

/** Something that only some editions have. */
export interface Dated {
  /** The first edition that has it. */
  readonly since?: Edition;
  /** The last edition that has it. */
  readonly until?: Edition;
}

/** Decides a rule anew from one edition on. Earlier ones keep `before`. */
export function since(edition: Edition, decision: On, before: On): On;
export function since(edition: Edition, decision: Decision, before?: Decision): Decision;
export function since(
  edition: Edition,
  decision: Decision,
  before: Decision = off("the rule is newer than this edition"),
): Decision {
  return { ...before, next: { ...decision, since: edition } };
}

/** Leaves a rule to the `strictest` preset from one edition on. */
export function strictestSince(edition: Edition, reason: string, decision: On): On {
  return since(edition, strictest(reason, decision), decision);
}

export function decisionIn(edition: Edition, decision: Decision): Decision {
  const { next } = decision;
  return next && next.since <= edition ? decisionIn(edition, next) : decision;
}

export function decisionsIn(edition: Edition, decisions: Decisions): Decisions {
  return Object.fromEntries(
    Object.entries(decisions).map(([ruleId, decision]) => [ruleId, decisionIn(edition, decision)]),
  );
}

export function keptIn<Item extends Dated>(edition: Edition, items: readonly Item[]): Item[] {
  return items.filter((item) => (item.since ?? edition) <= edition && edition <= (item.until ?? edition));
}

/** Which editions have something, in words. Nothing, if all do. */
export function describeEditions({ since: first, until: last }: Dated): string | undefined {
  const bounds = [first && `since edition ${first}`, last && `until edition ${last}`].filter(Boolean);
  return bounds.join(", ") || undefined;
}

export interface FileTypes {
  /** The scope's own file types, without the dot. They give `src/**` its meaning. */
  readonly extensions: readonly string[];
  /** The file types that later editions add. */
  readonly extensionsSince?: Readonly<Partial<Record<Edition, readonly string[]>>>;
}

export function extensionsIn(edition: Edition, { extensions, extensionsSince = {} }: FileTypes): string[] {
  return [...extensions, ...EDITIONS.flatMap((each) => (each <= edition && extensionsSince[each]) || [])];
}
