import { spawnSync } from "node:child_process";
import path from "node:path";
import { foldersUpFrom } from "@linted/core";
import { Failure, shown } from "@linted/core/command";
import { memoize } from "@linted/core/internal";

/** They tell where the repository is, as seen from the folder in which git started a hook. */
const LOCATING = ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_PREFIX"];

interface Answer {
  readonly output: string;
  readonly problem?: string;
}

function ask(folder: string, env: NodeJS.ProcessEnv, words: readonly string[]): Answer {
  const options = { cwd: folder, env, encoding: "utf8", maxBuffer: Infinity } as const;
  const { stdout, stderr, status, error } = spawnSync("git", words, options);
  if (error) throw new Failure(`--changed needs git, which did not start: ${error.message}.`, { cause: error });
  return status === 0 ? { output: stdout } : { output: "", problem: stderr.trim() };
}

/**
 * Given GIT_DIR alone, git takes any folder for the top of the work tree. So git looks for the repository itself,
 * and the variables count only where it finds none.
 */
const environmentFor = memoize((folder: string): NodeJS.ProcessEnv => {
  const { env } = process;
  if (!LOCATING.some((name) => name in env)) return env;
  const plain = Object.fromEntries(Object.entries(env).filter(([name]) => !LOCATING.includes(name)));
  if (env.GIT_DIR === undefined || ask(folder, plain, ["rev-parse", "--git-dir"]).problem === undefined) return plain;
  return { ...plain, GIT_DIR: path.resolve(env.GIT_DIR), GIT_WORK_TREE: path.resolve(env.GIT_WORK_TREE ?? ".") };
});

function git(folder: string, ...words: readonly string[]): Answer {
  return ask(folder, environmentFor(folder), words);
}

function pathsFrom(folder: string, command: string, ...words: readonly string[]): string[] {
  const { output, problem } = git(folder, command, "-z", ...words);
  if (problem !== undefined) throw new Failure(`git ${command} failed: ${problem}`);
  return output
    .split("\0")
    .filter((name) => name !== "")
    .map((name) => path.resolve(folder, name));
}

/** The commit at which this branch left the ref, or `undefined` before the first commit. */
function forkPoint(folder: string, ref: string): string | undefined {
  const { problem } = git(folder, "rev-parse", "--git-dir");
  if (problem !== undefined) {
    throw new Failure(`--changed needs a git repository at ${shown(folder)}. Git says: ${problem}`);
  }

  const commit = ref.startsWith("-")
    ? ""
    : git(folder, "rev-parse", "--verify", "--quiet", `${ref}^{commit}`).output.trim();
  if (commit === "" && ref === "HEAD") return undefined;
  if (commit === "") {
    throw new Failure(
      `"${ref}" is no branch, tag or commit here. Fetch it first or, if it is a path, put it before --changed.`,
    );
  }

  const base = git(folder, "merge-base", commit, "HEAD").output.trim();
  if (base === "") {
    throw new Failure(`HEAD and "${ref}" share no history here. If the clone is shallow, run: git fetch --unshallow`);
  }
  return base;
}

function changedPaths(folder: string, ref: string): string[] {
  const base = forkPoint(folder, ref);
  const untracked = pathsFrom(folder, "ls-files", "--others", "--exclude-standard");
  if (base === undefined) return [...untracked, ...pathsFrom(folder, "ls-files", "--cached")];
  const comparison = ["--name-only", "--relative", "--no-renames", "--ignore-submodules=none", base, "--"];
  return [
    ...untracked,
    ...pathsFrom(folder, "diff", ...comparison),
    ...pathsFrom(folder, "diff", "--cached", ...comparison),
  ];
}

/** Tests whether a path has changed, or is a folder on the way to one that has. A submodule changes as a whole. */
export function changeTest(folders: readonly string[], ref: string): (target: string) => boolean {
  const changed = new Set(folders.flatMap((folder) => changedPaths(folder, ref)));
  const onTheWay = new Set([...changed].flatMap(foldersUpFrom));
  return (target) => onTheWay.has(path.resolve(target)) || foldersUpFrom(target).some((folder) => changed.has(folder));
}
