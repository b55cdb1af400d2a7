import stock from "@eslint/markdown";
import { auditRules, fix, lint } from "@linted/testkit";
import { describe, expect, it } from "vitest";
import { markdownScope } from "../dist/index.js";
import { dataIn } from "../dist/safeguards/meaning.js";

const config = "linted({ markdown: true, ts: false, yml: false, format: false })";
const uses = ["@eslint/markdown"];

function lines(...parts: string[]) {
  return `${parts.join("\n")}\n`;
}

async function expectClean(files: Record<string, string>) {
  const found = Object.entries(await lint({ files, config, uses }));
  expect(found.map(([name]) => name).sort()).toEqual(Object.keys(files).filter(name => name.endsWith(".md")).sort());
  expect(found.filter(([, findings]) => findings.length > 0)).toEqual([]);
}

it("decides every rule", () => {
  expect(auditRules("markdown", stock.rules, markdownScope.defaults)).toEqual([]);
});

it("is off unless named", async () => {
  expect(await lint({ files: { "a.md": "[a]()\n" } })).toEqual({});
});

it("reports each fault once", async () => {
  const faults = {
    "label.md": ["See [the list][missing].", "no-missing-label-refs:1"],
    "numbered.md": ["See _[the\nlist][1]_.", "no-missing-label-refs:2"],
    "collapsed.md": ["See [the list][].", "no-missing-label-refs:1"],
    "footnote.md": ["Tea[^1].", "no-missing-label-refs:1"],
    "fragment.md": ["# Node.js\n\n[a](#node-js) [b](#nodejs)", "no-missing-link-fragments:3"],
    "page.md": ["---\ntitle: A\n---\n\n## Tea\n\n[a](#coffee)", "no-missing-link-fragments:7"],
    "level.md": ["# A\n\n### B", "heading-increment:3"],
    "space.md": ["#Tea\n\nText", "no-missing-atx-heading-space:1"],
    "table.md": ["| a |\n| - |\n| `b | c` |", "table-column-count:3"],
    "empty.md": ["[a]()", "no-empty-links:1"],
    "reversed.md": ["(a)[https://example.com]", "no-reversed-media-syntax:1"],
    "unused.md": ["[a]: https://example.com", "no-unused-definitions:1"],
    "windows.md": ["\uFEFF+++\r\na = 1\r\n+++\r\n\r\n[a b][c]\r", "no-missing-label-refs:5"],
    "CHANGELOG.md": ["# Log\n\n### [1.0.0][v1]", "no-missing-label-refs:3"],
  };
  const cases = Object.entries(faults);
  const files = Object.fromEntries(cases.map(([name, [text]]) => [name, `${text}\n`]));
  const expected = Object.fromEntries(cases.map(([name, [, finding]]) => [name, [`markdown/${finding}`]]));
  expect(await lint({ files, config, uses })).toEqual(expected);
});

