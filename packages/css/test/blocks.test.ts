import { createProject, fix, lint, messagesIn } from "@linted/testkit";
import { describe, expect, it } from "vitest";

const uses = ["svelte", "vue", "eslint-plugin-vue", "vue-eslint-parser", "astro", "eslint-plugin-astro"];
const configWith = (keys: string) => `linted({ typeAware: false, vue: true, astro: true, format: false, ${keys} })`;
const config = configWith("edition: 2");

const MARKUP = { svelte: "<p>Tè</p>", astro: "<p>Tè</p>", vue: "<template><p>Tè</p></template>" };

describe.each(["svelte", "astro", "vue"] as const)("in %s", (extension) => {
  const component = (attributes: string, code: string) =>
    `${MARKUP[extension]}\n<style${attributes}>\n${code}\n</style>\n`;
  const files = {
    [`PlainTea.${extension}`]: component("", "p { colr: red; }"),
    [`SassTea.${extension}`]: component(' lang="scss"', "$a: 0; // It's Sass.\np { &-b { colr: $a; } }"),
    [`LessTea.${extension}`]: component(" lang='less'", "@a: 0;\np { .m(); colr: @a; }"),
    [`StylusTea.${extension}`]: component(' lang="stylus"', "p\n  colr red"),
  };

  it("finds faults at their places, in CSS, SCSS and Less", async () => {
    const found = await messagesIn(createProject({ config, uses, files }));
    const places = Object.keys(files).map((name) =>
      found[name]?.map(({ ruleId, line, column }) => `${ruleId}:${line}:${column}`),
    );
    expect(places).toEqual([...["3:5", "4:11", "4:11"].map((place) => [`css/no-invalid-properties:${place}`]), []]);
  });

  it("adds nothing to edition 1, or where the css scope is off", async () => {
    const findings = async (keys: string) =>
      Object.values(await lint({ config: configWith(keys), uses, files })).flat();
    expect(await findings("")).toEqual(extension === "vue" ? ["css/no-invalid-properties:3"] : []);
    expect(await findings("edition: 2, css: false")).toEqual([]);
  });

  it("takes only the framework's own selectors, and follows addresses from the component", async () => {
    const code = ":global(a) b, :global b { top: 0; }\n:deep(a) { background: url(./a.png), url(./gone.png); }";
    const name = `src/MyTea.${extension}`;
    const found = await lint({ config, uses, files: { [name]: component("", code), "src/a.png": "" } });
    const ofOthers = extension === "vue" ? [] : ["linted-css/no-unknown-pseudos:4"];
    expect(found[name]).toEqual([...ofOthers, "linted-css/no-missing-files:4"]);
  });

  it("prints a block as far as it compiles to the same", async () => {
    const name = `MyTea.${extension}`;
    const spec = { uses, files: { [name]: component(' lang="scss"', "$id: #FAB;\np{top:0}") } };
    const fixed = await fix({ ...spec, config: config.replace("format: false", 'format: "prettier"') });
    expect(fixed[name]).toMatch(/\$id: #FAB;\n *p \{\n +top: 0;/u);
  });
});

it("takes no text in a Svelte component for a block, and heeds the markup's directives", async () => {
  const wrong = "<style>a { colr: red; }</style>";
  const files = {
    "Text.svelte": `<script>\n  console.log("${wrong}");\n</script>\n<!-- ${wrong} -->\n<pre>{\`\n${wrong}\`}</pre>\n`,
    "Head.svelte": `<svelte:head>${wrong}</svelte:head>\n`,
    "Off.svelte": `<!-- eslint-disable-next-line css/no-invalid-properties -->\n${wrong}\n`,
    "Broken.svelte": '<p>Tea</p>\n<style lang="scss">\na { color red; }\n</style>\n',
  };
  expect(await lint({ config, uses, files })).toEqual({
    "Text.svelte": [],
    "Head.svelte": ["css/no-invalid-properties:1"],
    "Off.svelte": [],
    "Broken.svelte": ["Parsing error: Unknown word color"],
  });
});
