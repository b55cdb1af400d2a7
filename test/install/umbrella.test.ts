import { describe, expect, it } from "vitest";
import { allFaults, configOf, consumer, FAULTS, faultyFiles, FLOATING, floating, tarballs } from "./consumer.js";

const LARGEST_INSTALL_MB = 115;

describe.each(["npm", "pnpm"] as const)("under %s", (manager) => {
  it("lints every language with only eslint beside it, and no warning", () => {
    const project = consumer();
    expect(project.install(manager, ["eslint", "linted"])).not.toMatch(/warn.*peer|unmet|ERESOLVE|EBADENGINE/iu);
    project.write({ "eslint.config.js": configOf("linted()"), ...faultyFiles });
    const expected = { ...allFaults, [FAULTS.svelte.file]: [expect.stringMatching(/install/iu)] };
    expect(project.lint()).toMatchObject(expected);
    expect(project.lint([], { command: [project.bin("linted")] })).toMatchObject(expected);
  });

  it("names the command that installs a preset's plugin, and then runs the preset", () => {
    const project = consumer();
    project.install(manager, ["eslint", "linted", "typescript@7"]);
    project.write({
      "eslint.config.js": configOf('linted({ presets: ["ai"] })'),
      "a.ts": "export const pick = (a: boolean): number => (a ? 1 : 1);\n",
    });
    expect(project.run(project.bin("linted"), [])).toMatchObject({
      status: 2,
      output: expect.stringMatching(`${manager} \\w+ -D eslint-plugin-sonarjs@4`),
    });
    project.install(manager, ["eslint", "linted", "typescript@7", "eslint-plugin-sonarjs@4"]);
    expect(project.lint(["a.ts"])).toEqual({ "a.ts": ["sonarjs/no-all-duplicated-branches"] });
  });

  it.each(["5", "6", "7"])("works beside TypeScript %s, and leaves it the project's compiler", (major) => {
    const project = consumer();
    project.install(manager, ["eslint", "linted", "svelte", `typescript@${major}`]);
    project.write({ "eslint.config.js": configOf("linted()"), "tsconfig.json": "{}\n", ...faultyFiles });
    expect(project.lint()).toMatchObject(allFaults);
    expect(project.lint([], { command: [project.bin("linted")] })).toMatchObject(allFaults);
    expect(project.run(project.bin("tsc"), ["--version"]).stdout).toContain(`Version ${major}.`);
  });
});

it("stays within its size without the native engine, and lints all the same", () => {
  const project = consumer();
  project.install("npm", ["eslint", "linted"], ["--omit=optional"]);
  const megabytes = Number.parseInt(project.run("du", ["-sk", "node_modules"]).stdout, 10) / 1024;
  console.info(`The umbrella with ESLint takes ${megabytes.toFixed(1)} MB.`);
  expect(megabytes).toBeLessThanOrEqual(LARGEST_INSTALL_MB);
  project.write({ "a.ts": floating });
  expect(project.lint([], { command: [project.bin("linted")] })["a.ts"]).toEqual([FLOATING]);
});

it.each([
  ["eslint@9.39", "node@20.19.0"],
  ["eslint@10", "node@24"],
])("runs with %s on %s", (eslint, node) => {
  const project = consumer();
  project.install("npm", [eslint, node, "linted", "svelte"]);
  project.write({ "eslint.config.js": configOf("linted()"), ...faultyFiles });
  expect(project.run(project.bin("node"), ["--version"]).stdout).toContain(node.replace("node@", "v"));
  for (const tool of ["eslint", "linted"]) {
    expect(project.lint(["."], { command: [project.bin("node"), project.bin(tool)] })).toMatchObject(allFaults);
  }
});

it("installs from all the tarballs beside the newest browser mode of Vitest", () => {
  const project = consumer();
  project.install("npm", ["vitest@4", "@vitest/browser-playwright@4"], ["--ignore-scripts"]);
  const flags = ["--save-dev", "--dry-run"];
  project.run("npm", ["pkg", "delete", "overrides"]);
  const { status, output } = project.run("npm", ["install", ...flags, ...Object.values(tarballs)]);
  expect(status, output).toBe(0);
});