describe("sound files", () => {
  it("has no finding in GitHub's dialect, or in prose", () => expectClean({
    "github.md": lines(
      "> [!NOTE]\n> Hot.\n\n- [ ] a\n- [x] b\n\nTea[^1], [[Home]], [[a|b]] and $a[i][j]$.\n\n[^1]: Green.\n",
      "$$\n[a b][c]\n$$\n\n[top](#readme) [Back to top](#) [![CI](ci.svg)](#)\n\n[comment]: # (a)\n[comment]: <> (b)",
    ),
    "prose.md": lines(
      "[WIP] array[0], grid[row][col], [1][2], [a-z][0-9], [^a-z], [WIP][core], f(x)[0], list[string][] and [x][ ].",
      "It fixes\n#123 and 2 * 3 * 4.\n\n#hashtag\n\n#FF0000 is red.",
    ),
    "addresses.md": "# See [www.example.com]\n\n*a* [https://example.com] **[b@example.com] c**\n",
    "math.md": "[a](#end)\n\n$$a\nb$$\n\n# End\n",
    "samples.md": "```js\ndebugger; [a b][c]\n```\n\n    [a]()\n",
    "html.md": "# A\n\n<h2>B</h2>\n\n### C\n\n| a |\n| - |\n| b | <!-- c -->\n",
    ".github/ISSUE_TEMPLATE/bug.md": "# Bug\n\n#### Steps\n\n[Link]() ![Screenshot]()\n",
    ".github/pull_request_template.md": "Closes [issue]()\n",
    "CHANGELOG.md": "# [1.1.0]() (2024)\n\n* mend [a b][c] ([abc1234](https://example.com))\n",
    "empty.md": "",
  }));

  it("has none in the dialects of site generators", () => expectClean({
    "vite/.vitepress/config.mts": "",
    "vite/a.md": "[[toc]]\n\n## 1. Node.js <Badge text=\"new\" />\n\n::: code-group [a]\n:::\n\n[a](#_1-node-js) {{ a[b c][d] }}\n",
    "vite/b.md": "<!--@include: ./a.md-->\n\n[a](#elsewhere)\n",
    "docusaurus.md": "## Tea {/* #green */}\n\n:::note[Title]\n[a](#green)\n:::\n",
    "mk/mkdocs.yml": "",
    "mk/docs/a.md": "## Tea { #green .big }\n\n!!! note\n\n    [Pot][pot]\n\n[a](#green) [Cup][tea.Cup]\n\n[pot]: pot.md\n",
    "hugo.md": '+++\n# Draft\n[params]\na = [["b c"]]\n+++\n\n### A\n\n[See it][a] [b](#{{< id >}})\n\n[a]: {{< ref "a.md" >}}\n',
    "json.md": '{\n  "title": "[a b][c]"\n}\n\nText\n',
    "jekyll.md": "---\ntitle: A\n---\n\n### 1. Tea\n\n[a](#tea)\n\n| a |\n| - |\n| {{ b | upcase }} c |\n",
  }));
});

it("reports front matter that does not parse, unless it is prose or a template", async () => {
  const files = {
    "yaml.md": "---\na: 1\ntitle: Tea: green\n---\n",
    "toml.md": "+++\na = 1\na = 2\n+++\n",
    "json.md": '{\n  "a": 1\n  "b": 2\n}\n',
    "prose.md": "---\n*Tea* is: a: drink\n---\n",
    "template.md": '---\ntitle: "{{ replace .Name "-" " " }}"\n---\n',
    "script.md": "---js\nconst a = 1;\n---\n",
  };
  const invalid = ["linted-markdown/valid-front-matter:3"];
  expect(await lint({ files, config, uses })).toEqual({
    "yaml.md": invalid,
    "toml.md": invalid,
    "json.md": invalid,
    "prose.md": [],
    "template.md": [],
    "script.md": [],
  });
});

it("refuses a file that is too deep", async () => {
  const files = { "a.md": `${">".repeat(400)} a\n` };
  expect(await lint({ files, config, uses })).toEqual({ "a.md": [expect.stringContaining("nested too deeply")] });
});

it("fixes nothing but a needless directive, and only where the page stays the same", async () => {
  const directive = "<!-- eslint-disable-next-line markdown/no-empty-links -->";
  const kept = {
    "faults.md": "#Tea\n\n(a)[https://example.com]\n",
    "used.md": lines(directive, "[a]()"),
    "lists.md": lines("- a", "", directive, "- b"),
  };
  const files = { ...kept, "needless.md": lines("# A", "", directive, "Text") };
  expect(await fix({ files, config, uses })).toEqual({ ...kept, "needless.md": lines("# A", "", "Text") });
});

it("holds a printer to the front matter, the tags and the admonitions", () => {
  const dataOf = (text: string) => dataIn({ path: "a.md", text });
  expect(dataOf("---\na:   'b'\n---\n* {{ c }}\n")).toEqual(dataOf('---\na: "b"\n---\n\n- {{ c }}\n'));
  expect(dataOf("---\na: 1\n---\n")).not.toEqual(dataOf('---\na: "1"\n---\n'));
  expect(dataOf('{\n  "a": 1\n}\n')).not.toEqual(dataOf('{\n"a": 1\n}\n'));
  expect(dataOf("{{ a*b }}")).not.toEqual(dataOf(String.raw`{{ a\*b }}`));
  expect(dataOf("!!! note\n    Hot\n")).not.toEqual(dataOf("!!! note\nHot\n"));
});
