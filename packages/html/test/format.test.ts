import { fix } from "@linted/testkit";
import fc from "fast-check";
import { type DefaultTreeAdapterTypes, parse } from "parse5";
import { expect, it } from "vitest";

it("formats markup and templates", async () => {
  const files = {
    "plain.html": " <ul  class=a>  \n<li>a\n\n\n\n<li><a\nhref='/'\n>b</a><br/>\n</ul>\n\n",
    "jinja.html":
      "{% block a %}\n<ul>\n{% for a in b %}\n {% if a %}\n    <li>{{ a |\n b }}\n {% else %}\n<li>b\n{% endif %}\n{% endfor %}\n</ul>\n{% endblock %}\n",
    "angular.html": "<div>\n@if (a) {\n <b>a</b>\n} @else {\nb\n}\n</div>\n",
  };
  expect(await fix({ files })).toEqual({
    "plain.html": '<ul class="a">\n  <li>a\n\n  <li><a\n      href="/"\n    >b</a><br />\n</ul>\n',
    "jinja.html":
      "{% block a %}\n<ul>\n  {% for a in b %}\n    {% if a %}\n      <li>{{ a |\n b }}\n    {% else %}\n      <li>b\n    {% endif %}\n" +
      "  {% endfor %}\n</ul>\n{% endblock %}\n",
    "angular.html": "<div>\n  @if (a) {\n    <b>a</b>\n  } @else {\n    b\n  }\n</div>\n",
  });
});

it("leaves the white space that is content", async () => {
  const files = {
    "styled.html":
      '<style>\n  main .poem {\n    white-space: pre-line;\n  }\n</style>\n<p class="poem">\n     a  \n\n\n\n<b>\nb</b></p>\n',
    "tailwind.html": '<p class="md:whitespace-pre-wrap">\n     a\n</p>\n',
    "translated.html": "{% blocktrans %}\n     a  \n{% endblocktrans %}\n",
    "front-matter.html": "---\na: |\n     b  \n---\n<p>a</p>\n",
    "php.html": "<p>a<?php b(); ?>\nc</p>\n",
    "data.html": '<script type="text/template">\n     a  \n   </script>\n',
  };
  expect(await fix({ files })).toEqual(files);
});

const space = fc.constantFrom("", "", " ", "\n", "\n\t", "  \n\n\n     ", "\u00A0\n");
const attributes = fc.constantFrom(
  "",
  "  title='a  \n b'",
  " title=a/b",
  "\nlang = 'en'\n",
  " title='\"'",
  ' style="white-space: pre"',
  " class=kept",
);
const leaf = fc.constantFrom(
  "a",
  "😀",
  "&nbsp;",
  "<br/>",
  "<img alt=a/>",
  "<!-- a\n b -->",
  "<textarea>\n a  \n\n\n<b></textarea>",
  "{{ a }}",
);
const { content } = fc.letrec<{ content: string; element: string }>((tie) => ({
  content: fc
    .array(fc.tuple(fc.oneof({ maxDepth: 4 }, leaf, tie("element"), tie("element")), space), { maxLength: 3 })
    .map((parts) => parts.flat().join("")),
  element: fc
    .tuple(fc.constantFrom("div", "span", "B", "pre", "li", "section"), attributes, space, tie("content"))
    .map(([name, attribute, before, inside]) => `<${name}${attribute}>${before}${inside}</${name}>`),
}));

/** The document as parse5 reads it, with white space collapsed where a browser collapses it. */
function rendered(node: DefaultTreeAdapterTypes.Node, isKept = false): unknown {
  if ("value" in node) return isKept ? node.value : node.value.replaceAll(/[ \t\n]+/gu, " ");
  if (!("childNodes" in node)) return "data" in node ? node.data : node.nodeName;
  const attrs = "attrs" in node ? node.attrs : [];
  const keeps =
    isKept ||
    ["pre", "textarea"].includes(node.nodeName) ||
    attrs.some(({ value }) => /^kept$|white-space/u.test(value));
  return [node.nodeName, attrs, node.childNodes.map((child) => rendered(child, keeps))];
}

it("keeps what generated pages render, and their line endings", async () => {
  const pages = fc
    .sample(content, { seed: 11, numRuns: 150 })
    .map((body) => `<!doctype html>\n<style>.kept { white-space: pre-wrap }</style>\n<main>\n${body}</main>\n`)
    .map((page, index) => (index % 3 === 0 ? page.replaceAll("\n", "\r\n") : page));
  const files = Object.fromEntries(pages.map((page, index) => [`${index}.html`, page]));
  const fixed = await fix({ files, config: "linted({ css: false })" });
  for (const [name, before] of Object.entries(files)) {
    const after = fixed[name] ?? "";
    expect(rendered(parse(after)), before).toEqual(rendered(parse(before)));
    expect(after, before).not.toMatch(before.includes("\r") ? /[^\r]\n/u : /\r/u);
  }
  expect(Object.keys(files).filter((name) => fixed[name] !== files[name]).length).toBeGreaterThan(pages.length / 2);
}, 60_000);
