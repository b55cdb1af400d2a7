import { auditRules, createProject, fix, lint, messagesIn } from "@linted/testkit";
import { rules } from "eslint-plugin-yml";
import { describe, expect, it } from "vitest";
import { ymlScope } from "../dist/index.js";
import plugin from "../dist/plugin.js";

const PARSE_ERROR = [expect.stringContaining("Parsing error") as string];

function lines(count: number, lineAt: (index: number) => string) {
  return Array.from({ length: count }, (_, index) => `${lineAt(index)}\n`).join("");
}

function allClean(files: object) {
  return Object.fromEntries(Object.keys(files).map((name) => [name, []]));
}

it("decides every rule", () => {
  expect(auditRules("yml", rules, ymlScope.defaults)).toEqual([]);
  expect(auditRules("linted-yml", plugin.rules ?? {}, ymlScope.defaults)).toEqual([]);
});

describe("findings", () => {
  it("has none in everyday YAML", async () => {
    const files = {
      ".github/workflows/ci.yml":
        "on:\n  push:\njobs:\n  test:\n    steps:\n      - # first\n        run: echo ${{ github.sha }}\n",
      "compose.yaml":
        'x-base: &base\n  restart: "no"\nservices:\n  db:\n    <<: *base\n    test: [CMD, { a: 1 }]\nvolumes:\n  data:\n',
      "stack.yml": "---\nName: !Ref Stage\nAll: !Join\n  - a\n---\nkind: Service\n---\n",
      "flush.yml": "spec:\n  containers:\n  - name: web\n    ports:\n    - 80\n",
      ".github/workflows/issue-lock.yml": "on: push\n",
      "empty.yml": "",
      "comments.yml": "#cloud-config\n# nothing yet\n",
      "make.yml": "script: |\n  all:\n  \tcc a.c  \n",
      "kept.yml": "text: |+\n  one\n\n\n",
      "french.yml": "hello: Bonjour\u00A0!\n",
      "long.yml": "200:\n  A long value\n  in two lines\n",
    };
    expect(await lint({ files, config: "linted()" })).toEqual(allClean(files));
  });

  it("reports real faults once", async () => {
    const files = {
      "twice.yml": "a: 1\na: 2\n",
      "tabs.yml": "a:\n\tb: 1\n",
      "alias.yml": "a: &a 1\n---\nb: *a\n",
      "pasted.yml": "a:\n\u00A0\u00A0b: 1\n",
      "entry.yml": "- a\n-\n",
      "indent.yml": "a:\n      b: 1\n",
      "flush.yml": "a:\n- b:\n       c: 1\n",
      "asked.yml": "# eslint yml/indent: [error, 2]\na:\n- b\n",
      "mac.yml": "a:\r  b: 1\r",
      "pnpm-lock.yaml": "a: [1\n",
    };
    expect(await lint({ files, config: "linted()" })).toEqual({
      "twice.yml": PARSE_ERROR,
      "tabs.yml": PARSE_ERROR,
      "alias.yml": ["linted-yml/no-undefined-alias:3"],
      "pasted.yml": ["linted-yml/no-false-space:2"],
      "entry.yml": ["yml/no-empty-sequence-entry:2"],
      "indent.yml": ["yml/indent:2"],
      "flush.yml": ["linted-yml/indent:3"],
      "asked.yml": ["yml/indent:3"],
      "mac.yml": [],
    });
  });

  it("leaves templates alone, but not broken YAML that only mentions a tag", async () => {
    const templates = {
      "chart/Chart.yaml": "name: shop\n",
      "chart/templates/deep/a.yaml": "a: [1\n",
      "helmfile.yaml": "{{- if .Values.on }}\na:   1\n{{- end }}\n",
      "mustache.yml": "a: |\n  text\nname: {{name}}\n",
      "jinja.yml": "{% for host in hosts %}\n- a\n{% endfor %}\n",
      "database.yml": "<% if production %>\na: 1\n<% end %>\n",
      "application.yml": "version: @project.version@\n",
    };
    const broken = {
      "templates/a.yaml": "a: [1\n",
      "chart/templates-old/a.yaml": "a: [1\n",
      "workflow.yml": "a: [${{ b }}]\n",
      "playbook.yml": '# {{ a }}\nb: "{{ b }}"\nc: |\n  {% c %}\nd: [1\n',
    };
    expect(await lint({ files: { ...templates, ...broken }, config: "linted()" })).toEqual({
      ...allClean(templates),
      ...Object.fromEntries(Object.keys(broken).map((name) => [name, PARSE_ERROR])),
    });
  });

  it("refuses what the parser cannot bear", async () => {
    const files = {
      "flow.yml": "[".repeat(50_000),
      "block.yml": `${"- ".repeat(50_000)}a\n`,
      "wide.yml": lines(20_100, (index) => `k${index}: 1`),
      "fine.yml": `${"- ".repeat(256)}a\n`,
    };
    const tooDeep = [expect.stringContaining("256 levels")];
    expect(await lint({ files })).toEqual({
      "flow.yml": tooDeep,
      "block.yml": tooDeep,
      "wide.yml": [expect.stringContaining("20000 keys")],
      "fine.yml": [],
    });
  });
});

