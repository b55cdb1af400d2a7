import { inspect } from "node:util";
import { type Decision, isOn } from "@linted/core";
import { severityOf } from "@linted/core/command";
import { describeFix } from "@linted/core/internal";
import type { Linter } from "eslint";

export function traitsOf(decision: Decision): string[] {
  if (!isOn(decision)) return [decision.reason];
  return [
    decision.strictest !== undefined && `only in the "strictest" preset, since ${decision.strictest}`,
    decision.layout && "layout",
    decision.typeAware && "needs types",
    decision.replaces !== undefined && `replaces ${decision.replaces}`,
    describeFix(decision),
  ].filter((trait) => typeof trait === "string");
}

export function describeValue(value: unknown): string {
  return inspect(value, { depth: 6, breakLength: Infinity, compact: true });
}

export function describeEntry(entry: Linter.RuleEntry | undefined): string {
  const options = Array.isArray(entry) && severityOf(entry) > 0 ? entry.slice(1) : [];
  return [["off", "warn", "error"][severityOf(entry)], ...options.map(describeValue)].join(" ");
}
