import { didYouMean, nearestName } from "@linted/core/references";
import { pathsIn } from "./expressions.js";
import { type Fault, get, isOpen, itemsOf, jobsOf, keysOf, type Node, stepsOf, type Workflow } from "./tree.js";

/** The names that a context has, unless they are not known, and what to say of another. */
interface Names {
  readonly known: readonly string[] | undefined;
  readonly describe: (name: string) => string;
}

type Contexts = Readonly<Record<string, Names>>;

/** GitHub passes over the letter case of all these names. */
function isAmong(name: string, names: readonly string[]): boolean {
  return names.some((each) => each.toLowerCase() === name.toLowerCase());
}

function keysOfAll(nodes: readonly (Node | undefined)[]): string[] | undefined {
  return nodes.some(isOpen) ? undefined : nodes.flatMap(keysOf);
}

function textsOfAll(nodes: readonly (Node | undefined)[]): string[] | undefined {
  return nodes.some(isOpen) ? undefined : nodes.flatMap((node) => node?.text ?? []);
}

function jobNamed(root: Node, name: string): Node | undefined {
  return jobsOf(root).find((job) => isAmong(name, [job.key?.text ?? ""]));
}

function describeMiss(name: string | undefined, { known, describe }: Names): string | undefined {
  if (name === undefined || name === "*" || !known || isAmong(name, known)) return undefined;
  return describe(name) + didYouMean(nearestName(name, known));
}

function jobNames(root: Node): Names {
  return { known: keysOfAll([get(root, "jobs")]), describe: (name) => `The workflow has no job "${name}".` };
}

function workflowContexts(root: Node): Contexts {
  const inputs = ["workflow_call", "workflow_dispatch"].map((event) => get(root, "on", event, "inputs"));
  return {
    inputs: { known: keysOfAll(inputs), describe: (name) => `The workflow has no input "${name}".` },
    jobs: jobNames(root),
  };
}

function jobContexts(root: Node, job: Node): Contexts {
  const matrix = get(job, "strategy", "matrix");
  const needs = textsOfAll(itemsOf(get(job, "needs")));
  return {
    matrix: {
      known: keysOfAll([matrix, ...itemsOf(get(matrix, "include"))]),
      describe: (name) => (matrix ? `The job's matrix has no "${name}".` : `The job has no matrix to give "${name}".`),
    },
    needs: {
      known: needs,
      describe: (name) => (jobNamed(root, name) ? `The job's "needs" lacks "${name}".` : jobNames(root).describe(name)),
    },
    steps: {
      known: textsOfAll(stepsOf(job).map((step) => get(step, "id"))),
      describe: (name) => `The job has no step with the id "${name}".`,
    },
  };
}

/** The outputs of a job that calls a workflow are that workflow's. */
function describeOutputMiss(root: Node, [context, id = "", field, output]: readonly string[]): string | undefined {
  const job = (context === "needs" || context === "jobs") && field === "outputs" ? jobNamed(root, id) : undefined;
  if (!job || get(job, "uses")) return undefined;
  const known = keysOfAll([get(job, "outputs")]);
  return describeMiss(output, { known, describe: (name) => `The job "${id}" has no output "${name}".` });
}

function faultsUnder(node: Node, root: Node, contexts: Contexts, holder?: Node): Fault[] {
  if (node.text === undefined) return node.children.flatMap((child) => faultsUnder(child, root, contexts, node));
  const isCondition = node.key?.text === "if" && !["env", "with"].includes(holder?.key?.text ?? "");
  const faults = pathsIn(node.text, isCondition).flatMap((path) => {
    const [context = "", name] = path;
    const names = contexts[context.toLowerCase()];
    const message = names && (describeMiss(name, names) ?? describeOutputMiss(root, path));
    return message === undefined ? [] : [{ node, message, word: path.join(".") }];
  });
  return [...new Map(faults.toReversed().map((fault) => [fault.message, fault])).values()];
}

function needsOf(job: Node | undefined): readonly Node[] {
  return itemsOf(get(job, "needs")).filter((need) => !isOpen(need));
}

function waitsFor(root: Node, start: Node | undefined, job: Node): boolean {
  const reached = new Set([start]);
  for (const each of reached) for (const { text = "" } of needsOf(each)) reached.add(jobNamed(root, text));
  return reached.has(job);
}

function needsFaults(root: Node, job: Node): Fault[] {
  return needsOf(job).flatMap((node) => {
    const isCircle = waitsFor(root, jobNamed(root, node.text ?? ""), job);
    const circle = `The job needs "${node.text ?? ""}", which cannot start before it. Break the circle.`;
    const message = isCircle ? circle : describeMiss(node.text, jobNames(root));
    return message === undefined ? [] : [{ node, message }];
  });
}

export function nameFaults({ root }: Workflow): Fault[] {
  const shared = workflowContexts(root);
  const outside = root.children.filter(({ key }) => key?.text !== "jobs");
  return [
    ...outside.flatMap((node) => faultsUnder(node, root, shared)),
    ...jobsOf(root).flatMap((job) => [
      ...needsFaults(root, job),
      ...faultsUnder(job, root, { ...shared, ...jobContexts(root, job) }),
    ]),
  ];
}
