import fs from "node:fs";
import path from "node:path";
import { createProject, findings, linted, plainProject, read, temporaryFolder, writeFiles } from "@linted/testkit";
import { describe, expect, it } from "vitest";

const BASELINE = "eslint-suppressions.json";
const ONE_DEBUGGER = { "no-debugger": { count: 1 } };

function linkTo(folder: string) {
  const link = path.join(temporaryFolder(), "link");
  fs.symlinkSync(folder, link, "junction");
  return link;
}

it("gives a file the same verdict from every folder", () => {
  const folder = createProject({
    config: 'linted({ js: ["src/**"], format: false })',
    files: { ".gitignore": "/src/out\n", "src/a.js": "debugger;\n", "src/out/a.js": "debugger;\n", "docs/a.txt": "" },
  });
  const calls = [
    ["docs", "../src"],
    ["docs", "../src -c ../eslint.config.js"],
    ["src", ". -c ../eslint.config.js"],
    ["..", `${path.basename(folder)}/src`],
    ["docs", linkTo(path.join(folder, "src"))],
    ["docs", `${linkTo(folder)}/src/**/*.js`],
  ];
  for (const [cwd, words] of calls) {
    const found = findings(path.join(folder, cwd), `${words} --engine eslint --no-cache`);
    expect(Object.values(found), words).toEqual([["no-debugger"]]);
  }
});

describe("the baseline", () => {
  function baselined() {
    const folder = plainProject({ "src/a.js": "debugger;\nlet a = 1; a;\n", "b.js": "debugger;\n", "docs/a.txt": "" });
    linted(folder, "--suppress-all");
    return folder;
  }

  it("hides the same errors, and holds back the same fixes, from every folder", () => {
    const folder = baselined();
    for (const [cwd, words] of [
      ["src", "."],
      ["docs", ".."],
      ["..", folder],
      ["docs", linkTo(folder)],
    ]) {
      expect(linted(path.join(folder, cwd), `${words} --fix`).stdout).toContain("The baseline hides");
    }
    expect(read(folder, "src/a.js")).toContain("let a");
    writeFiles(folder, { "src/a.js": "debugger;\ndebugger;\n" });
    expect(linted(path.join(folder, "src"))).toMatchObject({ status: 1, stdout: expect.stringContaining("allows 1") });
  });

  it("of a package counts from the top as well", () => {
    const folder = plainProject({ "pkg/a.js": "debugger;\n" });
    linted(path.join(folder, "pkg"), "--suppress-all");
    expect(JSON.parse(read(folder, `pkg/${BASELINE}`))).toEqual({ "a.js": ONE_DEBUGGER });
    expect(linted(folder).status).toBe(0);
  });

  it.each(["", `--suppressions-location ../${BASELINE}`])("is pruned from a subfolder, with the flags %j", (words) => {
    const folder = baselined();
    writeFiles(folder, { "src/a.js": "debugger;\n" });
    expect(linted(path.join(folder, "src"), `--prune-suppressions ${words}`).status).toBe(0);
    expect(JSON.parse(read(folder, BASELINE))).toEqual({ "b.js": ONE_DEBUGGER, "src/a.js": ONE_DEBUGGER });
    expect(fs.existsSync(path.join(folder, "src", BASELINE))).toBe(false);
  });

  it("of another folder fails no run for its unused entries, nor for being damaged", () => {
    const folder = baselined();
    writeFiles(folder, { "src/a.js": "", "src/fixture/a.js": "", [`src/fixture/${BASELINE}`]: "{" });
    expect(linted(path.join(folder, "src"))).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("is damaged"),
    });
  });

  it("keeps the entries of files on which no rule ran", () => {
    const names = ["generated.js", "ignored.js", "latin.js", "link.js"];
    const recorded = Object.fromEntries(names.map((name) => [name, ONE_DEBUGGER]));
    const folder = createProject({
      files: {
        [BASELINE]: JSON.stringify({ ...recorded, "mended.js": ONE_DEBUGGER }),
        ".gitignore": "ignored.js\n",
        "generated.js": "// @generated\ndebugger;\n",
        "ignored.js": "debugger;\n",
        "latin.js": Buffer.from("debugger; // é\n", "latin1"),
        "mended.js": "",
      },
    });
    fs.symlinkSync("unmounted/a.js", path.join(folder, "link.js"));
    expect(linted(folder, "generated.js ignored.js").status).toBe(0);
    linted(folder, [...names, "mended.js", "--prune-suppressions"]);
    expect(JSON.parse(read(folder, BASELINE))).toEqual(recorded);
  });
});
