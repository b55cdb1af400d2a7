import fs from "node:fs";
import path from "node:path";
import { createProject, fix, messagesIn } from "@linted/testkit";
import { ESLint } from "eslint";
import { expect, it, onTestFinished, vi } from "vitest";

const config = 'linted({ format: "prettier", ignores: ["**/*.*", "!**/*/", "!**/a.*"] })';
const PLAIN = 'export const name = "tea";\n';
const BARE = "export const name = 'tea'\n";
const VALUES = '{ "singleQuote": true, "semi": false }';

/** Fixes a script in each folder, beside that folder's files. */
async function printedBeside(folders: Record<string, Record<string, string>>, text = PLAIN) {
  const entries = Object.entries(folders).flatMap(([folder, own]) =>
    Object.entries({ "a.js": text, ...own }).map(([name, content]) => [`${folder}/${name}`, content]),
  );
  const fixed = await fix({ config, files: Object.fromEntries(entries) });
  return Object.fromEntries(Object.keys(folders).map((folder) => [folder, fixed[`${folder}/a.js`]]));
}

it("reads each form of config", async () => {
  const forms = {
    rc: { ".prettierrc": `\uFEFF${VALUES}` },
    yamlRc: { ".prettierrc": "# Ours.\nsingleQuote: true\nsemi: false\n" },
    json: { ".prettierrc.json": VALUES },
    json5: { ".prettierrc.json5": "{ singleQuote: true, semi: false, }" },
    yaml: { ".prettierrc.yaml": "singleQuote: true\r\nsemi: false\r\n" },
    toml: { ".prettierrc.toml": "singleQuote = true\nsemi = false\n" },
    module: { "prettier.config.mjs": `export default await Promise.resolve(${VALUES});` },
    commonjs: { ".prettierrc.cjs": `module.exports = ${VALUES};` },
    typescript: { "prettier.config.ts": `const config: object = ${VALUES};\nexport default config;` },
    manifest: { "package.json": `{ "prettier": ${VALUES} }` },
    shared: { "package.json": '{ "prettier": "ours" }', "node_modules/ours/index.js": `module.exports = ${VALUES};` },
    sharedByPath: { ".prettierrc": '"./ours.json"', "ours.json": VALUES },
    oxfmt: { ".oxfmtrc.jsonc": `// Ours.\n${VALUES}` },
    oxfmtModule: { "oxfmt.config.ts": `export default ${VALUES};` },
    override: { ".prettierrc": `{ "overrides": [{ "files": "*.(js|ts)", "options": ${VALUES} }] }` },
  };
  expect(await printedBeside(forms)).toEqual(Object.fromEntries(Object.keys(forms).map((form) => [form, BARE])));
});

it("leaves a file that an override, an ignore list or a pragma leaves", async () => {
  const folders = {
    excluded: {
      ".prettierrc":
        '{ "singleQuote": true, "semi": false, "overrides": [{ "files": "*.js", "excludeFiles": "a.*", "options": { "semi": true } }] }',
    },
    ignored: { ".prettierignore": "*.js\n" },
    patterns: { ".oxfmtrc.json": '{ "ignorePatterns": ["a.js"] }' },
    pragma: { ".prettierrc": "requirePragma: true" },
  };
  expect(await printedBeside(folders, BARE)).toEqual({ excluded: BARE, ignored: BARE, patterns: BARE, pragma: BARE });
});

it("takes from .editorconfig what the config does not say, and each tool's own width", async () => {
  const wide = `export const list = [${"100000, ".repeat(8)}1];\n`;
  const wrapped = (indent: string) => `export const list = [\n${indent}${"100000, ".repeat(8)}1,\n];\n`;
  const folders = {
    none: {},
    oxfmt: { ".oxfmtrc.json": "{}" },
    tabs: { ".editorconfig": "[*]\nindent_style = tab\n" },
    long: { ".editorconfig": "[*.js]\nmax_line_length = 100\n" },
    both: { ".editorconfig": "[*]\nindent_style = space\nindent_size = 8\n", ".prettierrc": "tabWidth: 4" },
  };
  expect(await printedBeside(folders, wide)).toEqual({
    none: wrapped("  "),
    oxfmt: wide,
    tabs: wrapped("\t"),
    long: wide,
    both: wrapped("    "),
  });
});

it("orders Tailwind's classes only where that plugin is configured", async () => {
  const page = '<p class="p-4 flex">Hi</p>\n';
  const files = {
    "on/a.html": page,
    "on/.prettierrc": '{ "plugins": ["prettier-plugin-tailwindcss"] }',
    "off/a.html": page,
  };
  expect(await fix({ config, files, uses: ["tailwindcss"] })).toMatchObject({
    "on/a.html": '<p class="flex p-4">Hi</p>\n',
    "off/a.html": page,
  });
});

it("names once what it cannot honour", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  const own =
    '{ "experimentalTernaries": true, "insertPragma": false, "plugins": ["prettier-plugin-organize-imports"] }';
  await messagesIn(createProject({ config, files: { ".prettierrc": own, "a.js": PLAIN, "b/a.js": PLAIN } }));
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("honour experimentalTernaries, prettier-plugin-organize-imports in"), "LintedWarning"],
  ]);
});

it.each([
  ["{ broken: [", /cannot read .*\.prettierrc: .* Mend it/u],
  ['{ "tabWidth": "wide" }', /cannot use the settings in .*\.prettierrc: .*"wide"/u],
])("refuses the settings %s", async (text, message) => {
  await expect(messagesIn(createProject({ config, files: { ".prettierrc": text, "a.js": PLAIN } }))).rejects.toThrow(
    message,
  );
});

it("notices new settings in a process that lives on", async () => {
  const cwd = createProject({ config, files: { "prettier.config.js": "export default {};", "a.js": PLAIN } });
  const eslint = new ESLint({ cwd, fix: true });
  expect((await eslint.lintFiles("a.js"))[0].output).toBeUndefined();
  fs.writeFileSync(path.join(cwd, "prettier.config.js"), `export default ${VALUES};`);
  expect((await eslint.lintFiles("a.js"))[0].output).toBe(BARE);
});
