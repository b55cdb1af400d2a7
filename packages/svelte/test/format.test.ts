import { createProject, fix, lint } from "@linted/testkit";
import { ESLint } from "eslint";
import fc from "fast-check";
import { compile } from "svelte/compiler";
import { expect, it } from "vitest";

const uses = ["svelte"];

it("formats scripts and markup under one option", async () => {
  const text =
    "<script lang='ts'>\nconst c:string   = \"x\";\nif (c) {\nconsole.log(c);\n}\n</script>\n\n<div  class = 'big'>\n{#if c}\n<p/>{ c }\n{/if}\n</div >";
  const [spaces, tabs] = [
    await fix({ files: { "A.svelte": text }, uses }),
    await fix({
      files: { "A.svelte": text },
      uses,
      config: 'linted({ format: { indent: "tab", quotes: "single", semi: false } })',
    }),
  ];
  const expected =
    '<script lang="ts">\n  const c: string = "x";\n  if (c) {\n    console.log(c);\n  }\n</script>\n\n' +
    '<div class="big">\n  {#if c}\n    <p></p>{c}\n  {/if}\n</div>\n';
  expect(spaces["A.svelte"]).toBe(expected);
  expect(tabs["A.svelte"]).toBe(expected.replaceAll("  ", "\t").replaceAll(";", "").replace('"x"', "'x'"));
});

it("neither reports nor changes white space that renders", async () => {
  const files = {
    "Pre.svelte":
      "<div>\n  <pre>\n one  \n\n\n\n   <b>two  \n</b>\n</pre>\n  <textarea>\n keep  \n</textarea>\n</div>\n",
    "Value.svelte": '<p\n  title="one  \n\n\n\n   two"\n>Hi</p>\n',
    "Styled.svelte": '<p class="whitespace-pre-wrap">one\ntwo</p>\n',
    "Options.svelte": "<svelte:options preserveWhitespace />\n<p>\none  \n</p>\n",
    "Quotes.svelte": "<p class=\"a {Date.now() ? 'b' : 'c'}\">Hi</p>\n",
  };
  expect(await fix({ files, uses })).toEqual(files);
  expect(Object.values(await lint({ files, uses, config: "linted()" })).flat()).toEqual([]);
});

const gap = fc.constantFrom("", " ", "  ", "\n", "  \n", "\n\n\n\t", "\n      ");
const leaf = fc.constantFrom(
  "word",
  "&nbsp;",
  "{ name }",
  "{name+'s'}",
  "{`a  \n\n\n b`}",
  "<br/>",
  "<!-- note  \n -->",
  "<textarea> a  \n\n\n b</textarea>",
);
const attributes = fc.constantFrom(
  "",
  " title='a  \n\n\n b'",
  " id = x\nlang='en'  ",
  " title=\"{name} {'x'}\"",
  " onclick={()=>{name='y'}}",
);
const WRAPPERS = ["span", "b", "div", "pre", "if"];

const { fragment } = fc.letrec<{ fragment: string; wrapped: string }>((tie) => ({
  fragment: fc
    .array(fc.tuple(gap, fc.oneof({ maxDepth: 3 }, leaf, tie("wrapped")), gap), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.flat().join("")),
  wrapped: fc
    .tuple(fc.constantFrom(...WRAPPERS), attributes, tie("fragment"))
    .map(([tag, more, inner]) => (tag === "if" ? `{#if  name }${inner}{/if }` : `<${tag}${more}>${inner}</${tag}>`)),
}));

/** What a browser shows: the server's HTML, with white space collapsed outside of tags, `pre` and `textarea`. */
function shown(component: string) {
  let html = "";
  const renderer = { push: (part: string) => (html += part) };
  const body = compile(component, { generate: "server", name: "Sample" })
    .js.code.replaceAll(/^import .*$/gmu, "")
    .replace("export default", "return");
  const helpers = { escape: String, stringify: String, attr: (name: string, value: string) => ` ${name}="${value}"` };
  Reflect.construct(Function, ["$", body])(helpers)(renderer);
  let depth = 0;
  return html
    .split(/(<[^>]*>)/u)
    .map((part) => {
      if (/^<\/?(?:pre|textarea)/u.test(part)) depth += part.startsWith("</") ? -1 : 1;
      return depth > 0 || part.startsWith("<") ? part : part.replaceAll(/\s+/gu, " ");
    })
    .join("");
}

it("keeps what any component shows, and settles in one run", async () => {
  const eslint = new ESLint({ cwd: createProject({ files: {}, uses, config: "linted()" }), fix: true });
  const fixed = async (text: string) => (await eslint.lintText(text, { filePath: "A.svelte" }))[0]?.output ?? text;
  await fc.assert(
    fc.asyncProperty(fragment, async (markup) => {
      const before = `<script>\nlet name   = $state('x')\n</script>\n${markup}`;
      const after = await fixed(before);
      expect(after).toContain('\n  let name = $state("x");\n');
      expect(shown(after)).toBe(shown(before));
      expect(await fixed(after)).toBe(after);
    }),
    { seed: 11, numRuns: 25 },
  );
});
