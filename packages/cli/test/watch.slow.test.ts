import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { BIN, ENVIRONMENT, linted, plainConfig, plainProject, read, writeFiles } from "@linted/testkit";
import { expect, it, onTestFinished } from "vitest";

it("lints again after an edit, a file in a new folder and a change of config, until it is interrupted", async () => {
  const cwd = plainProject({ "a.js": "export {};\n" });
  const child = spawn(process.execPath, [BIN, "--watch", "--output-file", "report.out"], { cwd, env: ENVIRONMENT });
  onTestFinished(() => {
    child.kill();
  });
  const said = on(child.stderr, "data");
  /** A burst of changes may take more than one run. */
  async function reportWith(text: string) {
    do await said.next();
    while (!read(cwd, "report.out").includes(text));
    return read(cwd, "report.out");
  }

  expect(await reportWith("1 file")).toContain("No problems");
  writeFiles(cwd, { "a.js": "debugger;\n" });
  expect(await reportWith("a.js:1")).toContain("no-debugger");
  writeFiles(cwd, { "new/deep/b.js": "export {};\n" });
  await reportWith("2 files");
  writeFiles(cwd, { "new/deep/b.js": "console.log();\n" });
  expect(await reportWith("b.js:1")).toContain("no-console");
  writeFiles(cwd, { "eslint.config.js": plainConfig({}) });
  expect(await reportWith("No problems")).toContain("2 files");

  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([0, null]);
});

it("says what is new and what is gone, and not what has moved", async () => {
  const cwd = plainProject({ "a.js": "debugger;\nconsole.log();\n" });
  const child = spawn(process.execPath, [BIN, "--watch"], { cwd, env: ENVIRONMENT });
  onTestFinished(() => {
    child.kill();
  });
  const printed = on(child.stdout, "data");
  async function upTo(text: string) {
    let all = "";
    while (!all.includes(text)) all += String((await printed.next()).value);
    return all;
  }

  expect(await upTo("✗")).not.toContain("Since");
  writeFiles(cwd, { "a.js": "f(a == b);\nf();\ndebugger;\n" });
  expect((await upTo("gone  ")).split("Since the last run: ")[1]?.split("\n", 3)).toEqual([
    "1 new problem, 1 gone.",
    "  new   a.js:1:5  Expected '===' and instead saw '=='.",
    "  gone  a.js:2:1  Unexpected console statement.",
  ]);
});

it("does not watch piped-in code", () => {
  expect(linted(".", "--watch --stdin")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot be used together"),
  });
});
