import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import { expect, it } from "vitest";
import { packageFolders } from "../scripts/workspace.js";
import { createProject, messagesIn, repository } from "../tools/testkit/src/index.js";

const read = (page: string) => fs.readFileSync(path.join(repository, page), "utf8");
const pages = [
  "README.md",
  "ARCHITECTURE.md",
  ...fs
    .readdirSync(path.join(repository, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...packageFolders.map((folder) => `${folder}/README.md`),
];
const configsIn = (page: string) =>
  [...read(page).matchAll(/^```js\n(?<code>[^]*?)^```/gmu)]
    .map(([, code]) => code)
    .filter((code) => code.includes("export default"));

const uses = [
  ...packageFolders.map((folder) => folder.replace("packages", "@linted")),
  "@eslint-react/eslint-plugin",
  "@eslint/markdown",
  "eslint-plugin-jsx-a11y-x",
  "eslint-plugin-react-hooks",
  "eslint-plugin-astro",
  "eslint-plugin-better-tailwindcss",
  "eslint-plugin-jsdoc",
  "eslint-plugin-project-structure",
  "eslint-plugin-vue",
  "vue-eslint-parser",
  "eslint-plugin-sonarjs",
  "svelte",
  "tailwindcss",
];
const samples = ["js", "ts", "test.js", "svelte", "html", "css", "json", "yml"].flatMap((type) => [
  `src/a.${type}`,
  `app/a.${type}`,
]);
const files = {
  ...Object.fromEntries(samples.map((name) => [name, name.endsWith("json") ? "{}\n" : ""])),
  "macros/a.gs": "",
  // Nuxt generates this.
  ".nuxt/eslint.config.mjs": "export default async () => [{ rules: {} }];\n",
};

it.each(pages.flatMap((page) => configsIn(page).map((code, index) => [page, index + 1, code])))(
  "%s: config %i loads and lints",
  async (_page, _index, code) => {
    const found = await messagesIn(createProject({ uses, files: { ...files, "eslint.config.js": code } }));
    expect(Object.keys(found).filter((name) => name in files)).not.toEqual([]);
    expect(
      Object.values(found)
        .flat()
        .filter(({ fatal }) => fatal),
    ).toEqual([]);
  },
);

it("the worked example of precedence is right", async () => {
  const rows = [
    ...read("docs/scopes.md").matchAll(/^\| `(?<file>[^`]+)` \| (?<scope>\w+) \| (?<severity>\w+) \|/gmu),
  ].map(([, ...cells]) => cells);
  const eslint = new ESLint({
    cwd: createProject({ uses, files: { "eslint.config.js": configsIn("docs/scopes.md")[0] } }),
  });
  const resolved = await Promise.all(
    rows.map(async ([file]) => {
      const config = await eslint.calculateConfigForFile(file);
      return [
        file,
        config?.processor.meta.name.replace("linted/", "") ?? "none",
        ["off", "warn", "error"][config?.rules["no-console"]?.[0] ?? 0],
      ];
    }),
  );
  expect(rows).toHaveLength(7);
  expect(resolved).toEqual(rows);
});

it.each(pages)("%s links to files that exist", (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:)(?<target>[^)#]+)/gu)].map(([, target]) => target);
  expect(targets.filter((target) => !fs.existsSync(path.join(repository, path.dirname(page), target)))).toEqual([]);
});
