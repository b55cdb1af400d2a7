import fs from "node:fs";
import path from "node:path";
import { createProject, eslint, findings, linted, read, report } from "@linted/testkit";
import { expect, it } from "vitest";

const config = 'linted({ format: "prettier" })';
const RULE = "linted-format/print";
const files = {
  "a.ts": "let  a = [1]\nexport const b = {a:a}\nexport function c(){debugger}",
  "disabled.js": "/* eslint-disable */\nexport const a  = 1\n",
  "named.js": `/* eslint-disable ${RULE} */\nexport const a  = 1\n`,
  "broken.js": "export const a  = ;\n",
  "generated.js": "// @generated\nexport const a  = 1\n",
  "crlf.css": "\uFEFFa{color:red}\r\n",
  "a.json": '{"a":1}',
  "a.yml": "a:   1\n",
  "a.html": "<p   >Hi</p>\n",
  "A.svelte": "<p   >Hi</p>\n",
};

it("reports and fixes as ESLint does, and settles in one run", () => {
  const [ours, theirs] = [0, 1].map(() => createProject({ config, files, uses: ["svelte"] }));
  const placed = (results: { messages: object[] }[]) =>
    results.map(({ messages }) =>
      messages.map((own) =>
        Object.entries(own)
          .filter(([key]) => ["ruleId", "line", "column", "message", "fix"].includes(key))
          .sort(([one], [other]) => one.localeCompare(other)),
      ),
    );
  expect(placed(report(ours).results)).toEqual(placed(JSON.parse(eslint(theirs, "--format json").stdout)));

  const fixed = findings(ours, "--fix");
  eslint(theirs, "--fix");
  for (const name of Object.keys(files)) expect(read(ours, name)).toBe(read(theirs, name));
  expect(read(ours, "a.ts")).toBe("const a = [1];\nexport const b = { a };\nexport function c() {\n  debugger;\n}\n");
  expect(read(ours, "broken.js")).toBe(files["broken.js"]);
  expect(fixed).toMatchObject({
    "a.ts": ["no-debugger"],
    "a.json": [],
    "broken.js": [expect.stringContaining("Parsing error")],
  });
  expect(findings(ours)).toEqual(fixed);
});

it("notices new settings past the cache", () => {
  const cwd = createProject({ config, files: { "a.ts": 'export const a = "x";\n' } });
  for (const engine of ["native", "eslint"]) expect(findings(cwd, `a.ts --engine ${engine}`)).toEqual({ "a.ts": [] });
  fs.writeFileSync(path.join(cwd, ".prettierrc"), "singleQuote: true\ninsertPragma: true\n");
  for (const engine of ["native", "eslint", "native"]) {
    const { results, stderr } = report(cwd, `a.ts --engine ${engine}`);
    expect(results[0].messages).toMatchObject([{ ruleId: RULE }]);
    expect(stderr.match(/cannot honour insertPragma/gu)).toHaveLength(1);
  }
});

it("takes part in the baseline, --fix-type and explain", () => {
  const cwd = createProject({ config, files: { "a.js": "export const a  = 1;\n" } });
  linted(cwd, "--fix --fix-type problem");
  expect(linted(cwd, "--suppress-all").status).toBe(0);
  expect(JSON.parse(read(cwd, "eslint-suppressions.json"))).toEqual({ "a.js": { [RULE]: { count: 1 } } });
  expect([linted(cwd, "--fix").status, eslint(cwd, ".").status, read(cwd, "a.js")]).toEqual([
    0,
    0,
    "export const a  = 1;\n",
  ]);
  expect(linted(cwd, `explain a.js ${RULE}`).stdout).toContain(`${RULE}: error`);
});

it("tells in explain alone what it leaves, and prints no tree", () => {
  const samples = {
    "Unread.svelte": "{#each [] as { rank = -1, id } (id)}\n<p   >{rank}</p>{/each}\n",
    "a.html": '<p>Hi</p>\n<p style="white-space: pre">Hot\ntea</p>\n',
  };
  const cwd = createProject({ config, files: samples, uses: ["svelte"] });
  for (const run of [linted, eslint]) expect(run(cwd, "Unread.svelte a.html")).toMatchObject({ status: 0, stderr: "" });
  expect(linted(cwd, "explain Unread.svelte").stdout).toContain("The printer leaves the file: it cannot read the file");
  expect(linted(cwd, "explain a.html").stdout).toContain(
    "leaves a part on lines 2 to 3: printing would change its meaning",
  );
});

it("notices past the cache that a page has left its site", () => {
  const samples = { "mkdocs.yml": "site_name: Tea\n", "docs/a.md": "* Tea\n" };
  const own = 'linted({ format: "prettier", markdown: true })';
  const cwd = createProject({ config: own, files: samples, uses: ["@eslint/markdown"] });
  expect(findings(cwd, "docs")).toEqual({ "docs/a.md": [] });
  fs.rmSync(path.join(cwd, "mkdocs.yml"));
  expect(findings(cwd, "docs")).toEqual({ "docs/a.md": [RULE] });
});

it("ends with one message on settings that it cannot read", () => {
  const cwd = createProject({ config, files: { "a.js": "", ".prettierrc.json": "{ broken" } });
  expect(linted(cwd)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^linted: the printer cannot read .*\n$/u),
  });
});
