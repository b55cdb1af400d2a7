import fs from "node:fs";
import path from "node:path";
import { createProject, repository } from "@linted/testkit";
import { ESLint } from "eslint";
import { expect, it } from "vitest";

const SAMPLES = [
  ["js", "a.js"],
  ["ts", "a.ts"],
  ["svelte", "A.svelte"],
  ["html", "a.html"],
  ["css", "a.css"],
  ["jest", "a.test.ts"],
  ["jsonc", "a.jsonc"],
  ["json", "a.json"],
  ["yml", "a.yml"],
];

const STRICTEST = 'linted({ presets: ["strictest"] })';

/** Gives a file's rules that are on, one a line. */
function resolverFor(config: string) {
  const cwd = createProject({ config, uses: ["svelte"], files: {} });
  const eslint = new ESLint({ cwd });
  return async (file: string) => {
    const { rules } = await eslint.calculateConfigForFile(file);
    const on = Object.entries(rules).filter(([, [severity]]) => severity > 0);
    return on.map(([ruleId, entry]) => `${ruleId} ${JSON.stringify(entry)}\n`.replaceAll(cwd, "<root>")).sort();
  };
}

it.each(SAMPLES)("the resolved rules of %s, with the strictest preset", async (scope, file) => {
  const lines = await resolverFor(STRICTEST)(file);
  await expect(lines.join("")).toMatchFileSnapshot(`snapshots/${scope}.txt`);
});

it("the defaults only leave rules out of those", async () => {
  const resolvers = [resolverFor(STRICTEST), resolverFor("linted()")];
  const listed = await Promise.all(
    [...SAMPLES.map(([, file]) => file), "test/a.ts"].map(async (file) => {
      const [all, defaults] = await Promise.all(resolvers.map((resolve) => resolve(file)));
      expect(all).toEqual(expect.arrayContaining(defaults));
      const leftOut = all.filter((line) => !defaults.includes(line)).map((line) => `  ${line.split(" ")[0]}\n`);
      return `${file}\n${leftOut.join("")}`;
    }),
  );
  await expect(listed.join("")).toMatchFileSnapshot("snapshots/strictest-only.txt");
});

it("a rule of the strictest preset has the same options when it is named", async () => {
  const config = 'linted({ rules: { "@typescript-eslint/no-unnecessary-condition": "error" } })';
  const named = await resolverFor(config)("a.ts");
  const line = named.find((each) => each.includes("/no-unnecessary-condition "));
  expect(await resolverFor(STRICTEST)("a.ts")).toContain(line);
});

it("the public exports, types included", async () => {
  const packages = path.join(repository, "packages");
  const listed = await Promise.all(
    fs.readdirSync(packages).map(async (name) => {
      const dist = path.join(packages, name, "dist");
      const text = fs.readFileSync(path.join(dist, "index.d.ts"), "utf8");
      const types = [...text.matchAll(/\btype (?:\{(?<many>[^}]*)\}|(?<one>\w+)(?! as))/gu)].flatMap(([, many, one]) =>
        (many ?? one).split(",").filter((type) => type.trim() !== ""),
      );
      const names = [
        ...Object.keys(await import(path.join(dist, "index.js"))),
        ...types.map((type) => `type ${type.trim()}`),
      ];
      return `${name}\n${names
        .sort()
        .map((exported) => `  ${exported}\n`)
        .join("")}`;
    }),
  );
  await expect(listed.join("")).toMatchFileSnapshot("snapshots/exports.txt");
});
