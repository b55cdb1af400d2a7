import { isOn, type Scope } from "@linted/core";
import { allDecisions } from "@linted/core/command";

/** The rules, and those that run in their place somewhere. */
export function withTwins(ruleIds: readonly string[], scopes: readonly Scope[]): Set<string> {
  const found = new Set(ruleIds);
  // A set's loop also visits what is added on the way, which finds the twin of a twin.
  for (const ruleId of found) {
    for (const [twin, decision] of allDecisions(scopes)) {
      if (isOn(decision) && decision.replaces === ruleId) found.add(twin);
    }
  }
  return found;
}
