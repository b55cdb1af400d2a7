import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import {
  BIN,
  ENVIRONMENT,
  findings,
  git,
  linted,
  plainProject,
  read,
  repository,
  temporaryFolder,
  writeFiles,
} from "@linted/testkit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { shardOf } from "../dist/selection/shard.js";

function sources(...names: string[]) {
  return Object.fromEntries(names.map((name) => [name, `// ${JSON.stringify(name)}\n`]));
}

function committed(files: Record<string, string>) {
  const folder = plainProject({ ".gitignore": "node_modules\n.turbo\n", ...files });
  for (const words of ["init -b main", "add -A", "commit -m first"]) git(folder, words);
  return folder;
}

function lintedFiles(cwd: string, words: string) {
  return Object.keys(findings(cwd, words));
}

describe("--changed", () => {
  it("lints staged, unstaged, untracked and renamed files, whatever their names", () => {
    const folder = committed(sources("same.js", "staged.js", "src/unstaged.js", "old.js", "deleted.js"));
    writeFiles(folder, {
      "staged.js": "",
      "src/unstaged.js": "",
      ...sources("-dash.js", 'src/[id]/é "a"\n.js', "ignored/a.js", "notes.txt"),
    });
    for (const words of ["add staged.js", "mv old.js new.js", "rm deleted.js"]) git(folder, words);

    expect(lintedFiles(folder, "--changed")).toEqual([
      "-dash.js",
      "new.js",
      'src/[id]/é "a"\n.js',
      "src/unstaged.js",
      "staged.js",
    ]);
    expect(lintedFiles(path.join(folder, "src"), "--changed")).toEqual(['[id]/é "a"\n.js', "unstaged.js"]);
    expect(lintedFiles(folder, "s*.js --changed")).toEqual(["staged.js"]);
  });

  it("compares a branch with the commit that it left", () => {
    const folder = committed(sources("ours.js", "theirs.js"));
    git(folder, "branch feature");
    writeFiles(folder, { "theirs.js": "" });
    for (const words of ["commit -am theirs", "switch feature"]) git(folder, words);
    writeFiles(folder, { "ours.js": "" });
    git(folder, "commit -am ours");

    expect(lintedFiles(folder, "--changed main")).toEqual(["ours.js"]);
    expect(linted(folder, "--changed")).toMatchObject({ status: 0, stdout: "✓ No files to lint.\n" });
  });

  it("selects the same files in a hook of a linked worktree", () => {
    const main = committed(sources("src/same.js", "src/edited.js"));
    const tree = path.join(temporaryFolder(), "tree");
    git(main, `worktree add ${tree}`);
    writeFiles(tree, { "src/edited.js": "" });
    const env = {
      GIT_DIR: path.join(main, ".git/worktrees/tree"),
      GIT_INDEX_FILE: path.join(main, ".git/worktrees/tree/index"),
    };
    expect(Object.keys(findings(tree, "src --changed", { env }))).toEqual(["src/edited.js"]);
  });

  it("sees an untracked file in a submodule", () => {
    const folder = committed(sources("same.js"));
    git(folder, `-c protocol.file.allow=always submodule add ${committed({})} inner`);
    git(folder, "commit -m inner");
    writeFiles(folder, sources("inner/new.js"));
    expect(lintedFiles(folder, "--changed")).toEqual(["inner/new.js"]);
  });

  it("needs a repository, though no commit, and a real ref", () => {
    const folder = plainProject(sources("a.js", "b.js"));
    expect(linted(folder, "--changed")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("needs a git repository"),
    });
    for (const words of ["init", "add a.js"]) git(folder, words);
    expect(lintedFiles(folder, "--changed")).toEqual(["a.js", "b.js"]);
    for (const ref of ["nowhere", "--output=made.txt"]) {
      expect(linted(folder, `--changed=${ref}`)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("is no branch"),
      });
    }
    expect(fs.existsSync(path.join(folder, "made.txt"))).toBe(false);
  });
});

describe("--shard", () => {
  it("lints each file on one machine, and accepts a part with none", () => {
    const folder = plainProject(sources("a.js", "b.js", "c/d.mjs", "ignored/a.js"));
    expect([1, 2].map((index) => lintedFiles(folder, `--shard ${index}/2`))).toEqual([["a.js", "c/d.mjs"], ["b.js"]]);
    expect(linted(folder, "--shard 9/9").status).toBe(0);
  });

  it("splits any files evenly, in whatever order they are found", () => {
    const someFiles = fc.uniqueArray(fc.stringMatching(/^(?:[a-c]\/)?[a-c]{1,3}\.(?:ts|js|css)$/u), { maxLength: 60 });
    fc.assert(
      fc.property(someFiles, fc.integer({ min: 1, max: 9 }), (files, count) => {
        const split = (list: string[]) =>
          Array.from({ length: count }, (_, part) => [...shardOf(list, { index: part + 1, count })]);
        const parts = split(files);
        expect(parts.flat().sort()).toEqual(files.toSorted());
        expect(split(files.toReversed())).toEqual(parts);
        for (const ending of ["", ".ts"]) {
          const sizes = parts.map((part) => part.filter((file) => file.endsWith(ending)).length);
          expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
        }
      }),
      { seed: 1 },
    );
  });
});

describe("the turbo set-up in the docs", () => {
  it("lints a package again when it, a package that it uses or the config changes", () => {
    const manifest = (name: string, dependencies = {}) =>
      JSON.stringify({ name, dependencies, scripts: { lint: `node ${JSON.stringify(BIN)}` } });
    const folder = committed({
      "turbo.json": /```json\n(?<json>[^`]*"tasks"[^`]*)```/u.exec(read(repository, "docs/ci.md"))?.groups?.json ?? "",
      "package.json": JSON.stringify({
        name: "top",
        type: "module",
        packageManager: "npm@10.0.0",
        workspaces: ["packages/*"],
      }),
      "packages/app/package.json": manifest("app", { lib: "*" }),
      "packages/lib/package.json": manifest("lib"),
      "packages/tool/package.json": manifest("tool"),
      ...sources("packages/app/a.js", "packages/lib/a.js", "packages/tool/a.js"),
    });
    function turbo(files: Record<string, string>, ...words: string[]) {
      writeFiles(folder, files);
      const env = { ...ENVIRONMENT, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1", NO_COLOR: "1" };
      const bin = path.join(repository, "node_modules/turbo/bin/turbo");
      return spawnSync(process.execPath, [bin, "run", "lint", "--continue", ...words], {
        cwd: folder,
        env,
        encoding: "utf8",
      });
    }
    function due(files: Record<string, string>) {
      const { tasks } = JSON.parse(turbo(files, "--dry=json").stdout) as {
        tasks: { taskId: string; cache: { status: string } }[];
      };
      return tasks
        .filter(({ taskId, cache }) => taskId.endsWith("#lint") && cache.status === "MISS")
        .map(({ taskId }) => taskId)
        .sort();
    }

    expect(turbo({}).status).toBe(0);
    expect(due({})).toEqual([]);
    expect(due({ "packages/lib/a.js": "debugger;\n" })).toEqual(["app#lint", "lib#lint"]);
    expect(turbo({})).toMatchObject({ status: 1, stdout: expect.stringContaining("no-debugger") });
    expect(due({ "eslint.config.js": "export default [{}];\n" })).toEqual(["app#lint", "lib#lint", "tool#lint"]);
  });
});
