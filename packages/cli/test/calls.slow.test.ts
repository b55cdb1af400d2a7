import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import {
  BIN,
  createProject,
  eslint,
  findings,
  linted,
  plainConfig,
  plainProject,
  preloading,
  read,
  temporaryFolder,
  writeFiles,
} from "@linted/testkit";
import { describe, expect, it } from "vitest";

const FILES = {
  "clean.js": "export const a = 1;\n",
  "faulty.js": "let a = 1;\ndebugger; // eslint-disable-line no-debugger\nconsole.log(a == 2);;\n",
  "warned.js": "console.log(1);\n",
  "ignored/a.js": "debugger;\n",
};

describe("flags of ESLint", () => {
  it.each([
    "",
    "--quiet",
    "warned.js --max-warnings 0",
    "--fix-dry-run --fix-type suggestion --quiet",
    "--rule eqeqeq:[warn,smart] --rule no-console:0,no-undef:2,absent/rule:off --ignore-pattern clean.js",
    "ignored/a.js *.js --no-inline-config",
    "ignored/a.js gone.js --no-warn-ignored --no-error-on-unmatched-pattern",
    "ignored --no-ignore",
  ])("gives the report and the exit code of eslint %s", (words) => {
    const folder = plainProject(FILES);
    const [ours, theirs] = [linted, eslint]
      .map((command) => command(folder, `${words} -f json`))
      .map(({ status, stdout }) => ({ status, results: JSON.parse(stdout) as unknown }));
    expect(ours).toEqual(theirs);
  });

  it("lints standard input under a name, or none", () => {
    const folder = plainProject({});
    const fixed = linted(folder, "--stdin --stdin-filename new/a.js --fix-dry-run -f json", {
      input: "\uFEFFlet a = 1; a;",
    });
    expect(JSON.parse(fixed.stdout)).toMatchObject([
      { filePath: path.join(folder, "new/a.js"), output: "\uFEFFconst a = 1; a;" },
    ]);
    expect(linted(folder, "--stdin -D no-undef", { input: "a;" }).stdout).toMatch(/^<text>:1:1 .* no-undef /mu);
    expect(linted(folder, "--stdin --stdin-filename ignored/a.js", { input: "debugger;" }).stdout).toContain(
      "File ignored",
    );
  });

  it("takes another config, and writes the report into a new folder", () => {
    const folder = plainProject({
      ...FILES,
      "configs/other.js": plainConfig({ "no-undef": "error" }),
      ".eslintcache": "mine",
    });
    expect(linted(folder, "warned.js -c configs/other.js -o out/report.txt")).toMatchObject({ status: 1, stdout: "" });
    expect(read(folder, "out/report.txt")).toContain("no-undef");
    expect(read(folder, ".eslintcache")).toBe("mine");
  });

  it("denies warnings, except those that are kept", () => {
    const folder = plainProject(FILES);
    expect(linted(folder, "warned.js").status).toBe(0);
    expect(linted(folder, "warned.js --deny-warnings --quiet")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("1 warning"),
    });
    expect(linted(folder, "warned.js --deny-warnings --keep-warning no-console").status).toBe(0);
  });
});

describe("a bad call", () => {
  it.each([
    ["--fixx", `Did you mean "--fix"?`],
    ["--parser babel", "languageOptions.parser"],
    ["--no-eslintrc", "Use --no-config-lookup"],
    ["--jobs", "is not a flag. --help"],
    ["-c .eslintrc.json", "is a legacy config"],
    ["--fix=yes", "takes no value"],
    ["--format --fix", "--format needs a value"],
    ["--fix --fix-dry-run", "cannot be used together"],
    ["--fix --fix-type layuot", `Did you mean "layout"?`],
    ["--stdin --fix", "--fix-dry-run"],
    ["--max-warnings few", "whole number"],
    ["--shard 3/2", "from 1/n to n/n"],
    ["--rule eqeqeq:loud", "needs a severity"],
    ["--rule eqeqeq:[", "Cannot read --rule"],
    ["--rule eqeqeq:[2,often]", `as the flags ask: "eqeqeq"`],
    ["-D no-debuger", `Did you mean "no-debugger"?`],
    ["-A pedantik", `Did you mean "pedantic"?`],
    ["--suppress-rule no-floating-promises", `Did you mean "@typescript-eslint/no-floating-promises"?`],
    ["-f sarf", `Did you mean "sarif"?`],
    ["-c gone.js", "no config file at gone.js"],
    ["gone.js", `No file matches "gone.js"`],
    ["explian", `Did you mean "linted explain"?`],
    ["ignored", `All files in "ignored" are ignored`],
  ])("%s gets one message", (words, message) => {
    const { status, stdout, stderr } = linted(plainProject(FILES), words);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(message);
    expect(stderr).not.toContain("Internal error");
    expect(stderr).not.toMatch(/^\s+at /mu);
  });

  it("can ask for help and the version", () => {
    const folder = temporaryFolder();
    expect(linted(folder, "--help").stdout).toMatch(/--changed \[ref\] +Only/u);
    expect(linted(folder, "init -h").stdout).toContain("--yes");
    expect(linted(folder, "-v").stdout).toMatch(/^linted \d+\.\d+\.\d+, ESLint 10\./u);
  });
});

