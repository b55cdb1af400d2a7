import { isOn, type On, replacing } from "@linted/core";
import { jsScope } from "@linted/js";

/** Decides an extension rule as the js scope decides the core rule that it replaces. */
export function twinOf(ruleId: string): On {
  const decision = jsScope.defaults[ruleId];
  if (!isOn(decision)) throw new Error(`The js scope does not turn on "${ruleId}", so it can have no twin.`);
  return replacing(ruleId, decision);
}
