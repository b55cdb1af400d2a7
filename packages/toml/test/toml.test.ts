import { auditRules, fix, lint } from "@linted/testkit";
import { rules } from "eslint-plugin-toml";
import { describe, expect, it } from "vitest";
import { tomlScope } from "../dist/index.js";
import plugin from "../dist/plugin.js";
import { dataIn } from "../dist/safeguards/meaning.js";

const config = "linted({ toml: true })";
const PARSE_ERROR = [expect.stringContaining("Parsing error")];

function each(files: object, findings: unknown) {
  return Object.fromEntries(Object.keys(files).map((name) => [name, findings]));
}

it("decides every rule", () => {
  expect(auditRules("toml", rules, tomlScope.defaults)).toEqual([]);
  expect(auditRules("linted-toml", plugin.rules ?? {}, tomlScope.defaults)).toEqual([]);
});

it("is off unless named", async () => {
  expect(await lint({ files: { "a.toml": "a = \n" } })).toEqual({});
});

describe("findings", () => {
  it("has none in sound TOML of either version", async () => {
    const files = {
      "Cargo.toml": '[package]\nname="tea"\n\n[[bin]]\npath = \'a\\b\'\n[package.metadata]\nmixed = [1, "a"]\n',
      "values.toml": "mode = 0o755\nat = 1979-05-27 07:32:00.999999Z\nfar = -inf\n",
      "new.toml": 'point = {# first\n  x = 1,\n}\nescape = "\\e\\x41"\nat = 07:32\n',
      "windows.toml": '\uFEFFa = """\r\nb"""\r\n',
      "empty.toml": "",
    };
    expect(await lint({ files, config })).toEqual(each(files, []));
  });

  it("reports broken syntax, also beside a tag in a string or a comment", async () => {
    const files = {
      "key.toml": "size = 1\nsize = 2\n",
      "table.toml": "[a]\n[a]\n",
      "bare.toml": "name = tea\n",
      "tags.toml": "a = \"{{ b }}\" # {% c %}\nd = '''\n${E}'''\nf =\n",
    };
    expect(await lint({ files, config })).toEqual(each(files, PARSE_ERROR));
  });

  it("reports an integer that readers cannot hold, and follows directives", async () => {
    const big = "id = 9223372036854775808\n";
    const files = { "a.toml": big, "b.toml": `# eslint-disable-next-line toml/precision-of-integer\n${big}` };
    expect(await lint({ files, config })).toEqual({ "a.toml": ["toml/precision-of-integer:1"], "b.toml": [] });
  });

  it("leaves templates and generated files alone", async () => {
    const files = {
      "jinja.toml": "{% if a %}\nb = 1\n{% endif %}\n",
      "go.toml": 'home = "{{ env "HOME" }}"\n',
      "shell.toml": "port = ${PORT}\n",
      "pylock.toml": "a =\n",
      "Manifest.toml": "# This file is machine-generated - editing it directly is not advised\na =\n",
    };
    expect(Object.values(await lint({ files, config })).flat()).toEqual([]);
  });

  it("refuses a file that is too deep, and no other", async () => {
    const deep = { "a.toml": `a = ${"[".repeat(9000)}${"]".repeat(9000)}\n`, "b.toml": `${"a.".repeat(9000)}a = 1\n` };
    const wide = `a = [${"1.5, [2.5], ".repeat(300)}]\nb = "${"[".repeat(300)}"\n`;
    expect(await lint({ files: { ...deep, "wide.toml": wide }, config })).toEqual({
      ...each(deep, [expect.stringContaining("nested too deeply")]),
      "wide.toml": [],
    });
  });
});

it("checks the schema that the options, a comment or a key names", async () => {
  const port = { type: "integer" };
  const servers = { type: "array", items: { properties: { port }, required: ["port"] } };
  const schema = { properties: { port, servers, since: { type: "string" }, db: { properties: { port } } } };
  const found = await lint({
    config: 'linted({ toml: true, json: false, schemas: { "app.toml": "./schema.json" } })',
    files: {
      "schema.json": JSON.stringify(schema),
      "app.toml": 'since = 2020-01-01\ndb.port = "a"\n[[servers]]\nport = 1\n[[servers]]\nport = "b"\n[[servers]]\n',
      "comment.toml": '#:schema ./schema.json\nport = "a"\n',
      "key.toml": '"$schema" = "./schema.json"\nservers = [\n  { port = true },\n]\n',
      "late.toml": 'port = "a"\n#:schema ./schema.json\n',
    },
  });
  expect(found).toEqual({
    "app.toml": ["linted-toml/schema:2", "linted-toml/schema:6", "linted-toml/schema:7"],
    "comment.toml": ["linted-toml/schema:2"],
    "key.toml": ["linted-toml/schema:3"],
    "late.toml": [],
  });
});

it("applies the fixes of a rule that the user turns on", async () => {
  const files = { "a.toml": "mode=0o17 # why\n" };
  const chosen = '{ "toml/key-spacing": "error", "toml/no-non-decimal-integer": "error" }';
  expect(await fix({ files, config: `linted({ toml: { rules: ${chosen} } })` })).toEqual({
    "a.toml": "mode = 15 # why\n",
  });
});

it("holds a printer to the data, whatever its layout", () => {
  expect(dataIn("a={b='c'}\n__proto__.d=1_0")).toEqual(dataIn('__proto__ = { d = 10 }\n[a]\nb = "c"\n'));
  const values = ["1", "1.0", '"1"', "[1]", "9007199254740992", "9007199254740993", "07:32:00.0001", "07:32:00.0002"];
  const data = values.map((value) => JSON.stringify(dataIn(`a = ${value}`)));
  expect(new Set(data).size).toBe(values.length);
});