describe("a bad config", () => {
  it.each([
    [`import linted from "linted";\nexport default linted({ ignore: [] });`, `Did you mean "ignores"?`],
    ["\nexport default [{;", "at eslint.config.js:2"],
    ["\n\nexport default [missing];", "at eslint.config.js:3 cannot be used: missing is not defined"],
    [`import "not-installed";`, "Cannot find package 'not-installed'"],
    [plainConfig({ "no-debuger": "error" }), `Did you mean "no-debugger"?`],
  ])("%j gets one message", (config, message) => {
    const { status, stderr } = linted(plainProject({ ...FILES, "eslint.config.js": config }));
    expect(status).toBe(2);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /mu);
  });
});

it("names the config of a package that has a syntax error", () => {
  const folder = createProject({ files: { "package/eslint.config.js": "export default [{;", "package/a.js": "" } });
  expect(linted(folder).stderr).toContain("at package/eslint.config.js:1");
});

describe("a run that meets trouble", () => {
  it("loses only the rule that throws, on that file", () => {
    const config = `
      const create = context => (context.filename.endsWith("early.js") ? null.early : { DebuggerStatement: () => null.late });
      export default [{ plugins: { own: { rules: { throws: { create } } } }, rules: { "own/throws": 2, "no-debugger": 2 } }];`;
    const found = findings(
      plainProject({ "eslint.config.js": config, "early.js": "debugger;", "late.js": "debugger;", "sound.js": "" }),
    );
    const crashed = [expect.stringContaining(`"own/throws" crashed`), "no-debugger"];
    expect(found).toEqual({ "early.js": crashed, "late.js": crashed, "sound.js": [], "eslint.config.js": [] });
  });

  it("says that an internal error is one, and where", () => {
    const blame = pathToFileURL(path.join(BIN, "../../../cli/dist/blame.js"));
    const nodeFlags = preloading(`
      import { workingOn } from "${blame.href}";
      process.stdout.write = () => workingOn(process.cwd() + "/clean.js", () => null.oops);`);
    const folder = plainProject(FILES);
    const { status, stderr } = linted(folder, "", { nodeFlags });
    expect(status).toBe(2);
    expect(stderr).toMatch(/^linted: Internal error while working on clean\.js: .*oops.*\n.*--debug.*\n$/u);
    expect(linted(folder, "--debug", { nodeFlags }).stderr).toMatch(/^\s+at /mu);
  });

  it("is quiet when its reader leaves", async () => {
    const child = spawn(process.execPath, [BIN], { cwd: plainProject({ "a.js": "debugger;\n".repeat(3000) }) });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  });

  it("passes on each of ESLint's warnings once", () => {
    expect(linted(plainProject({ ...FILES, ".eslintignore": "" })).stderr.match(/no longer supported/gu)).toHaveLength(
      1,
    );
  });
});

const ON_ESLINT_9 = preloading(`
  import { register } from "node:module";
  register("data:text/javascript," + encodeURIComponent(\`
    export const resolve = (name, context, next) => name === "eslint" && context.parentURL.includes("/dist/") && !context.parentURL.includes("/node_modules/")
      ? next("eslint-9", { ...context, parentURL: ${JSON.stringify(import.meta.url)} })
      : next(name, context);
  \`));`);

describe.each([
  ["10", []],
  ["9", ON_ESLINT_9],
])("finding the config with ESLint %s", (major, nodeFlags) => {
  it("runs on that version", () => {
    expect(linted(temporaryFolder(), "-v", { nodeFlags }).stdout).toContain(`ESLint ${major}.`);
  });

  it("uses linted() from the top of a project that has none, and a package's own where it has one", () => {
    const folder = createProject({
      config: false,
      files: {
        ".gitignore": "/packages/bare/out\n",
        "packages/bare/a.js": "debugger;\n",
        "packages/bare/out/a.js": "debugger;\n",
        "packages/own/eslint.config.js": `export default [{ ignores: ["eslint.config.js"] }, { files: ["*.es"], rules: { "no-undef": 2 } }];`,
        "packages/own/a.es": "debugger; a;\n",
        "packages/own/unmatched.json": "{",
      },
    });
    fs.symlinkSync(path.join(folder, "packages/bare"), path.join(folder, "packages/own/link"), "junction");
    expect(findings(path.join(folder, "packages"), "-W all", { nodeFlags })).toEqual({
      "bare/a.js": ["no-debugger?"],
      "own/a.es": ["no-undef?"],
    });
  });

  it("lints folders elsewhere, with a config or none", () => {
    const outer = path.join(temporaryFolder(), "[odd] name");
    writeFiles(outer, {
      "bare/a.js": "debugger;\n",
      "own/a.js": "debugger; a;\n",
      "own/eslint.config.mjs": plainConfig({ "no-undef": 2 }),
    });
    fs.mkdirSync(path.join(outer, "here"));
    expect(findings(path.join(outer, "here"), "../bare ../own/*.js", { nodeFlags })).toEqual({
      "../bare/a.js": ["no-debugger"],
      "../own/a.js": ["no-undef"],
    });
  });

  it("explains a file", () => {
    const folder = createProject({
      files: { "a.js": "" },
      config: `[...linted(), { name: "mine", files: ["a.js"], rules: { eqeqeq: 1 } }]`,
    });
    expect(linted(folder, "explain a.js eqeqeq", { nodeFlags }).stdout).toMatch(/mine +your config +warn/u);
  });
});
