// A job starts in an empty folder, so a path means a file of the project only after a checkout of this very commit.
import path from "node:path";
import { holds } from "@linted/core/internal";
import { get, isOpen, itemsOf, keysOf, type Node, type Workflow } from "./tree.js";

const CHECKOUT = /^actions\/checkout@/u;
const OWN_REPOSITORY = /^\$\{\{\s*github\.(?:repository|event\.pull_request\.head\.repo\.full_name)\s*\}\}$/u;
const OWN_COMMIT = /^\$\{\{\s*github\.(?:head_ref|ref|ref_name|sha|event\.pull_request\.head\.\w+)\b/u;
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

/** Where a path of the job's workspace lies in the project, after some steps, if that is certain. */
export function locate(workflow: Workflow, earlier: readonly Node[], written: string): string | undefined {
  const target = folderOf(written);
  if (target === undefined || earlier.some((step) => isOpen(get(step, "uses")))) return undefined;
  for (const step of earlier.filter((each) => CHECKOUT.test(get(each, "uses")?.text ?? "")).reverse()) {
    const given = get(step, "with", "path");
    const folder = given?.kind === "unknown" ? undefined : folderOf(given?.text ?? ".");
    if (folder === undefined) return undefined;
    if (!holds(folder, target)) continue;
    return isOwn(step) && !isForOthers(workflow)
      ? path.join(workflow.repository, target.slice(folder.length))
      : undefined;
  }
  return undefined;
}
