import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { createProject, type Files, repository, summarize } from "@linted/testkit";
import type { ESLint } from "eslint";
import { expect, it } from "vitest";

const PACKAGE = path.join(repository, "packages/svelte");
const COPIED = ["eslint-plugin-svelte", "svelte-eslint-parser"];

/** Copies a package with links to its dependencies, except for Svelte and the packages that import it. */
function installCopy(source: string, target: string, dependencyFolder: string, parts: string[]) {
  for (const part of parts) fs.cpSync(path.join(source, part), path.join(target, part), { recursive: true });
  fs.mkdirSync(path.join(target, "node_modules"));
  for (const name of fs.readdirSync(dependencyFolder).filter((entry) => !["svelte", ...COPIED].includes(entry))) {
    fs.symlinkSync(
      fs.realpathSync(path.join(dependencyFolder, name)),
      path.join(target, "node_modules", name),
      "junction",
    );
  }
}

/** A project in which neither the parser nor the plugin can see a Svelte. */
function projectWithoutSvelte(files: Files) {
  const folder = createProject({
    files: {
      "eslint.config.js": 'import svelte from "@linted/svelte";\nexport default svelte({ format: false });\n',
      ...files,
    },
    config: false,
  });
  installCopy(PACKAGE, path.join(folder, "node_modules/@linted/svelte"), path.join(PACKAGE, "node_modules"), [
    "package.json",
    "dist",
  ]);
  for (const name of COPIED) {
    const source = fs.realpathSync(path.join(PACKAGE, "node_modules", name));
    installCopy(source, path.join(folder, "node_modules", name), path.dirname(source), ["package.json", "lib"]);
  }
  return folder;
}

function lintInOwnProcess(folder: string) {
  const options = { cwd: folder, encoding: "utf8", env: { ...process.env, NODE_PATH: "" } } as const;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ["node_modules/eslint/bin/eslint.js", "--format", "json", "web"],
    options,
  );
  expect(stderr).toBe("");
  const results: ESLint.LintResult[] = JSON.parse(stdout);
  return Object.fromEntries(
    results.map(({ filePath, messages }) => [path.basename(filePath), messages.map(summarize)]),
  );
}

const files = {
  "web/package.json": JSON.stringify({ devDependencies: { svelte: "*" } }),
  "web/A.svelte": '<script lang="ts">\n  Promise.resolve();\n</script>\n',
  "web/b.svelte.ts": "Promise.resolve();\n",
};
const FLOATING = "@typescript-eslint/no-floating-promises";

it("gives each component the cure where Svelte is missing, and lints the rest", () => {
  expect(lintInOwnProcess(projectWithoutSvelte(files))).toEqual({
    "A.svelte": [expect.stringMatching(/npm install --save-dev svelte/u)],
    "b.svelte.ts": [`${FLOATING}:1`],
  });
});

it("finds a Svelte that only a package of the workspace can see", () => {
  const folder = projectWithoutSvelte(files);
  fs.mkdirSync(path.join(folder, "web/node_modules"));
  fs.symlinkSync(
    fs.realpathSync(path.join(PACKAGE, "node_modules/svelte")),
    path.join(folder, "web/node_modules/svelte"),
    "junction",
  );
  expect(lintInOwnProcess(folder)).toEqual({ "A.svelte": [`${FLOATING}:2`], "b.svelte.ts": [`${FLOATING}:1`] });
});

it("gives the plugin a compiler that it can use beside TypeScript 7, and leaves the project its own", () => {
  const folder = createProject({
    uses: ["svelte"],
    files: {
      "node_modules/typescript/package.json": '{ "version": "7.1.0" }',
      "node_modules/typescript/index.js": 'exports.version = "7.1.0";',
      "eslint.config.js": `
        import assert from "node:assert";
        import { createRequire } from "node:module";
        import linted from "linted";
        process.on("exit", () => assert.equal(createRequire(import.meta.url)("typescript").version, "7.1.0"));
        export default linted({ format: false });`,
      "web/store.ts": 'import { writable } from "svelte/store";\nexport const count = writable(1);\n',
      "web/A.svelte": '<script lang="ts">\n  import { count } from "./store";\n</script>\n{count}\n',
    },
  });
  expect(lintInOwnProcess(folder)).toEqual({ "A.svelte": ["svelte/require-store-reactive-access:4"], "store.ts": [] });
});
