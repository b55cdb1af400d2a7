import { inspect } from "node:util";
import { type Decision, isOn, type On } from "@linted/core";
import { severityOf } from "@linted/core/command";
import { describeEditions, describeFix } from "@linted/core/internal";
import type { Linter } from "eslint";

function traitsWhenOn(decision: On): string[] {
  return [
    decision.strictest !== undefined && `only in the "strictest" preset, since ${decision.strictest}`,
    decision.layout && "layout",
    decision.typeAware && "needs types",
    decision.replaces !== undefined && `replaces ${decision.replaces}`,
    describeFix(decision),
  ].filter((trait) => typeof trait === "string");
}

function describeRevision({ next }: Decision): string | undefined {
  if (!next) return undefined;
  const isLeftOut = !isOn(next) || next.strictest !== undefined;
  return `edition ${next.since} has it ${isLeftOut ? "off" : `as ${next.category}`}`;
}

export function traitsOf(decision: Decision): string[] {
  const editions = [describeEditions(decision), describeRevision(decision)].filter((trait) => trait !== undefined);
  return [...(isOn(decision) ? traitsWhenOn(decision) : [decision.reason]), ...editions];
}

export function describeValue(value: unknown): string {
  return inspect(value, { depth: 6, breakLength: Infinity, compact: true });
}

export function describeEntry(entry: Linter.RuleEntry | undefined): string {
  const options = Array.isArray(entry) && severityOf(entry) > 0 ? entry.slice(1) : [];
  return [["off", "warn", "error"][severityOf(entry)], ...options.map(describeValue)].join(" ");
}
