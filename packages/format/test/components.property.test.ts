import path from "node:path";
import { pathToFileURL } from "node:url";
import { createProject, fix } from "@linted/testkit";
import fc from "fast-check";
import { compile } from "svelte/compiler";
import { expect, it } from "vitest";
import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";

const config = `linted({ format: "prettier", typeAware: false, vue: true })`;
const PROPS = { plan: "fixed price", teas: [{ tea_name: "Sencha", id: 1 }, { id: 2 }] };
const SETTINGS = { ".prettierrc": '{ "printWidth": 50, "plugins": ["prettier-plugin-tailwindcss"] }' };

const space = fc.constantFrom("", "", " ", "   ", "\n", "\n    ");
const word = fc.constantFrom("tea", "2.50", "a-rather-long-word-for-one-line", "&nbsp;", ",");
const text = fc.array(fc.tuple(word, space), { minLength: 1, maxLength: 4 }).map((parts) => parts.flat().join(""));
const expression = fc.constantFrom("plan", "(1+2)*3", "teas.length>1&&(plan&&'a   b')", "plan==='fixed price'?1:2");
const pattern = fc.constantFrom("{tea_name:name}", "{tea_name:name='none'}", "{id:name=-1}", "{name='none'}");
const CLASSES = "plan==='fixed price'?'hot':'cold'";

interface Syntax {
  shown: (code: string) => string;
  each: (context: string, inside: string) => string;
  classes: string;
}

/** Only a `<u>` or a `<pre>` keeps its white space. */
function markupIn({ shown, each, classes }: Syntax) {
  return fc.letrec<{ node: string; flow: string }>((tie) => ({
    flow: fc.array(fc.tuple(space, tie("node")), { maxLength: 4 }).map((parts) => parts.flat().join("")),
    node: fc.oneof(
      { maxDepth: 3 },
      text,
      expression.map(shown),
      fc.constant("<!-- Why. -->"),
      text.map((inside) => `<u style="white-space: pre-wrap">${inside}</u>`),
      text.map((inside) => `<pre>${inside}</pre>`),
      tie("flow").map((inside) => `<b   ${classes}>${inside}</b>`),
      tie("flow").map((inside) => `<div>${inside}</div>`),
      fc.tuple(pattern, tie("flow")).map(([context, inside]) => each(context, shown("name") + inside)),
    ),
  })).flow;
}

/** What a browser shows, and the tags. */
function visible(html: string) {
  const pieces = html.replaceAll(/<!--.*?-->/gu, "").split(/(?<=<u [^>]*>|<pre>)([^<]*)/u);
  const collapse = (piece: string) => piece.replaceAll(/[ \n]+/gu, " ").replaceAll(/ ?(<\/?(?:div|pre)>) ?/gu, "$1");
  return pieces.map((piece, index) => (index % 2 === 1 ? piece : collapse(piece).replaceAll(/;?"/gu, "")));
}

async function printed(type: string, components: string[]) {
  const files = Object.fromEntries(components.map((component, index) => [`A${index}.${type}`, component]));
  const fixed = await fix({
    config,
    uses: ["svelte", "tailwindcss", "eslint-plugin-vue", "vue-eslint-parser"],
    files: { ...files, ...SETTINGS },
  });
  const pairs = Object.keys(files).map((name) => [files[name], fixed[name]]);
  expect(pairs.filter(([before, after]) => before !== after).length).toBeGreaterThan(components.length / 2);
  return pairs;
}

const SAMPLING = { seed: 23, numRuns: 30 };

it("Svelte renders the same from a component once it is printed", async () => {
  const markup = markupIn({
    shown: (code) => `{${code}}`,
    each: (context, inside) => `{#each teas as ${context}}${inside}{/each}`,
    classes: `class={${CLASSES}}`,
  });
  const components = fc
    .sample(markup, SAMPLING)
    .map((inside) => `<script>const {plan,teas}=$props()</script><div>${inside}</div>`);

  async function render(component: string) {
    const page =
      'import { render } from "svelte/server"; import A from "./a.js"; export default (props) => render(A, { props }).body;';
    const files = { "a.js": compile(component, { generate: "server" }).js.code, "page.js": page };
    const module = await import(pathToFileURL(path.join(createProject({ files, uses: ["svelte"] }), "page.js")).href);
    return visible(module.default(PROPS));
  }
  for (const [before, after] of await printed("svelte", components)) {
    expect(await render(after), before).toEqual(await render(before));
  }
});

it("Vue renders the same from a component once it is printed", async () => {
  const markup = markupIn({
    shown: (code) => `{{${code}}}`,
    each: (context, inside) => `<template v-for="${context} in teas">${inside}</template>`,
    classes: `:class="${CLASSES}"`,
  });
  const components = fc.sample(markup, SAMPLING).map((inside) => `<template><div>${inside}</div></template>`);

  async function render(component: string) {
    const template = component.trim().replaceAll(/^<template>|<\/template\s*>$/gu, "");
    return visible(await renderToString(createSSRApp({ template, data: () => PROPS })));
  }
  for (const [before, after] of await printed("vue", components)) {
    expect(await render(after), before).toEqual(await render(before));
  }
});
