import fs from "node:fs";
import path from "node:path";
import { createProject, eslint, type Files, findings, git, linted, plainProject, read } from "@linted/testkit";
import { describe, expect, it } from "vitest";

const FIXABLE = "let a = 1;\nexport { a };\n";

const COMMANDS = Object.entries({
  linted: (cwd: string, words: string) => linted(cwd, `${words} --engine eslint --no-cache`),
  eslint,
  eslint9: (cwd: string, words: string) => eslint(cwd, words, "eslint-9"),
});

/** Runs --fix on a project with a fixable file under each name, and gives the names of those that were written. */
function written(folder: string, names: string[], run: () => { status: number | null; stderr: string }) {
  for (const name of names) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), FIXABLE);
  }
  expect(run()).toMatchObject({ status: 0 });
  return names.filter((name) => read(folder, name) !== FIXABLE);
}

function link(folder: string, links: Record<string, string>) {
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(folder, name));
}

describe.each(COMMANDS)("%s --fix", (_, command) => {
  it("lets no line of a .gitignore bring back what something else ignores", () => {
    const folder = createProject({
      config: '[{ ignores: ["early/", "*.early.js"] }, ...linted({ format: false }), { ignores: ["late/"] }]',
      files: { ".gitignore": "*\n!*/\n!*.js\n/out\n", ".git/info/exclude": "*.mjs\n", "sub/.gitignore": "!*.min.js\n" },
    });
    const names = ["a.js", "early/a.js", "a.early.js", "late/a.js", "node_modules/x/a.js", "out/a.js", "sub/a.min.js"];
    expect(written(folder, names, () => command(folder, ". --fix"))).toEqual(["a.js"]);
  });

  it("skips broken links, editors' files and links to what is ignored", () => {
    const folder = createProject({ files: { ".gitignore": "out\n", "real/keep.txt": "" } });
    link(folder, { "broken.js": "gone.js", "loop.js": "loop.js", ".#a.js": "me@host.1", "folder.js": "real" });
    link(folder, { "built.js": "out/a.js", "installed.js": "node_modules/x/a.js", "alias.js": "real/a.txt" });
    const names = ["a.js", ".#b.js", "._a.js", "out/a.js", "node_modules/x/a.js", "real/a.txt"];
    expect(written(folder, names, () => command(folder, ". --fix"))).toEqual(["a.js", "real/a.txt"]);
  });

  const OPTIONS =
    '{ format: false, js: { ignores: ["pkg/old/**"] }, ignores: ["/lib/", "pkg/gen/*", "!pkg/gen/own.js"] }';
  const CALL = `import linted from "linted";\nexport default linted(${OPTIONS});\n`;
  const SPREAD = 'import base from "../eslint.config.js";\nexport default [...base];\n';

  it.each<[string, Files]>([
    ["spreads the root's", { "eslint.config.js": CALL, "pkg/eslint.config.js": SPREAD }],
    [
      "extends the root's",
      {
        "eslint.config.js": CALL,
        "pkg/eslint.config.js": `import { defineConfig } from "eslint/config";
        import base from "../eslint.config.js";
        export default defineConfig({ extends: [base] });`,
      },
    ],
    [
      "requires the root's",
      {
        "eslint.config.cjs": `module.exports = require("linted")(${OPTIONS});`,
        "pkg/eslint.config.cjs": 'module.exports = require("../eslint.config.cjs");',
      },
    ],
    [
      "reaches a shared package through the root's",
      {
        "node_modules/shared/eslint.config.js": CALL,
        "node_modules/shared/package.json": '{ "type": "module", "main": "eslint.config.js" }',
        "eslint.config.js": 'export { default } from "shared";',
        "pkg/eslint.config.js": SPREAD,
      },
    ],
  ])("keeps the globs in place where a package's config %s", (__, configs) => {
    const ignores = { ".git/HEAD": "", ".gitignore": "/src\neslint.config.*\n", "pkg/.gitignore": "/out\n" };
    const folder = createProject({ config: false, files: { ...configs, ...ignores } });
    const names = ["pkg/src/a.js", "pkg/gen/own.js", "pkg/out/a.js", "pkg/gen/a.js", "pkg/old/a.js", "lib/a.js"];
    for (const cwd of [folder, path.join(folder, "pkg")]) {
      expect(written(folder, names, () => command(cwd, ". --fix"))).toEqual(["pkg/src/a.js", "pkg/gen/own.js"]);
    }
  });
});

it("starts a shared module's globs at each package, and reads each package's facts, from any folder", () => {
  const reexport = 'export { default } from "../shared/base.js";\n';
  const folder = createProject({
    config: false,
    files: {
      ".git/HEAD": "",
      "shared/base.js":
        'import linted from "linted";\n\nexport default linted({ js: ["src/**"], ignores: ["src/gen/"] });\n',
      "one/eslint.config.js": reexport,
      "two/eslint.config.js": reexport,
      "two/.editorconfig": "[src/**]\nindent_size = 4\n",
      "two/src/a.js": "export function run() {\n    debugger;\n}\n",
      "two/src/gen/a.js": "debugger;\n",
    },
  });
  for (const [cwd, words] of [
    [".", "one two"],
    [".", "two/src"],
    ["one", "../two/src"],
    ["two/src", "."],
  ]) {
    const found = Object.entries(findings(path.join(folder, cwd), `${words} --engine eslint --no-cache`));
    const faulty = found.filter(([, rules]) => rules.length > 0).map(([name, rules]) => [path.join(cwd, name), rules]);
    expect(faulty).toEqual([[path.join("two/src/a.js"), ["no-debugger"]]]);
  }
});

describe("links under any config", () => {
  it("are skipped where they lead nowhere, named or not", () => {
    const folder = plainProject({ "src/a.js": "debugger;\n" });
    link(folder, { "src/broken.js": "gone.js", "src/loop.js": "loop.js", "src/folder.js": "." });
    for (const words of ["src", "src/*.js", "src/a.js src/broken.js src/loop.js"]) {
      expect(findings(folder, words)).toEqual({ "src/a.js": ["no-debugger"] });
    }
    expect(linted(folder, "src/broken.js")).toMatchObject({ status: 0, stderr: expect.stringContaining("Skipped") });
  });

  it("carry no fix into an ignored folder", () => {
    const folder = plainProject({ "ignored/a.js": "" });
    link(folder, { "link.js": "ignored/a.js", door: "ignored" });
    git(folder, "init");
    for (const words of [".", "link.js", "door", "door/a.js", "ignored/a.js", "--changed"]) {
      expect(written(folder, ["ignored/a.js"], () => linted(folder, `--fix ${words}`))).toEqual([]);
    }
  });
});
