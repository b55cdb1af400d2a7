import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { isOurs, manifestIn, packageFolders, repository } from "../scripts/workspace.js";

const BUILT_ON = {
  cli: ["init"],
  ts: ["js"],
  svelte: ["js", "ts"],
  jest: ["js", "ts"],
  react: ["js", "ts"],
  vue: ["js", "ts"],
  astro: ["js", "ts"],
};
const SPECIFIER =
  /(?:^(?:import|export) [^;]*?from |\bimport\(|\(import\.meta\.url, )"(?<name>(?:@[\w-]+\/)?[\w:-]+)[\w./-]*"/gmu;

const JOBS = [
  "decisions",
  "exemptions",
  "files",
  "index",
  "internal",
  "layers",
  "parser",
  "plugin",
  "presets",
  "rule-options",
  "rules",
  "safeguards",
  "scope",

  "upstream",
];
const OWN_JOBS = {
  jest: ["playwright"],
  json: ["manifest"],
  markdown: ["site"],
  ts: ["compiler", "programs", "survey"],
  yml: ["workflow"],
};

describe.each(packageFolders)("%s", (folder) => {
  const { name, dependencies = {}, optionalDependencies, peerDependencies, peerDependenciesMeta } = manifestIn(folder);
  const dist = path.join(repository, folder, "dist");

  it("declares all that it loads", () => {
    const built = fs.readdirSync(dist, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".js"));
    const loaded = built.flatMap((file) =>
      [...fs.readFileSync(path.join(dist, file), "utf8").matchAll(SPECIFIER)].map(([, specifier]) => specifier),
    );
    const declared = { ...dependencies, ...optionalDependencies, ...peerDependencies, ...peerDependenciesMeta };
    expect(loaded).not.toEqual([]);
    expect(loaded.filter((specifier) => !isBuiltin(specifier) && !(specifier in declared))).toEqual([]);
  });

  it.runIf(fs.existsSync(path.join(dist, "scope.js")) && name !== "@linted/core")(
    "has the shape of a language package",
    () => {
      const jobs = fs.readdirSync(path.join(repository, folder, "src")).map((entry) => entry.split(".")[0]);
      expect([...JOBS, ...(OWN_JOBS[path.basename(folder)] ?? [])]).toEqual(expect.arrayContaining(jobs));
      expect(jobs).toEqual(expect.arrayContaining(["index", "scope", "decisions"]));
    },
  );

  it.skipIf(name === "linted" || name === "@linted/core")(
    "depends on core and on what it builds on, and nothing else of ours",
    () => {
      const allowed = ["core", ...(BUILT_ON[path.basename(folder)] ?? [])].map((other) => `@linted/${other}`);
      expect(Object.keys(dependencies).filter((other) => isOurs(other) && !allowed.includes(other))).toEqual([]);
    },
  );
});
