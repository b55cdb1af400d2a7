import { execFileSync } from "node:child_process";
import { createProject } from "@linted/testkit";
import { expect, it } from "vitest";

const HEAVY = [
  "typescript",
  "svelte",
  "eslint-plugin-svelte",
  "eslint-plugin-jest",
  "eslint-plugin-jsonc",
  "eslint-plugin-yml",
  "@eslint/css",
  "@html-eslint/eslint-plugin",
  "@stylistic/eslint-plugin",
];

/** The heavy packages that a new process has loaded once it has linted the file. */
function loadedFor(file: string, config = "linted()") {
  const script = `
    import { Session } from "node:inspector";
    import { ESLint } from "eslint";
    await new ESLint().lintText("", { filePath: ${JSON.stringify(file)} });
    const session = new Session();
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => console.log(params.url));
    session.post("Debugger.enable");`;
  const cwd = createProject({ config, uses: ["svelte"], files: { "probe.js": script } });
  const scripts = execFileSync(process.execPath, ["probe.js"], { cwd, encoding: "utf8" });
  return { heavy: HEAVY.filter((name) => scripts.includes(`/node_modules/${name}/`)), scripts };
}

it.each([
  ["a.txt", []],
  ["a.json", ["eslint-plugin-jsonc"]],
  ["a.yml", ["eslint-plugin-yml"]],
  ["a.css", ["@eslint/css"]],
])("linting %s loads only %j", (file, expected) => {
  expect(loadedFor(file).heavy).toEqual(expected);
});

it("loads no policy plugin unless it is asked for", () => {
  const plain = loadedFor("a.js");
  expect(plain.heavy).toEqual(["@stylistic/eslint-plugin"]);
  expect(plain.scripts).not.toMatch(/simple-import-sort|eslint-comments/u);
  expect(loadedFor("a.js", 'linted({ presets: ["imports"] })').scripts).toContain("simple-import-sort");
});
