import fs from "node:fs";
import path from "node:path";
import {
  createProject,
  findings,
  linted,
  preloading,
  read,
  repository,
  temporaryFolder,
  writeFiles,
} from "@linted/testkit";
import { expect, it } from "vitest";

const files = { "README.md": "# A\n\n[The list][missing]\n", "a.toml": "a = 1\n", "A.vue": "" };
const ON_A_TERMINAL = preloading(
  "process.stdin.isTTY = process.stdout.isTTY = true; process.stdin.setRawMode = () => {};",
);

/** A package manager that notes its arguments, and then runs the script. */
function packageManager(name, script) {
  const folder = temporaryFolder();
  writeFiles(folder, { [name]: `#!/bin/sh\necho "$@" > called.txt\n${script}\n` });
  fs.chmodSync(path.join(folder, name), 0o755);
  return { PATH: `${folder}${path.delimiter}${process.env.PATH}` };
}

it("init names the keys that can run, and gives the install command for the others", () => {
  const folder = createProject({ config: false, uses: ["@eslint/markdown", "react"], files });
  const { stdout } = linted(folder, "init --yes", { env: packageManager("npm", "") });
  expect(read(folder, "eslint.config.js")).toContain("linted({ edition: 2, toml: true, markdown: true })");
  expect(stdout).toMatch(/react: true +first run: npm install -D eslint-plugin-react-hooks@7/u);
  expect(stdout).toMatch(/vue: true +first run: npm install -D eslint-plugin-vue@10/u);
  expect(JSON.parse(read(folder, ".vscode/settings.json"))["eslint.validate"]).toEqual(
    expect.arrayContaining(["markdown", "toml"]),
  );
  expect(fs.existsSync(path.join(folder, "called.txt"))).toBe(false);
});

it("init offers to install the peers with the project's package manager", () => {
  const folder = createProject({ config: false, files: { "README.md": files["README.md"], "pnpm-lock.yaml": "" } });
  const env = packageManager(
    "pnpm",
    `mkdir node_modules/@eslint; ln -s "${repository}/node_modules/@eslint/markdown" node_modules/@eslint`,
  );
  linted(folder, "init", { input: "y\n", nodeFlags: ON_A_TERMINAL, env });
  expect(read(folder, "called.txt")).toBe("add -D @eslint/markdown@9\n");
  expect(findings(folder, "README.md --no-suppressions")).toEqual({ "README.md": ["markdown/no-missing-label-refs"] });
});

it("init leaves a key out where the install fails", () => {
  const folder = createProject({ config: false, files: { "README.md": "" } });
  const { stdout } = linted(folder, "init", {
    input: "y\n",
    nodeFlags: ON_A_TERMINAL,
    env: packageManager("npm", "exit 1"),
  });
  expect(stdout).toContain("The install failed");
  expect(linted(folder).status).toBe(0);
});
