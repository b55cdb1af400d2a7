import path from "node:path";
import { createProject, eslint, linted, plainConfig, plainProject, preloading } from "@linted/testkit";
import { describe, expect, it } from "vitest";

const ESCAPE = "\u001B";
const ON_A_TERMINAL = preloading("process.stdout.isTTY = process.stderr.isTTY = true;");
const ODD_NAME = `src/a,b: 5% #1${ESCAPE}\n.js`;

const MANY_OTHERS = Array.from({ length: 60 }, (_, index) => `export var a${index} = 1;\n`).join("");

function oddProject() {
  const config = plainConfig({
    "no-restricted-syntax": [2, { selector: "DebuggerStatement", message: "100%\n::error::forged" }],
  });
  return plainProject({ "eslint.config.js": config, [ODD_NAME]: `debugger; // ${ESCAPE}[2J\n` });
}

describe("the report for people", () => {
  it("frames each finding, with its help and whether --fix mends it", () => {
    const folder = plainProject({ "a.js": "// 一\n\tf('一', a == b);\nlet c = 1; c;\n", "clean.js": "" });
    expect(linted(folder).stdout).toBe(`\
a.js:2:11  error  Expected '===' and instead saw '=='.  eqeqeq (manual)
  1 │ // 一
  2 │   f('一', a == b);
    │             ^^
  3 │ let c = 1; c;

a.js:3:5  error  'c' is never reassigned.  prefer-const (fixable)
  2 │   f('一', a == b);
  3 │ let c = 1; c;
    │     ^
  help: Use 'const' instead.

Next:
  add --fix to mend 1 problem

None of linted's rules ran under eslint.config.js, which does not use linted. To rewrite the config, run "linted init --migrate" in its folder.
✗ 2 errors in 1 of 2 files: 0 likely bugs and 2 others.
`);
  });

  it("puts likely bugs first, and folds many others unless all are asked for", () => {
    const folder = createProject({ files: { "a.js": MANY_OTHERS, "z.js": "export const odd = 1 === NaN;\n" } });
    const lines = linted(folder).stdout.trimEnd().split("\n");
    expect(lines.slice(0, 4)).toEqual([
      "1 likely bug",
      "",
      expect.stringContaining("use-isnan"),
      expect.stringContaining("│"),
    ]);
    expect(lines).toContain("  60  no-var  1 file");
    expect(lines.filter((line) => line.startsWith("a.js:"))).toEqual([]);
    expect(lines.at(-1)).toBe("✗ 61 errors in 2 of 4 files: 1 likely bug and 60 others.");
    expect(linted(folder, "--all").stdout.match(/^a\.js:/gmu)).toHaveLength(60);
  });

  it("frames a rare kind of bug among a flood of another", () => {
    const files = { "a.js": "debugger;\n".repeat(60), "z.js": "export const odd = 1 === NaN;\n" };
    const { stdout } = linted(createProject({ files }));
    expect(stdout).toContain("1 │ export const odd");
    expect(stdout.match(/^a\.js:/gmu)).toHaveLength(60);
  });

  it.each([80, 120])("fits a terminal of %i columns, and breaks no word", (columns) => {
    const code = `export function f(${"一".repeat(70)}: object): string {\n\tPromise.resolve();\n\treturn \`\${[{}]}\`;\n}\n`;
    const folder = createProject({ files: { "a.ts": code } });
    const nodeFlags = preloading(`process.stdout.columns = ${columns};`);
    const [fitted, whole] = [linted(folder, "", { nodeFlags }).stdout, linted(folder).stdout];
    const words = (text: string) => text.replaceAll(/^.*│.*$/gmu, "").split(/\s+/u);
    expect(fitted).toContain("{}[])");
    expect(
      fitted.split("\n").filter((line) => line.replaceAll("一", "ww").length > columns && line.trim().includes(" ")),
    ).toEqual([]);
    expect(words(fitted)).toEqual(words(whole));
  });

  it("cuts a long line to the part that matters", () => {
    const { stdout } = linted(plainProject({ "a.js": `${"a();".repeat(500)}debugger;${"b();".repeat(500)}` }));
    const [, code = "", mark = ""] = stdout.split("\n");
    expect(code.length).toBeLessThan(140);
    expect(mark.indexOf("^")).toBe(code.indexOf("debugger"));
  });

  it("drops the frames in a flood, and offers the baseline", () => {
    const { stdout } = linted(plainProject({ "a.js": "debugger;\n".repeat(60) }));
    expect(stdout).not.toContain("│");
    expect(stdout).toContain("add --suppress-all");
  });

  it("has colour and progress only on a terminal, and heeds NO_COLOR", () => {
    const folder = plainProject(
      Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`${index}.js`, "debugger;"])),
    );
    const onTerminal = linted(folder, "", { nodeFlags: ON_A_TERMINAL, env: { TERM: "xterm" } });
    expect(onTerminal.stdout).toContain(`${ESCAPE}[31m`);
    expect(onTerminal.stderr).toContain("Linting 0/20 files");
    expect(
      linted(folder, "", { nodeFlags: ON_A_TERMINAL, env: { TERM: "xterm", NO_COLOR: "1" } }).stdout,
    ).not.toContain(ESCAPE);
    expect(linted(folder)).toMatchObject({ stdout: expect.not.stringContaining(ESCAPE), stderr: "" });
  });

  it("lets no name, message or code steer the terminal or start a line", () => {
    const { stdout } = linted(oddProject());
    expect(stdout).toContain(String.raw`src/a,b: 5% #1\u001b\n.js:1:1`);
    expect(stdout).not.toContain(ESCAPE);
    expect(stdout).not.toMatch(/^::/mu);
  });
});

