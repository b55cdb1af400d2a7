import { createProject, findings, linted, read, report, writeFiles } from "@linted/testkit";
import { expect, it } from "vitest";

const FILES = {
  "tsconfig.json": '{ "extends": "./missing.json" }',
  "save.ts": "export async function save(): Promise<void> {}\n",
  "a.ts": 'import { save } from "./save";\nsave();\nvar a = 1\n',
  "Card.svelte": '<script lang="ts">\nimport { save } from "./save";\n</script>\n<p onblur={() => { save(); }}></p>\n',
  "b.js": "// eslint-disable-next-line no-debugger\ndebugger;\nlet b = 1;   console.log(b == 2);\n",
  "broken.js": "let = ;\n",
  "page.html": '<img src="a.png">\n<script>debugger;</script>\n',
  "data.json": '{ "$schema": "./schema.json" }\n',
  "schema.json": '{ "required": ["a"] }\n',
};

/** A config whose one rule says where it runs, and does the given harm in a worker. */
const telling = (harm = "") => `import { isMainThread } from "node:worker_threads";
  const where = { create: (context) => ({ Program(node) {
    if (!isMainThread && context.filename.endsWith("b.js")) { ${harm} }
    context.report({ node, message: isMainThread ? "main" : "worker" });
  } }) };
  export default [{ files: ["?.js"], plugins: { own: { rules: { where } } }, rules: { "own/where": "error" } }];`;

const SCRIPTS = { "a.js": "", "b.js": "", "c.js": "" };

function said(cwd: string, words: string) {
  return report(cwd, `--no-cache ${words} a.js b.js c.js`).results.map(({ messages }) => messages[0]?.message);
}

it.each([
  ["linted({ edition: 2 })", ""],
  ["linted()", "--fix-dry-run -W no-debugger --global b"],
  ['linted({ format: "prettier" })', "--fix-dry-run"],
  [false, "--edition 2"],
] as const)("gives the same with and without workers under %s %s", (config, words) => {
  const cwd = createProject({ files: FILES, config, uses: ["svelte"] });
  const alone = report(cwd, `--no-cache --concurrency off ${words}`);
  expect(alone.results.flatMap(({ messages }) => messages).length).toBeGreaterThan(5);
  expect(report(cwd, `--no-cache --concurrency 3 ${words}`)).toEqual(alone);
});

it("uses workers when it is told to, and none for a few small files", () => {
  const cwd = createProject({ files: { ...SCRIPTS, "eslint.config.js": telling() } });
  expect(said(cwd, "--concurrency 2")).toEqual(["worker", "worker", "worker"]);
  expect(said(cwd, "--concurrency 1")).toEqual(["main", "main", "main"]);
  expect(said(cwd, "")).toEqual(["main", "main", "main"]);
  expect(linted(cwd, "--concurrency many")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("auto or off"),
  });
});

it("loses one file to a worker that dies", () => {
  const cwd = createProject({ files: { ...SCRIPTS, "eslint.config.js": telling("process.exit(7);") } });
  expect(said(cwd, "--concurrency 2")).toEqual(["worker", expect.stringContaining("exit code 7"), "worker"]);
});

it("lints in the main thread where the config cannot load in a worker", () => {
  const cwd = createProject({ files: { ...SCRIPTS, "eslint.config.js": `process.chdir(".");\n${telling()}` } });
  expect(said(cwd, "--concurrency 2")).toEqual(["main", "main", "main"]);
});

it("keeps what a worker's verdict rests on", () => {
  const cwd = createProject({ files: FILES, uses: ["svelte"] });
  expect(findings(cwd, "--concurrency 2")["data.json"]).toHaveLength(1);
  writeFiles(cwd, { "schema.json": "{}\n" });
  expect(findings(cwd, "--concurrency 2")["data.json"]).toEqual([]);
});

it("leaves the rules of a baseline unfixed in a worker too", () => {
  const loose = "let size = 1;\nconsole.log(size);\n";
  const cwd = createProject({ files: { "old.js": loose } });
  linted(cwd, "--suppress-all");
  writeFiles(cwd, { "new.js": loose });
  linted(cwd, "--fix --concurrency 2");
  expect([read(cwd, "old.js"), read(cwd, "new.js")]).toEqual([loose, loose.replace("let", "const")]);
});