describe("--fix", () => {
  it("formats, and keeps data, comments, line endings and the byte-order mark", async () => {
    const files = {
      "a.yml": "\n\nz:   'no'   # why\n\n\n\na:\n        - [ 1.50 ,{b: 0o17}]  \n        - !Ref   x",
      "windows.yml": "\uFEFFa:\r\n     b: |\r\n        one\r\n         two\r\nc: 1",
      "flush.yml": "a:\n    b:\n    -   c: 1\n        d:\n        - e\n",
      "unended.yml": "a: |+\n  one\n  ",
      "deep.yml": lines(40, (depth) => `${" ".repeat(depth * 5)}a:`),
      "long.yml": `a:\n${lines(1500, (index) => `    k${index}: 1`)}`,
    };
    expect(await fix({ files })).toEqual({
      "a.yml": 'z: "no"   # why\n\na:\n  - [1.50, { b: 0o17 }]\n  - !Ref   x\n',
      "windows.yml": "\uFEFFa:\r\n  b: |\r\n    one\r\n     two\r\nc: 1\r\n",
      "flush.yml": "a:\n  b:\n  - c: 1\n    d:\n    - e\n",
      "unended.yml": files["unended.yml"],
      "deep.yml": lines(40, (depth) => `${" ".repeat(depth * 2)}a:`),
      "long.yml": `a:\n${lines(1500, (index) => `  k${index}: 1`)}`,
    });
  });

  it("holds every file to the user's own setting of yml/indent", async () => {
    const config = 'linted({ yml: { rules: { "yml/indent": ["error", 4, { indicatorValueIndent: 2 }] } } })';
    expect(await fix({ config, files: { "a.yml": "a:\n- b:\n    c: 1\n" } })).toEqual({
      "a.yml": "a:\n    - b:\n          c: 1\n",
    });
  });

  it("lets a user's rules unquote only what every reader takes for a string, and sort", async () => {
    const config =
      'linted({ format: { indent: "tab", quotes: "single" }, rules: { "yml/plain-scalar": "error", "yml/sort-keys": "error" } })';
    const { "a.yml": fixed } = await fix({
      config,
      files: { "a.yml": 'b: "text"\na:\n    - "no"\n    - "1_000"\n    - "2001-01-01"\n' },
    });
    expect(fixed).toBe("a:\n  - 'no'\n  - '1_000'\n  - '2001-01-01'\nb: text\n");
  });
});

it("checks each document against its schema", async () => {
  const modeline = "# yaml-language-server: $schema=./port.json\n";
  const files = {
    "port.json": JSON.stringify({
      properties: { port: { type: "integer" }, base: true },
      required: ["port"],
      additionalProperties: false,
    }),
    "modeline.yml": `${modeline}port: 80\n---\n---\nport: eighty\nprot: 1\n---\n`,
    "key.yml": "$schema: ./port.json\nport:\n",
    "merged.yml": `${modeline}base: &base\n  port: 80\n<<: *base\n`,
    "tagged.yml": `${modeline}port: !Ref Port\n`,
    "remote.yml": "# yaml-language-server: $schema=https://tool.invalid/port.json\nport: eighty\n",
    "given.yml": "base: 1\n",
    "bomb.yml": `${modeline}a0: &a0 [x]\n${lines(40, (index) => `a${index + 1}: &a${index + 1} [*a${index}, *a${index}]`)}`,
  };
  const found = await messagesIn(
    createProject({ files, config: 'linted({ json: false, js: false, schemas: { "given.yml": "port.json" } })' }),
  );
  const problems = Object.entries(found).flatMap(([name, messages]) =>
    messages.map(({ line, column, message }) => `${name}:${line}:${column} ${message}`),
  );
  expect(problems.sort()).toEqual([
    expect.stringMatching(/^bomb.yml:1:1 .*aliases expand too far/u),
    'given.yml:1:1 The document lacks the required property "port".',
    'key.yml:2:1 "port" must be an integer.',
    'modeline.yml:5:7 "port" must be an integer.',
    'modeline.yml:6:1 "prot" is not allowed here.',
  ]);
});
