import { createProject, findings, linted, plainProject, read } from "@linted/testkit";
import { describe, expect, it } from "vitest";

const SCRIPT = "const unused = 1;\ndebugger;\nPromise.resolve();\n";

const MIXED = {
  "src/a.js": SCRIPT,
  "src/a.ts": SCRIPT,
  "src/a.json": `{ "a": 1, "a": 2 }\n`,
  "src/a.html": "<script>debugger;</script>\n",
};

describe("-A, -W, -D and --rule", () => {
  it("turn a rule of the strictest preset on by its name only, and with our options", () => {
    const text = "export function spin(step: () => void) {\n  while (true) if (step) step();\n}\n";
    const folder = createProject({ files: { "a.ts": text } });
    const rule = "@typescript-eslint/no-unnecessary-condition";
    expect(findings(folder, `a.ts -D ${rule}`)).toEqual({ "a.ts": [rule] });
    expect(findings(folder, "a.ts -D all")).toEqual({ "a.ts": [] });
  });

  it("give each file of a mixed project the rules that it can run", () => {
    const folder = createProject({ files: MIXED });
    const words =
      "src -A all -W no-unused-vars -D @typescript-eslint/no-floating-promises --rule no-debugger:warn,jsonc/no-dupe-keys:2";
    expect(findings(folder, words)).toEqual({
      "src/a.js": ["no-unused-vars?", "no-debugger?"],
      "src/a.ts": ["@typescript-eslint/no-unused-vars?", "no-debugger?", "@typescript-eslint/no-floating-promises"],
      "src/a.json": ["jsonc/no-dupe-keys"],
      "src/a.html": ["no-debugger?"],
    });
  });

  it("apply left to right", () => {
    const folder = plainProject({ "a.js": "debugger;\nconsole.log(a == b);\n" });
    expect(findings(folder, "-A no-debugger -W all -D eqeqeq")).toEqual({
      "a.js": ["no-debugger?", "no-console?", "eqeqeq"],
    });
    expect(findings(folder, "-D all -A no-debugger,eqeqeq")).toEqual({ "a.js": ["no-console"] });
  });

  it("wake a category that `categories` turned off, but no rule that is off by name, and no layout", () => {
    const files = { "a.js": "const unused = 1\ndebugger;\nexport const a = Date.now() ? 1 : 2;\n" };
    const folder = createProject({
      files,
      config: `linted({ format: false, categories: { all: "off" }, rules: { "no-unused-vars": "off" } })`,
    });
    expect(findings(folder, "a.js -D all")).toEqual({ "a.js": ["no-debugger"] });
  });

  it("take the categories that `linted rules` shows", () => {
    const folder = createProject({ files: { "a.js": "debugger\n" }, config: "linted()" });
    expect(findings(folder, "a.js -A all -W style")).toEqual({ "a.js": ["@stylistic/semi?"] });
  });

  it("do not let --fix remove the comment that disables an allowed rule", () => {
    const code = "debugger; // eslint-disable-line no-debugger\n";
    const folder = plainProject({ "a.js": code });
    expect(linted(folder, "-A no-debugger --fix --deny-warnings").status).toBe(0);
    expect(read(folder, "a.js")).toBe(code);
  });
});
