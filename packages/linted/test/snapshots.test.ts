import fs from "node:fs";
import path from "node:path";
import { createProject, repository } from "@linted/testkit";
import { ESLint } from "eslint";
import { expect, it } from "vitest";

it.each([
  ["js", "a.js"],
  ["ts", "a.ts"],
  ["svelte", "A.svelte"],
  ["html", "a.html"],
  ["css", "a.css"],
  ["jest", "a.test.ts"],
  ["jsonc", "a.jsonc"],
  ["json", "a.json"],
  ["yml", "a.yml"],
])("the resolved rules of %s", async (scope, file) => {
  const cwd = createProject({ config: "linted()", uses: ["svelte"], files: {} });
  const { rules } = await new ESLint({ cwd }).calculateConfigForFile(file);
  const lines = Object.entries(rules).filter(([, [severity]]) => severity > 0).map(([ruleId, entry]) => `${ruleId} ${JSON.stringify(entry)}\n`);
  await expect(lines.sort().join("").replaceAll(cwd, "<root>")).toMatchFileSnapshot(`snapshots/${scope}.txt`);
});

it("the public exports, types included", async () => {
  const packages = path.join(repository, "packages");
  const listed = await Promise.all(fs.readdirSync(packages).map(async (name) => {
    const dist = path.join(packages, name, "dist");
    const text = fs.readFileSync(path.join(dist, "index.d.ts"), "utf8");
    const types = [...text.matchAll(/\btype (?:\{(?<many>[^}]*)\}|(?<one>\w+)(?! as))/gu)].flatMap(([, many, one]) => (many ?? one).split(","));
    const names = [...Object.keys(await import(path.join(dist, "index.js"))), ...types.map(type => `type ${type.trim()}`)];
    return `${name}\n${names.sort().map(exported => `  ${exported}\n`).join("")}`;
  }));
  await expect(listed.join("")).toMatchFileSnapshot("snapshots/exports.txt");
});
