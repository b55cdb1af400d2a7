import { spawnSync } from "node:child_process";
import path from "node:path";
import { createProject } from "@linted/testkit";
import { expect, it } from "vitest";

const config = 'linted({ js: ["src/**"], format: false })';
const files = {
  ".gitignore": "/src/out\n",
  "src/a.js": "debugger;\n",
  "src/out/b.js": "debugger;\n",
  "src/lib/src/c.js": "",
};

function faultyFiles(folder: string, subfolder: string, ...flags: string[]) {
  const bin = path.join(folder, "node_modules/eslint/bin/eslint.js");
  const { stdout } = spawnSync(process.execPath, [bin, ".", "--format", "json", ...flags], {
    cwd: path.join(folder, subfolder),
    encoding: "utf8",
  });
  return JSON.parse(stdout)
    .filter(({ errorCount }) => errorCount > 0)
    .map(({ filePath }) => path.relative(folder, filePath));
}

it("is the config file's folder, from any working directory and under --config", () => {
  const folder = createProject({
    config,
    files: { ...files, "other.config.js": `import linted from "linted";\nexport default ${config};\n` },
  });
  expect(faultyFiles(folder, ".")).toEqual(["src/a.js"]);
  expect(faultyFiles(folder, "src")).toEqual(["src/a.js"]);
  expect(faultyFiles(folder, "src", "--config", "../other.config.js")).toEqual(["src/a.js"]);
});

it("is found where the config only re-exports a shared module", () => {
  const shared = {
    "shared/base.js": `import linted from "linted";\nexport default ${config};\n`,
    "eslint.config.js": 'export { default } from "./shared/base.js";\n',
  };
  expect(faultyFiles(createProject({ files: { ...files, ...shared } }), "src")).toEqual(["src/a.js"]);
});

it("follows the root option", () => {
  const nested = Object.fromEntries(Object.entries(files).map(([name, text]) => [`web/${name}`, text]));
  expect(faultyFiles(createProject({ config: 'linted({ root: "web", js: ["src/**"] })', files: nested }), ".")).toEqual(
    ["web/src/a.js"],
  );
});
