import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { BIN, createProject, ENVIRONMENT, eslint, findings, git, linted, plainProject, read, repository, writeFiles } from "@linted/testkit";
import { expect, it } from "vitest";

it.each(["eslint", "eslint-9"])("knows every flag of %s", async (name) => {
  const { readLintCall } = await import("../dist/call/lint-call.js");
  const flags = new Set(eslint(".", "--help", name).stdout.match(/(?<=^ +(?:-\w, )?)--[\w-]+/gmu));
  const unknown = [...flags].filter(flag => !["--help", "--version"].includes(flag)).filter((flag) => {
    try {
      return !readLintCall([flag]);
    } catch (error) {
      return error.message.includes("is not a flag");
    }
  });
  expect([flags.size > 30, unknown]).toEqual([true, []]);
});

it("takes the flags of an old lint script", () => {
  const folder = plainProject({ "a.js": "// eslint-disable-next-line eqeqeq\nconsole.log(APP);\n", "b.js": "(" });
  const idle = "--ext .js,.ts --cache-location .cache --cache-strategy content --concurrency auto --quiet --no-quiet --fix=false";
  expect(findings(folder, `a.js ${idle} --rule no-undef:2 --global APP,console --report-unused-disable-directives`))
    .toEqual({ "a.js": [expect.stringContaining("Unused eslint-disable"), "no-console?"] });
  expect(["b.js", "b.js --exit-on-fatal-error", "--pass-on-no-patterns"].map(words => linted(folder, words).status)).toEqual([1, 2, 0]);
});

it("prints a file's config as eslint does", () => {
  const folder = createProject({ files: { "a.css": "" } });
  expect(linted(folder, "--print-config a.css").stdout).toBe(eslint(folder, "--print-config a.css").stdout);
  expect(linted(folder, "--print-config a.txt").stdout).toBe("undefined\n");
});

it("names the sources that nothing linted, and advises no types for them", () => {
  const files = { "A.vue": "", "B.vue": "", "old/C.vue": "", "a.scss": "", "a.ts": `import A from "./A.vue";\n\nA.mount();\n` };
  const folder = createProject({ config: `linted({ ignores: ["old"] })`, files });
  expect(linted(folder)).toMatchObject({ stdout: expect.stringContaining("Not linted: 2 .vue files, 1 .scss file"), stderr: "" });
});

it("says once that a config leaves linted out, that a legacy config goes unread, and that a rule has strayed", () => {
  expect(linted(plainProject({ "a.js": "" })).stdout).toMatch(/None of linted's rules ran under eslint\.config\.js.*--migrate/u);

  const rule = "{ create: context => ({ '*': node => context.sourceCode.getScope(node) }) }";
  const config = `[...linted(), { plugins: { own: { rules: { a: ${rule}, b: ${rule} } } }, rules: { "own/a": 2, "own/b": 2 } }]`;
  const { stdout, stderr } = linted(createProject({ config, files: { ".eslintrc": "{}\n", "a.css": "", "b.css": "" } }), "a.css b.css");
  expect(stdout).toContain("No problems");
  expect(stderr.trim().split("\n").sort()).toEqual([
    expect.stringContaining("did not read .eslintrc"),
    expect.stringMatching(/"own\/a" is for scripts, and crashed on a\.css.*`files: /u),
  ]);
});

it("works in a pre-commit hook with lint-staged", () => {
  const folder = createProject({
    config: "linted()",
    files: { ".gitignore": "node_modules\n", ".lintstagedrc.json": `{ "*": "linted --fix --max-warnings 0" }\n` },
  });
  const lintStaged = path.join(repository, "packages/cli/node_modules/lint-staged/bin/lint-staged.js");
  git(folder, "init");
  git(folder, "add .");
  git(folder, "commit -m first");
  const scripts = { "node_modules/.bin/linted": `"${BIN}" "$@"`, ".git/hooks/pre-commit": `"${lintStaged}" --verbose` };
  for (const [name, words] of Object.entries(scripts)) {
    writeFiles(folder, { [name]: `#!/bin/sh\nexec "${process.execPath}" ${words}\n` });
    fs.chmodSync(path.join(folder, name), 0o755);
  }
  function commit(files) {
    writeFiles(folder, files);
    git(folder, "add .");
    const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "core.hooksPath=.git/hooks"];
    return spawnSync("git", [...identity, "commit", "-m", "next"], { cwd: folder, env: ENVIRONMENT, encoding: "utf8" });
  }

  const page = "routes/[id]/(a b)/page.js";
  expect(commit({ [page]: "export const a = 'a'\n", "notes.txt": "", "package-lock.json": "{}" }).status).toBe(0);
  expect(read(folder, page)).toBe(`export const a = "a";\n`);
  expect(commit({ "bad.js": "debugger;\n" })).toMatchObject({ status: 1, stderr: expect.stringContaining("no-debugger") });
});
