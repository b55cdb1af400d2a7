import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { BIN, createProject, linted, plainProject, preloading, read } from "@linted/testkit";
import { describe, expect, it } from "vitest";

const FAULTY = "let a = 1; a;\n";
const FIXED = "const a = 1; a;\n";

function leftovers(folder: string) {
  return fs.readdirSync(folder).filter((name) => name.endsWith(".tmp"));
}

describe("--fix", () => {
  it("keeps mode, owner, symbolic links and hard links", () => {
    const folder = plainProject({ "run.js": FAULTY, "target.txt": FAULTY, "ignored/twin.js": FAULTY });
    const at = (name: string) => path.join(folder, name);
    fs.chmodSync(at("run.js"), 0o751);
    if (process.getuid?.() === 0) fs.chownSync(at("run.js"), 1234, 1234);
    const { uid, gid, mode } = fs.statSync(at("run.js"));
    fs.symlinkSync("target.txt", at("soft.js"));
    fs.symlinkSync("run.js", at("second-name.js"));
    fs.linkSync(at("ignored/twin.js"), at("hard.js"));

    expect(linted(folder, "--fix")).toMatchObject({ status: 0, stdout: expect.stringContaining("Fixed 4 files") });
    expect(["run.js", "target.txt", "ignored/twin.js"].map((name) => read(folder, name))).toEqual([
      FIXED,
      FIXED,
      FIXED,
    ]);
    expect(fs.statSync(at("run.js"))).toMatchObject({ uid, gid, mode });
    expect(fs.readlinkSync(at("soft.js"))).toBe("target.txt");
    expect(leftovers(folder)).toEqual([]);
  });

  it("writes nothing in a dry run", () => {
    const folder = plainProject({ "a.js": FAULTY });
    expect(linted(folder, "--fix-dry-run").stdout).toContain("Would fix 1 file");
    expect(read(folder, "a.js")).toBe(FAULTY);
  });

  it("leaves a file that changed meanwhile, or is not UTF-8, and fixes the rest", () => {
    const config = `
      import fs from "node:fs";
      const create = ({ filename }) => (filename.endsWith("edited.js") && fs.writeFileSync(filename, "edited"), {});
      export default [{ plugins: { own: { rules: { edits: { create } } } }, rules: { "own/edits": 2, "prefer-const": 2 } }];`;
    const latin = Buffer.from(`// é\n${FAULTY}`, "latin1");
    const folder = plainProject({
      "eslint.config.js": config,
      "edited.js": FAULTY,
      "latin.js": latin,
      "other.js": FAULTY,
    });
    expect(linted(folder, "--fix")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/edited\.js .* changed.*\n.*latin\.js .* not UTF-8/u),
    });
    expect([read(folder, "edited.js"), read(folder, "other.js")]).toEqual(["edited", FIXED]);
    expect(fs.readFileSync(path.join(folder, "latin.js"))).toEqual(latin);
  });

  it.skipIf(process.platform === "win32")("leaves files whole when there is no room to write", () => {
    // The limit is 4 or 8 KB, by the shell, and each file grows from under the one to over the other.
    const small = `${FAULTY}${" ".repeat(4000)}`;
    const config = `
      const create = context => ({ "VariableDeclaration[kind=let]": node => context.report({
        node, message: "short", fix: fixer => fixer.replaceText(node, "var a;" + " ".repeat(5000)),
      }) });
      export default [{ plugins: { own: { rules: { grows: { meta: { fixable: "code" }, create } } } }, rules: { "own/grows": 2 } }];`;
    const folder = plainProject({ "eslint.config.js": config, "plain.js": small, "linked.js": small });
    fs.linkSync(path.join(folder, "linked.js"), path.join(folder, "link.txt"));
    const { status, stderr } = spawnSync("sh", ["-c", `ulimit -f 8; exec "$@"`, "sh", process.execPath, BIN, "--fix"], {
      cwd: folder,
      encoding: "utf8",
    });
    expect({ status, failures: stderr.match(/was not written/gu)?.length }).toEqual({ status: 2, failures: 2 });
    expect([read(folder, "plain.js"), read(folder, "linked.js")]).toEqual([small, small]);
    expect(leftovers(folder)).toEqual([]);
  });

  it.skipIf(process.platform === "win32")("finishes the file at hand when it is interrupted, and then stops", () => {
    const folder = plainProject({ "a.js": FAULTY, "b.js": FAULTY });
    const nodeFlags = preloading(`import fs from "node:fs"; fs.fsyncSync = () => process.kill(process.pid, "SIGINT");`);
    expect(linted(folder, "--fix", { nodeFlags }).signal).toBe("SIGINT");
    expect([read(folder, "a.js"), read(folder, "b.js")]).toEqual([FIXED, FAULTY]);
    expect(leftovers(folder)).toEqual([]);
  });
});

describe("--fix-suggestions", () => {
  it("applies the named rule's only suggestion, and nothing else", () => {
    const folder = plainProject({ "a.js": `\uFEFFlet a = b == (c != d);\nconsole.log(a, "\\d");\n` });
    const { stdout } = linted(folder, "--fix-suggestions eqeqeq,no-useless-escape -D no-useless-escape");
    expect(read(folder, "a.js")).toBe(`\uFEFFlet a = b === (c !== d);\nconsole.log(a, "\\d");\n`);
    expect(stdout).toContain("prefer-const");
    expect(stdout).not.toContain("eqeqeq");
  });

  it("reaches a twin, and goes with --fix", () => {
    const folder = createProject({
      config: "linted({ typeAware: false })",
      files: { "a.ts": `import { unused, used } from "b";\n\nused()\n` },
    });
    linted(folder, "a.ts --fix --fix-suggestions no-unused-vars");
    expect(read(folder, "a.ts")).toBe(`import { used } from "b";\n\nused();\n`);
  });
});
