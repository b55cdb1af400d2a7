import path from "node:path";
import { relativeTo } from "@linted/core/internal";
import { didYouMean, missAmong, nearestName } from "@linted/core/references";
import { locate } from "./checkouts.js";
import { type Fault, get, isOpen, jobsOf, type Node, stepsOf, type Workflow } from "./tree.js";

const ACTION_FILES = ["action.yml", "action.yaml", "Dockerfile", "dockerfile"];

function localUsesOf(holder: Node): Node | undefined {
  const uses = get(holder, "uses");
  return uses?.text?.startsWith("./") && !isOpen(uses) ? uses : undefined;
}

function callFaults({ project, repository, file }: Workflow, job: Node): Fault[] {
  const node = localUsesOf(job);
  const miss = node?.text === undefined ? undefined : missAmong(project, [path.join(repository, node.text)], file);
  if (!node || !miss) return [];
  const nearest = miss.nearest && `./${relativeTo(repository, miss.nearest)}`;
  return [{ node, message: `"${node.text ?? ""}" leads to no workflow.${didYouMean(nearest)}` }];
}

/** Whether a command or an action's input names the folder or the one around it, and so may fill it. */
function mayWrite(step: Node, written: string): boolean {
  const texts = [get(step, "run"), ...(get(step, "with")?.children ?? [])].map((node) => node?.text ?? "");
  const names = written.split("/").filter((name) => !["", ".", ".github", "actions"].includes(name));
  return texts.some((text) => text.split(/[\s"'/=]/u).some((word) => names.includes(word)));
}

function stepFaults(workflow: Workflow, step: Node, earlier: readonly Node[]): Fault[] {
  const { project, repository, file } = workflow;
  const node = localUsesOf(step);
  const written = node?.text ?? "";
  const folder = node && locate(workflow, earlier, written);
  if (!node || folder === undefined || earlier.some((each) => mayWrite(each, written))) return [];
  const candidates = ACTION_FILES.map((name) => path.join(folder, name));
  if (!missAmong(project, candidates, file)) return [];
  const actions = project.find(/(?:^|\/)action\.ya?ml$/u).map((action) => path.join(project.root, action, ".."));
  const name = nearestName(
    path.basename(folder),
    actions.map((action) => path.basename(action)),
  );
  const named = (wanted?: string): string | undefined => actions.find((action) => path.basename(action) === wanted);
  const nearest = named(path.basename(folder)) ?? named(name);
  const hint = didYouMean(nearest && `./${relativeTo(repository, nearest)}`);
  return [{ node, message: `"${written}" leads to no folder with an action.yml.${hint}` }];
}

export function actionFaults(workflow: Workflow): Fault[] {
  return jobsOf(workflow.root).flatMap((job) => [
    ...callFaults(workflow, job),
    ...stepsOf(job).flatMap((step, index, steps) => stepFaults(workflow, step, steps.slice(0, index))),
  ]);
}
