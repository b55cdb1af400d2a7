import plugin from "@html-eslint/eslint-plugin";
import { auditRules, createProject, lint, messagesIn } from "@linted/testkit";
import { expect, it } from "vitest";
import { htmlScope } from "../dist/index.js";
import ownPlugin from "../dist/plugin.js";

const SOUND = {
  "app.html":
    '<!doctype html><html lang="%lang%"><head><meta charset="utf-8" />%sveltekit.head%</head><body>%sveltekit.body%</body></html>',
  "error.html":
    '<!doctype html><html lang="en"><head><title>%sveltekit.error.message%</title></head><body></body></html>',
  "vite.html":
    '<!doctype html><html lang="en"><head><!--app-head--></head><body><script type="module" src="/main.ts"></script></body></html>',
  "optional.html": `<!DOCTYPE html><html lang=en><title>a</title><p>a<p>b<ul><li>a<li><p>b</ul><dl><dt>a<dd>b</dl><a href=/a/b>a</a>
    <table><thead><tr><th>a<tbody>${"<tr><td>a<td><p>b".repeat(2000)}</table><select><optgroup label=a><option>a<option>b</select>`,
  "upper.html":
    '<!DOCTYPE HTML><HTML LANG="en"><HEAD><TITLE>a</TITLE></HEAD><BODY><UL><LI><IMG SRC="a" ALT="a"><BR></li></ul></BODY></HTML>',
  "svg.html":
    '<svg viewBox="0 0 1 1"><title>a</title><path d="M0 0"/><a href="#a"><image href="a"/></a><font/><style/></svg><svg/>',
  "item.html": "<li>a</li><textarea><b></textarea><title>a<b</title><!-- <p id=a><p id=a> -->",
  "angular.html": `<img [src]="a" [alt]="b"><app-card *ngIf="a > b" (click)="go()" [ngClass]="{ a: b }" />
    @if (a<b) { <h1 id="a">{{ a }}</h1> } @else { <h1 id="a">b</h1> }<button [type]="a"></button>
    <ul><ng-container *ngFor="let a of b"><li>a</li></ng-container></ul>`,
  "vue.html":
    '<img :src="a" :alt="b"><p v-if="a" id="a">a</p><p v-else id="a">b</p><h2 v-text="a"></h2><a :href="a" target="_blank" download>a</a>',
  "jinja.html": `{# <p> {{ #}{% if a < b %}<div id="a" class="a">{% elif c %}<div id="a">{% else %}<div>{% endif %}</div>
    <a {% if a %}class="a"{% else %}class="b"{% endif %} href="{{ url("a", {"b": {"c": 1}}) }}">a</a><img {{ attributes }}>
    {% if a %}<a href="a">{% else %}<button>{% endif %}a{% if a %}</a>{% else %}</button>{% endif %}<h{{ n }}>a</h{{ n }}>
    <p id="row-{{ n }}" role="{{ role }}"></p><p id="row-{{ n }}"></p>{% comment %}<div>{% endcomment %}<input type="{{ a }}">`,
  "handlebars.html": '{{#each a}}<p id="a">{{{ a }}}</p>{{else}}<p id="a"></p>{{/each}}{{!-- <div> }} --}}',
  "go.html": '{{define "header"}}<!doctype html><html lang="en"><head>{{template "head" .}}</head><body><main>{{end}}',
  "go-branches.html": '{{- if .A }}<h1 id="a">a</h1>{{ else if .B }}<h1 id="a">b</h1>{{ end -}}',
  "erb.html": '<% if a > b %><p id="a"></p><% else %><p id="a"><%= link_to "<a>", b %></p><% end %>',
  "ejs.html": '<% if (a) { %><p id="a"></p><% } else { %><p id="a"></p><% } %>',
  "php.html": '<?php if ($a->b): ?><p id="a"></p><?php else: ?><p id="a" title="<?= $a["b"] ?>"></p><?php endif; ?>',
  "front-matter.html": "---\ntitle: <b>a\n---\n<p>{{ page.title }}</p>",
  "loops.html":
    "<ul><li>{% for a in b %}<ul><li>{% endfor %}a{% for a in b %}</li></ul>{% endfor %}</li></ul>{% highlight c %}a<b>{% endhighlight %}",
  "extended.html":
    '<a rel="me ugc" href="a" role="doc-noteref">a</a><video controls><a href="a">a</a></video><p role="switch checkbox"></p>',
  "footer.html": "</main></body></html>",
  "emails/welcome.html":
    '<center><table cellpadding="0" width="100%"><tr><td align="center" bgcolor="#fff">a</td></tr></table></center>',
};

