import { changesScripts, describeMissingScript, scriptCallsIn } from "@linted/core/references";
import { locate } from "./checkouts.js";
import { type Fault, get, jobsOf, type Node, stepsOf, type Workflow } from "./tree.js";

function stepFaults(workflow: Workflow, job: Node, step: Node, earlier: readonly Node[]): Fault[] {
  const node = get(step, "run");
  const start = [step, get(job, "defaults", "run"), get(workflow.root, "defaults", "run")]
    .map((holder) => get(holder, "working-directory"))
    .find((folder) => folder !== undefined);
  if (node?.text === undefined || start?.kind === "unknown") return [];
  // A step that asks whether a file is there may be meant for another state of the project.
  if ([step, job].some((holder) => /hashFiles/iu.test(get(holder, "if")?.text ?? ""))) return [];

  return scriptCallsIn(node.text.replaceAll(/\$\{\{.*?\}\}/gsu, "$$VALUE")).flatMap((call) => {
    const folder = locate(workflow, earlier, `${start?.text ?? "."}/${call.folder}`);
    const message = folder && describeMissingScript(workflow.project, folder, call);
    if (!message || earlier.some((each) => changesScripts(get(each, "run")?.text ?? ""))) return [];
    return [{ node, message, word: call.name }];
  });
}

export function scriptFaults(workflow: Workflow): Fault[] {
  return jobsOf(workflow.root).flatMap((job) =>
    stepsOf(job).flatMap((step, index, steps) => stepFaults(workflow, job, step, steps.slice(0, index))),
  );
}
