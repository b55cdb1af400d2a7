import fs from "node:fs";
import path from "node:path";
import { createProject, linted, plainProject, preloading, read, temporaryFolder, writeFiles } from "@linted/testkit";
import { describe, expect, it } from "vitest";

const SETTINGS = ".vscode/settings.json";
const BASELINE = "eslint-suppressions.json";

describe("linted init", () => {
  it("takes an old codebase to green, where a new fault fails, and is safe to run twice", () => {
    const folder = createProject({ config: false, uses: ["vitest"], files: { "old.js": "debugger;\n" } });
    expect(linted(folder, "init --yes")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/uses +vitest[^]*Recorded 1 error/u),
    });
    expect(JSON.parse(read(folder, "package.json"))).toMatchObject({ scripts: { lint: "linted" } });
    expect(linted(folder).status).toBe(0);

    const written = () => ["eslint.config.js", "package.json", SETTINGS, BASELINE].map((name) => read(folder, name));
    const before = written();
    writeFiles(folder, { "new.js": "debugger;\n" });
    linted(folder, "init --yes");
    expect(written()).toEqual(before);
    expect(linted(folder, "new.js").status).toBe(1);
  });

  it("keeps a config, a script, settings, comments and line endings", () => {
    const manifest = `{ "type": "module", "scripts": { "lint": "eslint ." } }`;
    const settings = `\uFEFF// Ours\r\n{\r\n\t"eslint.validate": [\r\n\t\t"vue" // Old\r\n\t],\r\n\t"editor.rulers": [80], // Narrow\r\n}\r\n`;
    const folder = plainProject({ "package.json": manifest, [SETTINGS]: settings });
    const config = read(folder, "eslint.config.js");
    expect(linted(folder, "init").stdout).toContain("...linted()");
    expect([read(folder, "eslint.config.js"), read(folder, "package.json")]).toEqual([config, manifest]);

    const after = read(folder, SETTINGS);
    expect(after.split("\r\n")).toEqual(
      expect.arrayContaining([...settings.split("\r\n"), `\t\t"svelte",`, `\t\t"source.fixAll.eslint": "explicit"`]),
    );
    expect(after).not.toMatch(/[^\r]\n/u);
  });

  it.each([
    ["y", true],
    ["n", false],
  ])("asks on a terminal, and takes %s for an answer", (answer, isRecorded) => {
    const folder = createProject({ files: { "a.js": "debugger;\n" } });
    const nodeFlags = preloading(
      "process.stdin.isTTY = process.stdout.isTTY = true; process.stdin.setRawMode = () => {};",
    );
    expect(linted(folder, "init", { input: `${answer}\n`, nodeFlags }).stdout).toContain("[Y/n]");
    expect(fs.existsSync(path.join(folder, BASELINE))).toBe(isRecorded);
  });

  it("writes a module for a CommonJS project, and says when linted is not installed there", () => {
    const folder = temporaryFolder();
    writeFiles(folder, { "package.json": `{\n    "prettier": {}\n}\n` });
    expect(linted(folder, "init --yes").stdout).toMatch(
      /left to Prettier[^]*eslint\.config\.mjs[^]*has not installed/u,
    );
    expect(read(folder, "package.json")).toBe(
      `{\n    "prettier": {},\n    "scripts": {\n        "lint": "linted"\n    }\n}\n`,
    );
  });

  it("shows the change in a dry run, and writes nothing", () => {
    const config = `export default [{ rules: { "no-alert": "error" } }];\n`;
    const folder = createProject({ config: false, files: { "eslint.config.js": config } });
    const before = fs.readdirSync(folder, { recursive: true });
    expect(linted(folder, "init --dry-run --yes").stdout).toMatch(/\+ export default linted\([^]*no-alert[^]*dry run/u);
    expect([fs.readdirSync(folder, { recursive: true }), read(folder, "eslint.config.js")]).toEqual([before, config]);
  });

  it("has VS Code heed the baseline, at the top of the workspace", () => {
    const files = { "pnpm-workspace.yaml": "packages: [app]\n", "app/package.json": "{}\n" };
    const folder = createProject({ config: false, files });
    linted(path.join(folder, "app"), "init");
    expect(JSON.parse(read(folder, SETTINGS))["eslint.bulkSuppression.enable"]).toBe(true);
    expect(fs.existsSync(path.join(folder, "app", SETTINGS))).toBe(false);
  });

  it("gives the cure under ESLint 8", () => {
    const nodeFlags = preloading(`
      import { createRequire } from "node:module";
      createRequire(${JSON.stringify(import.meta.url)})("eslint/package.json").version = "8.57.1";
    `);
    expect(linted(createProject({ config: false }), "init", { nodeFlags })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("npm install -D eslint@9.39 --force"),
    });
  });

  it("writes nothing if a file is broken", () => {
    const folder = createProject({ config: false, files: { [SETTINGS]: `{\n  "a" 1\n}` } });
    expect(linted(folder, "init --yes")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("syntax error on line 2"),
    });
    expect(fs.existsSync(path.join(folder, "eslint.config.js"))).toBe(false);
  });
});
