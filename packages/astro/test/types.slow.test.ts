import { spawnSync } from "node:child_process";
import path from "node:path";
import { createProject, messagesIn, repository, summarize } from "@linted/testkit";
import type { ESLint } from "eslint";
import { expect, it } from "vitest";
import { component, site, uses } from "./site.js";

const FLOATING = "@typescript-eslint/no-floating-promises";
const NEEDLESS = "@typescript-eslint/no-unnecessary-condition";
const SAVE = 'import { save } from "./save";';
const config = `linted({ astro: true, format: false, rules: { "${NEEDLESS}": "error" } })`;

/** The findings of the files, on which both commands must agree. */
async function underBothCommands(files: Record<string, string>) {
  const folder = createProject({ files: { ...site, ...files }, config, uses });
  const bin = path.join(repository, "packages/linted/dist/bin.js");
  const { stdout, stderr } = spawnSync(process.execPath, [bin, "--format", "json"], { cwd: folder, encoding: "utf8" });
  expect(stderr).not.toContain("tsgolint");
  const results = JSON.parse(stdout) as ESLint.LintResult[];
  const ofCommand = (name: string) => results.find(({ filePath }) => filePath === path.join(folder, name))?.messages;
  const ofESLint = await messagesIn(folder);
  return Object.fromEntries(
    Object.keys(files).map((name) => {
      const findings = ofESLint[name].map(summarize);
      expect(ofCommand(name)?.map(summarize) ?? [], name).toEqual(findings);
      return [name, findings];
    }),
  );
}

it("runs type-aware rules on the front matter and the template, and knows Astro's conventions", async () => {
  expect(
    await underBothCommands({
      "src/save.ts": "export const save = (): Promise<void> => Promise.resolve();\n",
      "src/Card.astro": component(
        `${SAVE}\nexport interface Props { title: string }\nconst { title } = Astro.props;\nsave();`,
        '<!-- é -->\n<br>\n<p {title} class=a>{title ?? "Tea"}</p>',
      ),
      "src/A.astro": component(
        "interface Props { size?: number }\nconst { size } = Astro.props as Props;",
        "{size ?? 1}",
      ),
      "src/B.astro": component("interface Props { size: number }\nconst { size } = Astro.props;", "{size ?? 1}"),
      "src/Unread.astro": component("interface Props { size: number }"),
      "src/[slug].astro": component(
        `import Card from "./Card.astro";\n${SAVE}\nexport function getStaticPaths() { return []; }\n` +
          'const { tags } = Astro.props;\nif (!Astro.params.slug) return Astro.redirect("/");\nawait save();',
        "<Fragment><Card client:load a.b title={Astro.params.slug} />{tags.map(tag => <i>{tag.name}</i>)}</Fragment>",
      ),
      "src/List.astro": component("", "{[1].map(size => <i>{size}</i><b />)}"),
      "src/Script.astro": component(
        `${SAVE}\n// eslint-disable-next-line ${FLOATING}\nsave();\nsave();`,
        `<script>\n${SAVE}\nawait save().then(() => document.title.length);\ndebugger;\n</script>`,
      ),
      "src/index.ts":
        'import Card, { type Props } from "./Card.astro";\n\nexport const parts = { card: Card };\n' +
        'export const titleOf = ({ title }: Props): string => title ?? "";\n',
      "stray/Page.astro": component('import { save } from "../src/save";\nsave();'),
    }),
  ).toEqual({
    "src/save.ts": [],
    "src/Card.astro": [`${FLOATING}:5`, `${NEEDLESS}:9`],
    "src/A.astro": [],
    "src/B.astro": [`${NEEDLESS}:5`],
    "src/Unread.astro": [],
    "src/[slug].astro": [],
    "src/List.astro": [],
    "src/Script.astro": [`${FLOATING}:5`, "no-debugger:10"],
    "src/index.ts": [`${NEEDLESS}:4`],
    "stray/Page.astro": [`${FLOATING}:3`],
  });
});

it("says nothing of `any` until the types of the content are generated", async () => {
  const code = 'import { getCollection } from "astro:content";\nexport const posts = await getCollection("blog");';
  const files = {
    "src/content.config.ts": "export const collections = {};\n",
    "src/posts.ts": code,
    "src/a.astro": component(code),
  };
  expect(Object.values(await underBothCommands(files)).flat()).toEqual([]);
});

it("gives a component that the compiler cannot handle one finding, and spares the others", async () => {
  expect(
    await underBothCommands({
      "src/Crowded.astro": component("const a = 1;", "<p>{a}</p>\n".repeat(2000)),
      "src/Garbled.astro": "{a && <slot/></template>",
      "src/Page.astro": component('import Crowded from "./Crowded.astro";\nPromise.resolve();', "<Crowded />"),
      "src/unrelated.ts": "Promise.resolve();\n",
    }),
  ).toEqual({
    "src/Crowded.astro": [expect.stringContaining("side by side")],
    "src/Garbled.astro": [expect.stringContaining("Astro's compiler cannot read this component")],
    "src/Page.astro": [`${FLOATING}:3`],
    "src/unrelated.ts": [`${FLOATING}:1`],
  });
});
