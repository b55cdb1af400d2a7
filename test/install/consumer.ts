import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { type Files, repository, writeFiles } from "../../tools/testkit/src/index.js";

export const FLOATING = "@typescript-eslint/no-floating-promises";
export const floating = "export function save(): Promise<void> {\n  return Promise.resolve();\n}\n\nsave();\n";

/** A faulty file of each language, with the rule that it breaks. */
export const FAULTS = {
  js: { file: "a.js", rule: "no-debugger", text: "debugger;\n" },
  ts: { file: "b.ts", rule: FLOATING, text: floating },
  svelte: { file: "C.svelte", rule: FLOATING, text: '<script lang="ts">\n  Promise.resolve();\n</script>\n' },
  html: { file: "d.html", rule: "@html-eslint/require-img-alt", text: '<img src="a.png">\n' },
  css: { file: "e.css", rule: "css/no-empty-blocks", text: "a{}" },
  jest: {
    file: "f.test.ts",
    rule: "jest/no-focused-tests",
    text: 'it.only("adds", () => {\n  expect(1).toBe(1);\n});\n',
  },
  json: { file: "g.json", rule: "jsonc/no-dupe-keys", text: '{ "a": 1, "a": 2 }\n' },
  yml: { file: "h.yml", rule: "yml/indent", text: "a:\n      b: 1\n" },
};

export const faultyFiles = Object.fromEntries(Object.values(FAULTS).map(({ file, text }) => [file, text]));
export const allFaults = Object.fromEntries(
  Object.values(FAULTS).map(({ file, rule }) => [file, expect.arrayContaining([rule])]),
);

/** Our packages as `file:` specifiers. The registry must never be asked for them. */
export const tarballs: Record<string, string> = Object.fromEntries(
  fs.readdirSync(path.join(repository, "packages")).map((folder) => {
    const { name, version } = JSON.parse(
      fs.readFileSync(path.join(repository, "packages", folder, "package.json"), "utf8"),
    );
    return [
      name,
      `file:${path.join(repository, "tarballs", `${name.replace("@", "").replace("/", "-")}-${version}.tgz`)}`,
    ];
  }),
);

const { packageManager } = JSON.parse(fs.readFileSync(path.join(repository, "package.json"), "utf8"));

// What `npm run` exports would point the consumer's tools back at this repository.
const environment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(?:npm_(?!config_(?:registry|cafile|cache)$)|NODE_(?:PATH|ENV)$|INIT_CWD$)/u.test(key),
  ),
);

/** A project outside the checkout, with the means to install into it and to run its tools. */
export class Consumer {
  public readonly folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "linted-consumer-")));

  public write(files: Files) {
    writeFiles(this.folder, files);
  }

  public run(command: string, words: string[], subfolder = ".") {
    const options = {
      cwd: path.join(this.folder, subfolder),
      env: { ...environment, NO_COLOR: "1" },
      maxBuffer: 2 ** 28,
    };
    const { status, stdout, stderr } = spawnSync(command, words, { ...options, encoding: "utf8" });
    return { status, stdout, output: stdout + stderr };
  }

  public bin(name: string) {
    return path.join(this.folder, "node_modules", ".bin", name);
  }

  /** Installs packages given as `name` or `name@range`, and gives what the package manager printed. */
  public install(manager: "npm" | "pnpm", packages: string[], flags: string[] = []) {
    const devDependencies = Object.fromEntries(
      packages.map((spec) => {
        const [name, range] = spec.split(/(?<=^[^@]+|^@[^@]+)@/u);
        return [name, range ?? tarballs[name] ?? "latest"];
      }),
    );
    const overrides = Object.fromEntries(Object.entries(tarballs).filter(([name]) => name !== "linted"));
    const pinned = manager === "npm" ? { overrides } : { pnpm: { overrides } };
    this.write({
      "package.json": `${JSON.stringify({ private: true, type: "module", devDependencies, ...pinned }, undefined, 2)}\n`,
    });
    // pnpm checks typescript-eslint's peer range against the project's compiler too, and warns of 7.
    const peers = packages.includes("typescript@7") ? "--no-strict-peer-dependencies" : "--strict-peer-dependencies";
    // With --prefer-offline, npm fails on a range that its cached list of versions is too old for. pnpm asks again.
    const { status, output } =
      manager === "npm"
        ? this.run("npm", ["install", "--no-audit", "--no-fund", ...flags])
        : this.run("npx", [
            "--yes",
            packageManager,
            "install",
            "--no-frozen-lockfile",
            "--prefer-offline",
            "--config.hoist=false",
            peers,
            ...flags,
          ]);
    if (status !== 0) throw new Error(output);
    return output;
  }

  /** The rules that each file breaks, as `eslint` or `linted` reports them. */
  public lint(words: string[] = ["."], { command = [this.bin("eslint")], subfolder = "." } = {}) {
    const { status, stdout, output } = this.run(
      command[0],
      [...command.slice(1), "--format", "json", ...words],
      subfolder,
    );
    if (status !== 0 && status !== 1) throw new Error(output);
    return Object.fromEntries(
      JSON.parse(stdout).map(({ filePath, messages }) => [
        path.relative(this.folder, filePath),
        messages.map(({ ruleId, message }) => ruleId ?? message),
      ]),
    );
  }

  public remove() {
    fs.rmSync(this.folder, { recursive: true, force: true });
  }
}

/** A consumer that lasts for one test. */
export function consumer() {
  const created = new Consumer();
  onTestFinished(() => {
    created.remove();
  });
  return created;
}

export function configOf(expression: string, imports = 'import linted from "linted";') {
  return `${imports}\n\nexport default ${expression};\n`;
}
