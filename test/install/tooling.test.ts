import fs from "node:fs";
import { afterAll, beforeAll, expect, it } from "vitest";
import { allFaults, configOf, Consumer, faultyFiles, FLOATING, floating } from "./consumer.js";

const project = new Consumer();

beforeAll(() => {
  // eslint-flat-config-utils 3 renames plugins with a method that Node 20 lacks.
  project.install("npm", [
    "eslint",
    "linted",
    "svelte",
    "jiti",
    "@eslint/config-inspector",
    "eslint-flat-config-utils@2",
  ]);
});

afterAll(() => {
  project.remove();
});

/** Writes a project in a subfolder, and lints it from there. */
function lintIn(subfolder, files, words = ["."]) {
  project.write(
    Object.fromEntries(Object.entries<string>(files).map(([name, text]) => [`${subfolder}/${name}`, text])),
  );
  return Object.fromEntries(
    Object.entries(project.lint(words, { subfolder })).map(([name, rules]) => [
      name.slice(subfolder.length + 1),
      rules,
    ]),
  );
}

it.each([
  ["eslint.config.mjs", configOf("linted()")],
  ["eslint.config.cjs", 'const linted = require("linted");\n\nmodule.exports = linted();\n'],
  ["eslint.config.cjs", 'const { default: linted } = require("linted");\n\nmodule.exports = new linted().configs;\n'],
  ["eslint.config.ts", configOf("linted({} satisfies Options)", 'import linted, { type Options } from "linted";')],
])("reads a config in %s", (name, text) => {
  const files = { [name]: text, ".gitignore": "/src/out\n", "src/a.ts": floating, "src/out/b.ts": floating };
  expect(lintIn(`config-${text.length}`, files, ["src"])).toEqual({ "src/a.ts": [FLOATING] });
});

it("works with --cache, --concurrency and --print-config", () => {
  const files = { "eslint.config.js": configOf("linted()"), ...faultyFiles };
  for (const flags of [["--cache"], ["--cache"], ["--concurrency", "2"]]) {
    expect(lintIn("flags", files, [".", ...flags])).toMatchObject(allFaults);
  }
  for (const file of Object.keys(faultyFiles)) {
    expect(JSON.parse(project.run(project.bin("eslint"), ["--print-config", file], "flags").stdout)).toHaveProperty(
      "rules",
    );
  }
});

it("shows in the config inspector", () => {
  project.write({ "inspected/eslint.config.js": configOf("linted()") });
  expect(project.run(project.bin("eslint-config-inspector"), ["build", "--outDir", "site"], "inspected")).toMatchObject(
    { status: 0 },
  );
  expect(project.run("grep", ["-rl", "linted/ts/types", "site"], "inspected").stdout).not.toBe("");
});

it("can be overridden by name, added to, cut and renamed with composer()", () => {
  const composed = `composer(linted())
    .override("linted/js/rules", { rules: { "no-debugger": "off" } })
    .insertAfter("linted/js/rules", { files: ["*.js"], rules: { "no-console": "error" } })
    .remove("linted/js/layout")
    .renamePlugins({ "@typescript-eslint": "ts", yml: "yaml" })`;
  const imports = 'import linted from "linted";\nimport { composer } from "eslint-flat-config-utils";';
  const files = {
    "eslint.config.js": configOf(composed, imports),
    "a.js": "debugger;\nconsole.log(1)",
    "b.ts": floating,
    "c.yml": "a:\n      b: 1\n",
  };
  expect(lintIn("composed", files, ["a.js", "b.ts", "c.yml"])).toEqual({
    "a.js": ["no-console"],
    "b.ts": ["ts/no-floating-promises"],
    "c.yml": ["yaml/indent"],
  });
});

it.each([
  ["one config at the top", ["eslint.config.js"]],
  ["one config per package", ["eslint.config.js", "packages/a/eslint.config.js", "packages/b/eslint.config.js"]],
])("lints a workspace with %s", (title, configs) => {
  const top = title.replaceAll(" ", "-");
  const packageFiles = ["a", "b"].flatMap((name) => [
    [
      `packages/${name}/tsconfig.json`,
      `{ "compilerOptions": { "module": "preserve", "paths": { "#own": ["./src/${name}.ts"] } } }\n`,
    ],
    [`packages/${name}/src/${name}.ts`, `export const ${name} = (): Promise<void> => Promise.resolve();\n`],
    [`packages/${name}/src/main.ts`, `import { ${name} } from "#own";\n\n${name}();\n`],
    [`packages/${name}/out/main.ts`, floating],
  ]);
  fs.mkdirSync(`${project.folder}/${top}/.git`, { recursive: true });
  const found = lintIn(top, {
    ".gitignore": "packages/*/out\n",
    ...Object.fromEntries([...configs.map((name) => [name, configOf("linted()")]), ...packageFiles]),
  });
  expect(Object.entries(found).filter(([, rules]) => rules.length > 0)).toEqual([
    ["packages/a/src/main.ts", [FLOATING]],
    ["packages/b/src/main.ts", [FLOATING]],
  ]);
  expect(project.lint(["src/main.ts"], { subfolder: `${top}/packages/b` })).toEqual({
    [`${top}/packages/b/src/main.ts`]: [FLOATING],
  });
});
