import fs from "node:fs";
import path from "node:path";
import { createProject, writeFiles } from "@linted/testkit";
import { describe, expect, it } from "vitest";
import { eslint, findings, linted, plainProject, read } from "./command.js";

const BASELINE = "eslint-suppressions.json";

const FILES = {
  "b.js": "debugger;\ndebugger;\nconsole.log(a == b);\n",
  "Z/é a.js": "let a = 1; a;\n",
  "a.js": "debugger;\n",
};

function baselined() {
  const folder = plainProject(FILES);
  linted(folder, "--suppress-all");
  return folder;
}

describe("the baseline", () => {
  it("has the bytes that ESLint 9 and 10 write, through a project's life", () => {
    const commands = [linted, eslint, (cwd: string, words: string) => eslint(cwd, words, "eslint-9")];
    const projects = commands.map(command => ({ command, folder: plainProject(FILES) }));
    function step(words: string, files = {}) {
      const [ours, ...theirs] = projects.map(({ command, folder }) => {
        writeFiles(folder, files);
        return [command(folder, words).status, read(folder, BASELINE)];
      });
      expect(theirs).toEqual([ours, ours]);
    }
    step("--suppress-rule eqeqeq");
    step("--suppress-all");
    step("", { "b.js": "debugger;\n" });
    step("b.js --prune-suppressions", { "a.js": "" });
    step("--prune-suppressions", { "b.js": "", "Z/é a.js": "" });
  });

  it("hides what ESLint hides, and keeps the same code from --fix", () => {
    const folder = baselined();
    writeFiles(folder, { "a.js": "debugger;\ndebugger;\nlet a = 1; a;\n" });
    const words = "--fix-dry-run -f json";
    expect(JSON.parse(linted(folder, words).stdout)).toEqual(JSON.parse(eslint(folder, words).stdout));
    expect(linted(folder)).toMatchObject({ status: 1, stdout: expect.stringContaining("a.js has 2 of no-debugger where the baseline allows 1") });
  });

  it("can be set aside to mend old code, and then asks to be pruned", () => {
    const folder = baselined();
    linted(folder, "Z --fix --no-suppressions");
    expect(read(folder, "Z/é a.js")).toBe("const a = 1; a;\n");
    expect(linted(folder)).toMatchObject({ status: 2, stderr: expect.stringContaining("--prune-suppressions") });
    expect(linted(folder, "--pass-on-unpruned-suppressions").status).toBe(0);
  });

  it("drops the entries of deleted files, and keeps those that the run cannot judge", () => {
    const folder = baselined();
    fs.rmSync(path.join(folder, "Z"), { recursive: true });
    writeFiles(folder, { "a.js": "debugger; (" });
    expect(linted(folder, "--prune-suppressions -A eqeqeq -W no-debugger").status).toBe(1);
    expect(JSON.parse(read(folder, BASELINE))).toEqual({
      "a.js": { "no-debugger": { count: 1 } },
      "b.js": { "eqeqeq": { count: 1 }, "no-debugger": { count: 2 } },
    });
  });

  it.each(["baseline/old.json", "baselines/"])("is where ESLint looks, given the location %s", (location) => {
    const folder = plainProject(FILES);
    const words = `--suppressions-location ${location}`;
    expect(linted(folder, words)).toMatchObject({ status: 2, stderr: expect.stringContaining("There is no baseline") });
    expect(linted(folder, `${words} --suppress-all`).status).toBe(0);
    expect(eslint(folder, words).status).toBe(0);
  });

  it.each(["", "[]", `{ "a.js": { "no-debugger": 1 } }`, "{\n<<<<<<< HEAD\n}"])("is refused, and kept, when it holds %j", (text) => {
    const folder = plainProject({ ...FILES, [BASELINE]: text });
    expect(linted(folder, "--suppress-all")).toMatchObject({ status: 2, stderr: expect.stringContaining("is damaged") });
    expect(read(folder, BASELINE)).toBe(text);
  });

  it("is not itself linted", () => {
    const folder = createProject({ config: "linted()", files: { [BASELINE]: "{\n}" } });
    expect(findings(folder, "*.json")).not.toHaveProperty([BASELINE]);
  });
});
