import { fix, lint } from "@linted/testkit";
import { expect, it } from "vitest";

function each(files: object, findings: unknown[]) {
  return Object.fromEntries(Object.keys(files).map((name) => [name, findings]));
}

const TEMPLATES = {
  "hugo.json": "{{- $titles := slice -}}\n{{ jsonify $titles }}\n",
  "go-value.json": '{"pages":[{{ range $i, $p := .Pages }}{{ if $i }},{{ end }}"{{ $p.Title }}"{{ end }}]}',
  "go-quotes.json": '{"date":"{{ .Date.Format "2006-01-02" }}"}',
  "go-path.json": '{"icon":"{{ "/icon.png" | relURL }}"}',
  "go-variable.json": '{"a":{{ "b" | jsonify }}}',
  "jinja.json": '{\n{% for name in names %}\n"{{ name }}": 1,\n{% endfor %}\n}',
  "jinja-comment.json": '{# The hosts #}\n{"a":1}',
  "liquid.json": '---\nlayout: null\n---\n{"title":"{{ site.title }}"}',
  "empty-front-matter.json": '---\r\n---\r\n{"a":1}',
  "handlebars.json": '{"a":{{{json a}}}{{#if b}},"b":1{{/if}}}',
  "ejs.json": '{"name":"<%= name %>"<% if (isPrivate) { %>,"private":true<% } %>}',
  "php.json": '{"a":<?= $a ?>}',
  "shell.json": '{"port":${PORT}}',
  "maven.json": '{"build":@build.number@}',
  "tsconfig.json": '// Options\n{"strict":{{strict}}}',
  "data.json5": "{a:<%= a %>}",
};

it("leaves templates that render JSON alone", async () => {
  expect(await lint({ config: "linted()", files: TEMPLATES })).toEqual(each(TEMPLATES, []));
  expect(await fix({ files: TEMPLATES })).toEqual(TEMPLATES);
});

it("still reports broken JSON, though it has doubled braces or mentions a tag", async () => {
  const files = {
    "doubled.json": '{{"a": {"b": 1}}}',
    "doubled-bare.json": "{{ a: 1 }}",
    "doubled-empty.json": '{"a": {{}}}',
    "unclosed.json": '{"a": {{ 1 }',
    "no-comma.json": '{\n  "a": "{{ b"\n  "c": "d }}"\n}',
    "no-comma-in-line.json": '{"a": "{{ b }}" "c": "{{ d }}"}',
    "cut.json": '{"a": "{{ b }}", "c": [',
    "comment.jsonc": "// {{ a }}\n/* <% b %> */ [",
    "dashes.json": '---\n{"a": 1}',
  };
  const found = await lint({ files });
  expect(found).toEqual(each(files, [expect.stringContaining("Parsing error")]));
});

it("lints valid JSON that has tags in its strings", async () => {
  const strings = ["{{ a }}", "{{ a", "b }}", '{{ f "c" }}', "{% d %}", "<%= e %>", "${f}", "@g@", "\\"];
  const text = `{ "a": ${JSON.stringify(strings)}, "a": 1 }`;
  const files = { "a.json": text, "b.jsonc": text };
  expect(await lint({ files })).toEqual(each(files, ["jsonc/no-dupe-keys:1"]));
});
