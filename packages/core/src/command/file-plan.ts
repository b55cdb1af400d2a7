import { type Decision, isOn } from "../decisions.js";
import type { FullFormat } from "../options/format.js";
import { obstacleTo, twinOf } from "../precedence/overrides.js";
import type { Plan } from "../precedence/plan.js";
import type { Stack } from "../precedence/stacks.js";
import { setsHolding } from "./matching.js";

type Layer = Stack["layers"][number];

export interface LayerDecision {
  readonly decision: Decision;
  readonly layer: Layer;
}

/** Where one file stands in a plan. */
export interface FilePlan {
  readonly plan: Plan;
  /** The scopes whose globs match it, lowest first. */
  readonly matched: readonly Stack[];
  /** Those that give it their defaults. */
  readonly reached: readonly Stack[];
  readonly winner?: Stack;
  readonly layers: readonly Layer[];
  /** Those of `reached` whose type-aware rules run on it. */
  readonly typed: readonly Stack[];
  readonly hasTypes: boolean;
  /** The layout that is enforced, if any. */
  readonly format?: FullFormat;
  /** The last word on each rule. */
  readonly decisions: ReadonlyMap<string, LayerDecision>;
}

function decisionsOf(layers: readonly Layer[], typed: readonly Stack[]): Map<string, LayerDecision> {
  const decisions = new Map<string, LayerDecision>();
  for (const layer of layers) {
    const hasTypes = typed.some((stack) => stack.layers.includes(layer));
    for (const [ruleId, decision] of Object.entries(layer.rules)) {
      const runs = isOn(decision) && (hasTypes || !decision.typeAware);
      // A rule that cannot run here leaves what a lower scope, which has types, has decided.
      if (runs || !isOn(decision) || !decisions.has(ruleId)) decisions.set(ruleId, { decision, layer });
      if (runs && decision.replaces !== undefined) {
        decisions.set(decision.replaces, { decision: { reason: `${ruleId} runs in its place` }, layer });
      }
    }
  }
  return decisions;
}

export async function filePlanOf(file: string, plan: Plan): Promise<FilePlan> {
  const { stacks, formatting, project } = plan;
  const holding = await setsHolding(file, project.root, [
    ...stacks.flatMap((stack) => [
      stack.matched,
      stack.reached,
      stack.won,
      stack.typed,
      ...stack.layers.map((layer) => layer.files),
    ]),
    ...formatting.variants.map((variant) => variant.files),
    formatting.exempt,
  ]);
  const reached = stacks.filter((stack) => holding.has(stack.reached));
  const layers = reached.flatMap((stack) => stack.layers).filter((layer) => holding.has(layer.files));
  const typed = reached.filter((stack) => holding.has(stack.typed));
  const { format } = formatting.variants.findLast((variant) => holding.has(variant.files)) ?? formatting;
  return {
    plan,
    matched: stacks.filter((stack) => holding.has(stack.matched)),
    reached,
    winner: stacks.find((stack) => holding.has(stack.won)),
    layers,
    typed,
    hasTypes: typed.length > 0,
    format: holding.has(formatting.exempt) ? undefined : format,
    decisions: decisionsOf(layers, typed),
  };
}

/** Why none of the file's scopes can run a rule that is set for the whole project. */
export function obstacleIn({ plan, reached, typed }: FilePlan, ruleId: string): ReturnType<typeof obstacleTo> {
  const obstacles = reached.map((stack) =>
    obstacleTo(ruleId, { stack, scopes: plan.scopes, isShared: true, hasTypes: typed.includes(stack) }),
  );
  return obstacles.includes(undefined) ? undefined : obstacles.at(-1);
}

export function twinIn({ reached, typed }: FilePlan, ruleId: string): string | undefined {
  return reached.map((stack) => twinOf(ruleId, stack, typed.includes(stack))).findLast((twin) => twin !== undefined);
}
