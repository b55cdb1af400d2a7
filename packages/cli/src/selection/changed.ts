import { spawnSync } from "node:child_process";
import path from "node:path";
import { foldersUpFrom } from "@linted/core";
import { Failure } from "../failure.js";
import { shown } from "../io/paths.js";

function git(folder: string, ...words: readonly string[]): { output: string; problem?: string } {
  const { stdout, stderr, status, error } = spawnSync("git", words, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
  if (error) throw new Failure(`--changed needs git, which did not start: ${error.message}.`, { cause: error });
  return status === 0 ? { output: stdout } : { output: "", problem: stderr.trim() };
}

function pathsFrom(folder: string, command: string, ...words: readonly string[]): string[] {
  const { output, problem } = git(folder, command, "-z", ...words);
  if (problem !== undefined) throw new Failure(`git ${command} failed: ${problem}`);
  return output.split("\0").filter(name => name !== "").map(name => path.resolve(folder, name));
}

/** The commit at which this branch left the ref, or `undefined` before the first commit. */
function forkPoint(folder: string, ref: string): string | undefined {
  const { problem } = git(folder, "rev-parse", "--git-dir");
  if (problem !== undefined) throw new Failure(`--changed needs a git repository at ${shown(folder)}. Git says: ${problem}`);

  const commit = ref.startsWith("-") ? "" : git(folder, "rev-parse", "--verify", "--quiet", `${ref}^{commit}`).output.trim();
  if (commit === "" && ref === "HEAD") return undefined;
  if (commit === "") throw new Failure(`"${ref}" is no branch, tag or commit here. Fetch it first or, if it is a path, put it before --changed.`);

  const base = git(folder, "merge-base", commit, "HEAD").output.trim();
  if (base === "") throw new Failure(`HEAD and "${ref}" share no history here. If the clone is shallow, run: git fetch --unshallow`);
  return base;
}

function changedPaths(folder: string, ref: string): string[] {
  const base = forkPoint(folder, ref);
  const untracked = pathsFrom(folder, "ls-files", "--others", "--exclude-standard");
  if (base === undefined) return [...untracked, ...pathsFrom(folder, "ls-files", "--cached")];
  const comparison = ["--name-only", "--relative", "--no-renames", base, "--"];
  return [...untracked, ...pathsFrom(folder, "diff", ...comparison), ...pathsFrom(folder, "diff", "--cached", ...comparison)];
}

/** Tests whether a path has changed, or is a folder on the way to one that has. A submodule changes as a whole. */
export function changeTest(folders: readonly string[], ref: string): (target: string) => boolean {
  const changed = new Set(folders.flatMap(folder => changedPaths(folder, ref)));
  const onTheWay = new Set([...changed].flatMap(foldersUpFrom));
  return target => onTheWay.has(path.resolve(target)) || foldersUpFrom(target).some(folder => changed.has(folder));
}