const FAULTY = {
  '<html lang="en"><head><title>a</title></head></html>': ["require-doctype"],
  "<!doctype html><title>a</title>": ["require-lang"],
  '<!doctype html><html lang="en"><body></body></html>': ["require-title"],
  '<!doctype html><html lang="en"><head><link rel="icon" href="{{ a }}"></head></html>': ["require-title"],
  "<section><div><p>a</section>": ["require-closing-tags"],
  "{% block a %}<div>{% endblock %}": ["require-closing-tags"],
  "<div />": ["require-closing-tags"],
  "<p><div></div></p>": ["no-stray-end-tags"],
  '{% if a %}<IMG SRC="{{ a }}">{% endif %}': ["require-img-alt"],
  '<p id="a"></p>{% if a %}<p id="a"></p>{% endif %}': ["no-duplicate-id", "no-duplicate-id"],
  '{% if a %}<p id="a"></p><p id="a"></p>{% else %}<p id="a"></p>{% endif %}': ["no-duplicate-id", "no-duplicate-id"],
  '<p class="a" class="b"></p>': ["no-duplicate-attrs"],
  "<div><li>a</li></div>": ["require-li-container"],
  "<center>a</center>": ["no-obsolete-tags"],
  '<input type="txet">': ["no-invalid-attr-value"],
  "<h2></h2>": ["no-empty-headings"],
};

it("decides every rule", () => {
  expect(auditRules("@html-eslint", plugin.rules, htmlScope.defaults)).toEqual([]);
  expect(auditRules("linted-html", ownPlugin.rules ?? {}, htmlScope.defaults)).toEqual([]);
});

it("accepts pages, fragments and templates", async () => {
  expect(await lint({ files: SOUND })).toEqual(Object.fromEntries(Object.keys(SOUND).map((name) => [name, []])));
});

it("finds the faults in them", async () => {
  const pages = Object.keys(FAULTY);
  const found = await lint({ files: Object.fromEntries(pages.map((page, index) => [`${index}.html`, `\n${page}`])) });
  const names = pages.map((page, index) => [
    page,
    found[`${index}.html`]?.map((finding) => finding.replace(/^.*\/(.*):2$/u, "$1")),
  ]);
  expect(Object.fromEntries(names)).toEqual(FAULTY);
});

it("says where markup cannot be read, and refuses a page nested past the limit", async () => {
  const files = {
    "tag.html": "<p>\n <a href='a'\n<b>",
    "quote.html": '\n<a href="a>',
    "comment.html": "\n<!-- a",
    "deep.html": "<div>".repeat(50_000),
  };
  expect(await messagesIn(createProject({ files }))).toMatchObject({
    "tag.html": [{ fatal: true, line: 2, column: 2 }],
    "quote.html": [{ fatal: true, line: 2, column: 1 }],
    "comment.html": [{ fatal: true, line: 2, column: 1 }],
    "deep.html": [{ message: expect.stringMatching(/nested too deeply.*limit is 500/u) as unknown }],
  });
});

it("builds the tree that html-eslint's parser builds for plain markup", () => {
  const body = "<div a='b'\r\n c d=e f=\"\">😀<br/><!-- a --><script type=a>b</script><style></style></div>\n";
  const [own, theirs] = [ownPlugin, plugin].map(({ languages }) => {
    const result = languages?.html?.parse(
      { body, path: "a.html", physicalPath: "a.html", bom: false },
      { languageOptions: {} },
    );
    return JSON.parse(
      JSON.stringify(result, (key, value: unknown) => (key === "tokens" || key === "parts" ? undefined : value)),
    ) as unknown;
  });
  expect(own).toMatchObject({ ok: true });
  expect(own).toEqual(theirs);
});