describe("the reports for machines", () => {
  it("gives one line for each finding under --format compact, and no way to suppress it", () => {
    const folder = createProject({
      files: { "a.ts": "Promise.resolve();\nlet size = 1;\nexport const f = (cup: 1) => size;\n" },
    });
    const { stdout } = linted(folder, "--format compact");
    expect(stdout.trimEnd().split("\n")).toEqual([
      expect.stringMatching(
        /^a\.ts:1:1: error: Promises must be awaited .* \[@typescript-eslint\/no-floating-promises\] \(manual\)$/u,
      ),
      "a.ts:2:5: error: 'size' is never reassigned. Use 'const' instead. [prefer-const] (fixable)",
      "a.ts:3:19: error: 'cup' is defined but never used. [@typescript-eslint/no-unused-vars] (manual)",
    ]);
    expect(stdout).not.toMatch(/ignore|suppress|disable/iu);
  });

  it("leaves that name to ESLint's formatter, where the project has it", () => {
    const files = { "a.js": "", "node_modules/eslint-formatter-compact/index.js": 'module.exports = () => "theirs";' };
    expect(linted(plainProject(files), "--format compact").stdout).toBe("theirs\n");
  });

  it("escapes GitHub's commands, with paths from the checkout", () => {
    const folder = oddProject();
    expect(linted(path.join(folder, "src"), "-f github", { env: { GITHUB_WORKSPACE: folder } }).stdout).toBe(
      "::error file=src/a%2Cb%3A 5%25 #1%1B%0A.js,line=1,endLine=1,col=1,endColumn=10,title=no-restricted-syntax::100%25%0A::error::forged\n",
    );
  });

  it("writes SARIF with rules, regions and escaped names", () => {
    expect(JSON.parse(linted(oddProject(), "-f sarif . eslint.config.js").stdout)).toMatchObject({
      version: "2.1.0",
      runs: [
        {
          tool: {
            driver: {
              name: "linted",
              rules: [{ id: "linted" }, { id: "no-restricted-syntax", helpUri: expect.stringContaining("eslint.org") }],
            },
          },
          results: [
            { ruleIndex: 0, level: "warning" },
            {
              ruleIndex: 1,
              level: "error",
              message: { text: "100%\n::error::forged" },
              locations: [
                {
                  physicalLocation: {
                    artifactLocation: { uri: "src/a%2Cb%3A%205%25%20%231%1B%0A.js" },
                    region: { startLine: 1, endColumn: 10 },
                  },
                },
              ],
            },
          ],
        },
      ],
    });
  });

  it("doubles the braces in SARIF's messages", () => {
    const folder = plainProject({ "eslint.config.js": plainConfig({ curly: "error" }), "a.js": "if (a) a();\n" });
    const [{ results }] = JSON.parse(linted(folder, "-f sarif").stdout).runs;
    expect(results[0].message.text).toBe("Expected {{ after 'if' condition.");
  });

  it("runs ESLint's formatters, with the rules' meta", () => {
    const folder = oddProject();
    expect(JSON.parse(linted(folder, "-f json-with-metadata").stdout)).toEqual(
      JSON.parse(eslint(folder, "-f json-with-metadata").stdout),
    );
  });
});
