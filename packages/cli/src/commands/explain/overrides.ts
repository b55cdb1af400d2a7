import { obstacleTo, type Stack } from "@linted/core";
import { type FilePlan, obstacleIn, twinIn } from "@linted/core/command";
import { describeEntry } from "./wording.js";

const OBSTACLES = {
  "needs-types": "left out: the rule needs types, and this file has none",
  "other-language": "left out: the rule is for another language",
};

/** One rule in the `rules` of the factory or of a scope, and what became of it on a file. */
export interface Override {
  readonly ruleId: string;
  readonly option: string;
  readonly setting: string;
  readonly fate: string;
}

function overridesIn(stack: Stack | undefined, filePlan: FilePlan): Override[] {
  const { plan, winner, matched, hasTypes } = filePlan;
  const rules = stack?.own.rules ?? plan.settings.rules;

  function fateOf(ruleId: string): string {
    if (stack && stack !== winner) {
      const { name } = stack.scope;
      const relation = matched.includes(stack)
        ? `${String(winner?.scope.name)} outranks ${name} on this file`
        : `this is no ${name} file`;
      return `left out: ${relation}, and overrides are never inherited`;
    }
    const obstacle = stack
      ? obstacleTo(ruleId, { stack, scopes: plan.scopes, isShared: false, hasTypes })
      : obstacleIn(filePlan, ruleId);
    if (obstacle) return OBSTACLES[obstacle];
    const twin = twinIn(filePlan, ruleId);
    return twin === undefined || rules[twin] !== undefined ? "applies" : `applies to its twin, ${twin}`;
  }

  return Object.entries(rules).flatMap(([ruleId, setting]) =>
    setting === undefined
      ? []
      : {
          ruleId,
          option: stack ? `${stack.scope.name}.rules` : "rules",
          setting:
            typeof setting === "function"
              ? "a function of the default"
              : describeEntry(setting as Parameters<typeof describeEntry>[0]),
          fate: fateOf(ruleId),
        },
  );
}

/** The project-wide rules, then those of each scope. */
export function overridesOn(filePlan: FilePlan, stacks: readonly Stack[]): Override[] {
  return [undefined, ...stacks].flatMap((stack) => overridesIn(stack, filePlan));
}

export function toRow({ option, ruleId, setting, fate }: Override): string[] {
  return [option, `${ruleId}: ${setting}`, fate];
}
