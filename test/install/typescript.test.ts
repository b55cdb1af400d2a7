import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { configOf, type Consumer, consumer, FAULTS, FLOATING, floating } from "./consumer.js";

/** So long a statement that the nesting check parses it, before anything else has asked for the compiler. */
const LONG_SUM = `export const sum = (a: number): number => a${" + a".repeat(250)};\n`;
const OTHER_LINTER = /eslint|oxlint|^globals$/u;

function underBothCommands(project: Consumer) {
  return ["linted", "eslint"].map((tool) => project.lint(["."], { command: [project.bin(tool)] }));
}

/** Copies the starter that `npm create vite` writes, and gives the packages that it needs. */
function copyViteStarter(project: Consumer) {
  const source = consumer();
  source.install("npm", ["create-vite"]);
  const template = path.join(source.folder, "node_modules/create-vite/template-react-ts");
  fs.cpSync(template, project.folder, { recursive: true });
  fs.renameSync(path.join(project.folder, "_gitignore"), path.join(project.folder, ".gitignore"));
  const { dependencies, devDependencies } = JSON.parse(fs.readFileSync(path.join(template, "package.json"), "utf8"));
  return Object.entries<string>({ ...dependencies, ...devDependencies, typescript: "7" })
    .filter(([name]) => !OTHER_LINTER.test(name))
    .map(([name, range]) => `${name}@${range}`);
}

describe.each(["npm", "pnpm"] as const)("under %s", (manager) => {
  it.each(["4.9", "5.1"])("uses its own compiler beside TypeScript %s", (version) => {
    const project = consumer();
    project.install(manager, ["eslint", "linted", "svelte", `typescript@${version}`]);
    const faults = [FAULTS.ts, FAULTS.svelte, FAULTS.jest];
    project.write({
      "eslint.config.js": configOf("linted()"),
      "tsconfig.json": '{ "compilerOptions": { "strict": true, "target": "es2020", "moduleResolution": "node" } }\n',
      "a.ts": LONG_SUM,
      ...Object.fromEntries(faults.map(({ file, text }) => [file, text])),
    });
    const expected = Object.fromEntries(faults.map(({ file, rule }) => [file, expect.arrayContaining([rule])]));
    for (const found of underBothCommands(project)) expect(found).toMatchObject({ ...expected, "a.ts": [] });
    expect(project.run(project.bin("tsc"), ["--version"]).stdout).toContain(`Version ${version}.`);
  });

  it("lints Vite's React starter beside TypeScript 7", () => {
    const project = consumer();
    project.install(manager, ["eslint", "linted", ...copyViteStarter(project)]);
    project.write({ "eslint.config.js": configOf("linted()"), "src/save.ts": floating });
    const [command, plain] = underBothCommands(project);
    expect(plain["src/save.ts"]).toEqual([FLOATING]);
    expect(plain["src/App.tsx"]).toContain("@stylistic/semi");
    expect(
      Object.values(plain)
        .flat()
        .filter((found) => String(found).includes(" ")),
    ).toEqual([]);
    expect(command).toEqual(plain);
  });
});

it("names the cure when another config has bound typescript-eslint to a compiler that is too old", () => {
  const project = consumer();
  project.install("npm", ["eslint", "@linted/ts", "typescript-eslint", "typescript@5.1"]);
  const imports = 'import ts from "@linted/ts";\nimport tseslint from "typescript-eslint";';
  const config = configOf("[...tseslint.configs.recommended, ...ts()]", imports);
  project.write({ "eslint.config.js": config, "a.ts": floating });
  expect(project.run(project.bin("eslint"), ["a.ts"])).toMatchObject({
    status: 2,
    output: expect.stringMatching(/TypeScript 5\.1.*Install TypeScript 5\.4/u),
  });
});
