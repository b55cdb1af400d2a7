import { correctness, createFactory, defineScope } from "@linted/core";
import { describe, expect, it } from "vitest";
import { toy, toyProject } from "./resolve.js";
import { base } from "./toy-scopes.js";

describe("a mistake is refused with its path, what was expected and the nearest name", () => {
  it.each([
    [{ veiw: [] }, '"veiw" is not an option. Did you mean "view"?'],
    [{ base: { ignore: [] } }, '"base.ignore" is not an option. Did you mean "base.ignores"?'],
    [{ base: 1 }, '"base" must be a glob, an array of globs, { files, ignores, rules }, true or false, not 1.'],
    [{ base: ["a.js", /b/u] }, '"base[1]" must be a glob, not /b/u.'],
    [{ ignores: ["../a"] }, '"ignores[0]" leaves the project'],
    [
      { format: { quotes: "singel" } },
      `"format.quotes" must be "double" or "single", not 'singel'. Did you mean "single"?`,
    ],
    [{ format: { indent: 0 } }, '"format.indent" must be a whole number from 1 to 16 or "tab", not 0.'],
    [{ typeAware: "no" }, '"typeAware" must be true or false'],
    [{ rules: { "base/unsed": "off" } }, '"rules.base/unsed" is not a rule. Did you mean "base/unused"?'],
    [
      { rules: { "base/a": ["eror"] } },
      `"rules.base/a[0]" must be "off", "warn" or "error", not 'eror'. Did you mean "error"?`,
    ],
    [{ rules: { "base/a": () => undefined } }, '"rules.base/a()" must be'],
    [{ categories: { corectness: "warn" } }, 'Did you mean "categories.correctness"?'],
    [{ presets: ["namng"] }, 'Did you mean "naming"?'],
    [{ noAutofix: ["base/unsed"] }, '"noAutofix[0]" is not a rule.'],
    [{ root: "/no/such/folder" }, '"root" must be a folder'],
    [["*.js"], "the options must be an object"],
  ])("%j", (options, message) => {
    expect(() => toy(options)).toThrow(message);
  });

  it("in the second argument", () => {
    expect(() => toy({}, { overrideBas: {} })).toThrow('Did you mean "overrides.overrideBase"?');
  });

  it("in a scope's definition", () => {
    expect(() => defineScope({ name: "toml", extensions: [".toml"] })).toThrow("without its dot");
    expect(() => defineScope({ name: "rules", extensions: ["toml"] })).toThrow("not already an option");
    expect(() => createFactory([base, base])).toThrow('two scopes are named "base"');
  });
});

describe("the constructor form", () => {
  const scopesIn = ({ configs }) =>
    [...new Set(configs.map(({ name }) => name.split("/")[1]))].filter((name) => name !== "ignores");
  const Toy = toy;

  it("lints only the scopes that it names", () => {
    expect(scopesIn(new Toy({ typed: ["src/**"], data: true }))).toEqual(["typed", "data"]);
  });

  it("lints all if it names none, but those that it turns off", () => {
    expect(scopesIn(new Toy({ page: false, format: false }))).toEqual([
      "base",
      "typed",
      "view",
      "spec",
      "notes",
      "data",
    ]);
  });
});

describe("globs", () => {
  it.each(["src", "src/", "./src/**", "/src/**/*", String.raw`src\**\*.ts`, "src/**/*.*"])(
    "%s means the scope's files in that folder",
    async (glob) => {
      const { eslint } = toyProject({ typed: [glob] });
      const ignored = await Promise.all(
        ["src/deep/a.ts", "src/a.txt", "lib/a.ts"].map((file) => eslint.isPathIgnored(file)),
      );
      expect(ignored).toEqual([false, true, true]);
    },
  );

  it("lets a later glob bring back what a negation took", async () => {
    const { eslint } = toyProject({ typed: ["src/**", "!src/old", "src/old/keep.ts"] });
    expect([await eslint.isPathIgnored("src/old/a.ts"), await eslint.isPathIgnored("src/old/keep.ts")]).toEqual([
      true,
      false,
    ]);
  });
});

describe("tuning", () => {
  it("sets severity by category, keeps the options, and yields to rules", async () => {
    const { rulesFor } = toyProject({
      categories: { all: "off", correctness: "warn" },
      rules: { "base/indent": "error" },
    });
    expect(await rulesFor("a.js")).toMatchObject({
      "base/a": [1, "base"],
      "base/unused": [0, expect.anything()],
      "base/indent": [2, 2],
    });
  });

  it("hands a function each scope's own default", async () => {
    const { rulesFor } = toyProject({
      rules: { "base/unused": (severity, [options]) => [severity, { ...options, args: "all" }] },
    });
    expect(await rulesFor("a.js")).toMatchObject({ "base/unused": [2, { vars: "all", args: "all" }] });
    expect(await rulesFor("a.ts")).toMatchObject({ "typed/unused": [2, { vars: "local", args: "all" }] });
  });

  it("hands a function the indent that .editorconfig sets", async () => {
    const { rulesFor } = toyProject(
      { rules: { "base/indent": (_, [indent]) => ["warn", indent] } },
      { ".editorconfig": "[*.ts]\nindent_size = 4\n" },
    );
    expect([(await rulesFor("a.js"))["base/indent"], (await rulesFor("a.ts"))["base/indent"]]).toEqual([
      [1, 2],
      [1, 4],
    ]);
  });
});

describe("twins", () => {
  it("sends an override to a type-aware twin only where there are types", async () => {
    const { rulesFor } = toyProject({ spec: { rules: { "base/throws": "warn" } } });
    expect(await rulesFor("a.spec.ts")).toMatchObject({ "base/throws": [0], "typed/throws": [1] });
    expect(await rulesFor("a.spec.js")).toMatchObject({ "base/throws": [1] });
    expect(await rulesFor("a.spec.js")).not.toHaveProperty(["typed/throws"]);
  });

  it("runs the plain twin when types are off", async () => {
    const rules = await toyProject({ typeAware: false, rules: { "typed/throws": "error" } }).rulesFor("a.ts");
    expect(rules["base/throws"]).toEqual([2]);
    expect(rules).not.toHaveProperty(["typed/throws"]);
  });

  it("leaves both as written when both are named", async () => {
    const rules = await toyProject({ rules: { "base/unused": "warn", "typed/unused": "off" } }).rulesFor("a.ts");
    expect([rules["base/unused"][0], rules["typed/unused"][0]]).toEqual([1, 0]);
  });
});

it("gives embedded blocks to their scope, wherever that scope's globs point", async () => {
  const { rulesFor } = toyProject({ base: ["lib/**"] });
  expect(await rulesFor("src/a.html/1_script.js")).toMatchObject({ "base/a": [0, "base"], "base/throws": [2] });
});

it("loads no plugin to build the configs", () => {
  const loaded = [];
  const scope = defineScope({
    name: "lazy",
    extensions: ["lazy"],
    plugins: { lazy: () => loaded.push("lazy") && {} },
    defaults: { "lazy/a": correctness() },
  });
  const setup = createFactory([scope])().find(({ name }) => name === "linted/lazy/setup");
  expect(loaded).toEqual([]);
  expect(setup.plugins.lazy).toEqual({});
});
