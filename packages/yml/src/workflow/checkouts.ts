// A job starts in an empty folder, so what a path means depends on what its earlier steps have put there.
import path from "node:path";
import { holds } from "@linted/core/internal";
import { get, isOpen, itemsOf, keysOf, type Node, type Workflow } from "./tree.js";

const CHECKOUT = /^actions\/checkout@/u;
const OWN_REPOSITORY = /^\$\{\{\s*github\.(?:repository|event\.pull_request\.head\.repo\.full_name)\s*\}\}$/u;
const OWN_COMMIT = /^\$\{\{\s*github\.(?:head_ref|ref|ref_name|sha|event\.pull_request\.head\.\w+)\b/u;
const BRINGS_FILES = /\b(?:clone|cp|create|curl|git|init|mv|new|rsync|tar|unzip|wget)\b|package\.json/u;
const WORKSPACE = /^\$\{\{\s*github\.workspace\s*\}\}/u;

/** A folder of the job's workspace, with forward slashes. The workspace itself is the empty one. */
function folderOf(written: string): string | undefined {
  const folder = path.posix.join(written.replace(WORKSPACE, "."), ".");
  return /^(?:[/~]|\.\.)|[$:\\]/u.test(folder) ? undefined : folder.replace(/^\.$/u, "");
}

function isOwn(step: Node): boolean {
  const isUnsetOr = (input: string, pattern: RegExp): boolean => {
    const value = get(step, "with", input);
    return !value || pattern.test(value.text ?? "");
  };
  return isUnsetOr("repository", OWN_REPOSITORY) && isUnsetOr("ref", OWN_COMMIT);
}

/** A workflow that only other repositories call checks out theirs. */
function isForOthers({ root, file, project }: Workflow): boolean {
  const on = get(root, "on");
  const events = [...keysOf(on), ...itemsOf(on).flatMap(({ text }) => text ?? [])];
  if (events.some((event) => event !== "workflow_call")) return false;
  const folder = path.dirname(file);
  const call = `./.github/workflows/${path.basename(file)}`;
  return !project.list(folder, /\.ya?ml$/u).some((name) => project.read(path.join(folder, name))?.includes(call));
}

/** Whether a step may fill the workspace in some other way than a checkout. */
function mayBringFiles(step: Node): boolean {
  const uses = get(step, "uses")?.text;
  return uses === undefined ? BRINGS_FILES.test(get(step, "run")?.text ?? "") : !uses.includes("setup");
}

/** Where a path of the job's workspace lies in the project, after some steps, if that is certain. */
export function locate(workflow: Workflow, earlier: readonly Node[], written: string): string | undefined {
  const target = folderOf(written);
  if (target === undefined || earlier.some((step) => isOpen(get(step, "uses")))) return undefined;
  const inProject = (place: string): string | undefined =>
    isForOthers(workflow) ? undefined : path.join(workflow.repository, place);
  for (const step of earlier.filter((each) => CHECKOUT.test(get(each, "uses")?.text ?? "")).reverse()) {
    const given = get(step, "with", "path");
    const folder = given?.kind === "unknown" ? undefined : folderOf(given?.text ?? ".");
    if (folder === undefined) return undefined;
    if (holds(folder, target)) return isOwn(step) ? inProject(target.slice(folder.length)) : undefined;
  }
  // A job that gets files from nowhere can only mean the project's.
  return earlier.some(mayBringFiles) ? undefined : inProject(target);
}
