import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { ESLint, Linter } from "eslint";
import { describe, expect, it, vi } from "vitest";
import { askTsgolint } from "../packages/cli/dist/upstream/tsgolint-protocol.js";
import { inOutline } from "../packages/core/dist/index.js";
import { packageFolders } from "../scripts/workspace.js";
import { createProject, repository, temporaryFolder, writeFiles } from "../tools/testkit/src/index.js";

const page = fs.readFileSync(path.join(repository, "docs/upstream.md"), "utf8");
const load = (ours, name) => createRequire(path.join(repository, "packages", ours, "package.json"))(name);
const installed = (ours, name) => path.join(repository, "packages", ours, "node_modules", name);
const manifestOf = (folder) => JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
const outputOf = (files) =>
  execFileSync(process.execPath, ["probe.cjs"], { cwd: createProject({ files }), encoding: "utf8" }).trim();

describe("docs/upstream.md", () => {
  it("lists every file of an upstream folder", () => {
    const folders = packageFolders
      .map((folder) => `${folder}/src/upstream`)
      .filter((folder) => fs.existsSync(path.join(repository, folder)));
    const files = folders.flatMap((folder) =>
      fs.readdirSync(path.join(repository, folder)).map((name) => `${folder}/${name}`),
    );
    expect(files).not.toEqual([]);
    expect(files.filter((file) => !page.includes(`(../${file})`))).toEqual([]);
  });

  const versions = [...page.matchAll(/\| `(?<name>[^`]+)` (?<minors>\d[\d., ]*) \|/gu)].map(([, name, minors]) => [
    name,
    minors.split(", "),
  ]);
  it.each(versions)("names the installed version of %s", (name, minors) => {
    const folder = packageFolders
      .map((ours) => installed(path.basename(ours), name))
      .find((candidate) => fs.existsSync(candidate));
    expect(minors).toContain(manifestOf(folder).version.split(".", 2).join("."));
  });
});

describe("Node", () => {
  it("asks Module._resolveFilename where a require leads", () => {
    const probe =
      'require("node:module")._resolveFilename = () => __dirname + "/ours.cjs"; console.log(require("theirs"));';
    expect(outputOf({ "probe.cjs": probe, "ours.cjs": 'module.exports = "ours";' })).toBe("ours");
  });

  it("serves an ES module's import from the cache of require", () => {
    const probe = `
      const id = require.resolve("./theirs.cjs");
      require.cache[id] = Object.assign(new (require("node:module"))(id), { filename: id, exports: "ours", loaded: true });
      console.log(require("./importer.js").default);`;
    const importer = 'import value from "./theirs.cjs"; export default value;';
    expect(outputOf({ "probe.cjs": probe, "importer.js": importer, "theirs.cjs": 'module.exports = "theirs";' })).toBe(
      "ours",
    );
  });
});

describe("ESLint", () => {
  // In a process of its own, since linted wraps the same method.
  it("hands Linter#verify the configs, the file's name, the fix filter and the rule filter", () => {
    const probe = `
      const { ESLint, Linter } = require("eslint");
      const [fix, ruleFilter] = [() => true, () => true];
      Linter.prototype.verify = (text, configs, options) => {
        const hasRule = Boolean(configs.getConfig(options.filename).getRuleDefinition("eqeqeq"));
        const isFound = Object.keys(require.cache).some((file) => /lib.linter.linter.js$/.test(file));
        console.log(hasRule, options.fix === fix, options.ruleFilter === ruleFilter, isFound);
        return [];
      };
      new ESLint({ overrideConfigFile: true, fix, ruleFilter }).lintText("", { filePath: "a.js" });`;
    expect(outputOf({ "probe.cjs": probe })).toBe("true true true true");
  });

  it("normalizes its list of configs before it merges them, and lets its built-in rules be swapped", async () => {
    const eslint = new ESLint({ cwd: createProject({ files: {} }) });
    const builtIn = ESLint.defaultConfig[0].plugins["@"];
    const { plugins } = await inOutline(() => eslint.calculateConfigForFile("a.json"), builtIn);
    expect(plugins.jsonc.meta.name).toBe("linted/outline");
    expect(builtIn.rules.eqeqeq.meta.schema).not.toBe(false);
  });

  it("declares a config's globals through addGlobals", () => {
    const addGlobals = vi.fn();
    function parseForESLint(code, options) {
      const parsed = load("ts", "@typescript-eslint/parser").parseForESLint(code, options);
      addGlobals.mockImplementation(parsed.scopeManager.addGlobals.bind(parsed.scopeManager));
      return { ...parsed, scopeManager: Object.assign(parsed.scopeManager, { addGlobals }) };
    }
    new Linter().verify("", { languageOptions: { parser: { parseForESLint }, globals: { tea: "readonly" } } });
    expect(addGlobals).toHaveBeenCalledWith(expect.arrayContaining(["tea"]));
  });

  it("lists its built-in rules", () => {
    expect(load("core", "eslint/use-at-your-own-risk").builtinRules.get("eqeqeq").meta).toHaveProperty("docs");
  });

  it("loads what an .eslintrc extends through _loadExtends", () => {
    const factory = new (load("init", "@eslint/eslintrc").Legacy.ConfigArrayFactory)();
    const loadExtends = vi.spyOn(factory, "_loadExtends").mockReturnValue([]);
    factory.create({ extends: "missing" });
    expect(loadExtends).toHaveBeenCalledWith("missing", expect.objectContaining({ filePath: "" }));
  });

  it("obeys the rules that a language's source code configures inline", () => {
    const plugin = load("yml", "eslint-plugin-yml");
    const { yaml } = plugin.languages;
    const applyInlineConfig = () => ({
      problems: [],
      configs: [{ config: { rules: { "yml/indent": "off" } }, loc: {} }],
    });
    const createSourceCode = (...parts) => Object.assign(yaml.createSourceCode(...parts), { applyInlineConfig });
    const plugins = {
      yml: plugin,
      own: { languages: { yaml: Object.assign(Object.create(yaml), { createSourceCode }) } },
    };
    const countIn = (language) =>
      new Linter().verify("a:\n     b: 1\n", { plugins, language, rules: { "yml/indent": "error" } }).length;
    expect([countIn("yml/yaml"), countIn("own/yaml")]).toEqual([1, 0]);
  });
});

it("tsgolint lints a file that is not on the disk, and answers in frames", async () => {
  const folder = temporaryFolder();
  writeFiles(folder, { "tsconfig.json": "{}" });
  const file = path.join(folder, "a.ts");
  const frames = await askTsgolint([{ file_paths: [file], rules: [{ name: "await-thenable" }] }], {
    [file]: "export {}; await 1;",
  });
  expect(frames).toMatchObject([{ rule: "await-thenable", file_path: file, range: { pos: expect.any(Number) } }]);
});

it("typescript-eslint copies the compiler's exports, unless it is marked as an ES module", () => {
  const probeOf = (marks) => `
    const load = require("node:module").createRequire(${JSON.stringify(path.join(repository, "packages/ts/package.json"))});
    const compiler = load("typescript");
    if (${marks}) load("./dist/upstream/interop.js").markAsEsModule(compiler);
    const { getOwnPropertyNames } = Object;
    let copies = 0;
    Object.getOwnPropertyNames = (value) => ((copies += Number(value === compiler)), getOwnPropertyNames(value));
    load("@typescript-eslint/eslint-plugin").rules["no-unused-vars"];
    console.log(copies);`;
  expect(Number(outputOf({ "probe.cjs": probeOf(false) }))).toBeGreaterThan(24);
  expect(outputOf({ "probe.cjs": probeOf(true) })).toBe("0");
});

it("only-throw-error crashes on a name that the file does not declare", () => {
  const folder = temporaryFolder();
  const code = "throw ambient;";
  writeFiles(folder, {
    "a.ts": code,
    "b.d.ts": "declare const ambient: string;",
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es5"] } }',
  });
  const parser = load("ts", "@typescript-eslint/parser");
  const config = {
    files: ["**/*.ts"],
    plugins: { ts: load("ts", "@typescript-eslint/eslint-plugin") },
    languageOptions: { parser, parserOptions: { programs: [parser.createProgram("tsconfig.json", folder)] } },
    rules: { "ts/only-throw-error": "error" },
  };
  expect(() => new Linter({ cwd: folder }).verify(code, config, path.join(folder, "a.ts"))).toThrow("only-throw-error");
});

describe("the Svelte tools", () => {
  const parse = (text, options) =>
    load("svelte", "svelte-eslint-parser").parseForESLint(text, { filePath: "A.svelte", ...options });

  it("look for their config as svelte.config.js alone", () => {
    const existsSync = vi.spyOn(fs, "existsSync");
    const filePath = path.join(createProject({ files: { "A.svelte": "" } }), "A.svelte");
    parse("", { filePath });
    const names = new Set(existsSync.mock.calls.map(([file]) => path.basename(String(file))));
    existsSync.mockRestore();
    expect([...names].filter((name) => name.includes("config"))).toEqual(["svelte.config.js"]);
  });

  it("move the tokens of a translation in place", () => {
    const script = load("ts", "@typescript-eslint/parser");
    const tokens = [];
    function parseForESLint(code, options) {
      const parsed = script.parseForESLint(code, options);
      tokens.push(...parsed.ast.tokens);
      return parsed;
    }
    const text = '<script lang="ts"></script><p>{marker}</p>';
    const { ast, services } = parse(text, { parser: { ...script, parseForESLint } });
    const marker = ast.tokens.find(({ value }) => value === "marker");
    expect(tokens).toContain(marker);
    expect(text.slice(...marker.range)).toBe("marker");
    expect(services.esTreeNodeToTSNodeMap).toBeDefined();
  });

  it("translate a reactive name into a labelled declaration", () => {
    const script = load("ts", "@typescript-eslint/parser");
    const parseForESLint = vi.fn(script.parseForESLint);
    parse('<script lang="ts">$: twice = 2;</script>', { parser: { ...script, parseForESLint } });
    expect(parseForESLint.mock.lastCall[0]).toContain("$: let twice");
  });

  it("give a reactive name a definition of their own", () => {
    const { scopes } = parse("<script>$: twice = 2;</script>").scopeManager;
    expect(scopes.find(({ type }) => type === "module").set.get("twice").defs[0].type).toBe("ComputedVariable");
  });

  it.each(["svelte-eslint-parser", "eslint-plugin-svelte"])("%s ships only its lib", (name) => {
    expect(manifestOf(installed("svelte", name)).files).toEqual(["lib"]);
  });
});

it("the hooks plugin has one plugin object in its presets", () => {
  const plugin = load("react", "eslint-plugin-react-hooks");
  expect(plugin.configs["recommended-latest"].plugins["react-hooks"] ?? plugin).toBe(plugin);
});

it("vue-eslint-parser hands over `generic` as a function's type parameters", () => {
  const script = load("ts", "@typescript-eslint/parser");
  const parseForESLint = vi.fn(script.parseForESLint);
  load("vue", "vue-eslint-parser").parseForESLint('<script setup lang="ts" generic="T"></script>', {
    parser: { parseForESLint },
  });
  expect(parseForESLint.mock.calls.map(([code]) => code)).toContainEqual(expect.stringMatching(/^void function<T>/u));
});

describe("the Astro tools", () => {
  function parse(text, name = "typescript-eslint/parser") {
    // The CommonJS build would become the one that linted takes, in every later test of this process.
    const { default: plugin } = load("astro", path.join(installed("astro", "eslint-plugin-astro"), "lib/index.mjs"));
    const { languageOptions } = plugin.configs["flat/base"].find((config) => config.name === "astro/base");
    const parser = { meta: { name }, parseForESLint: vi.fn(load("ts", "@typescript-eslint/parser").parseForESLint) };
    languageOptions.parser.parseForESLint(text, { filePath: "a.astro", parser });
    return parser.parseForESLint.mock.calls[0][0];
  }

  it("have a CommonJS and an ES build side by side", () => {
    expect(fs.readdirSync(path.join(installed("astro", "eslint-plugin-astro"), "lib"))).toEqual(
      expect.arrayContaining(["index.js", "index.mjs"]),
    );
  });

  it("declare Astro for a parser of typescript-eslint's name", () => {
    expect(parse("---\ninterface Props {}\nAstro.props;\n---\n")).toContain("declare const Astro");
  });

  it("cannot read an arrow in prose", () => {
    expect(() => parse("<p>Next -></p>")).toThrow("Unexpected token");
  });
});

it("@eslint/markdown parses a bare body, and leaves an address in brackets without a position", () => {
  const { gfm } = load("markdown", "@eslint/markdown").default.languages;
  const [paragraph] = gfm.parse({ body: "[see www.example.com" }, { languageOptions: {} }).ast.children;
  expect(paragraph.children.map(({ position }) => position)).toContain(undefined);
});

it("postcss-scss has a tokenizer that gives line comments, interpolated strings and addresses whole", () => {
  const { Input } = load("css", "postcss");
  const tokenizer = load("css", "postcss-scss/lib/scss-tokenize")(new Input('url(//a)"#{"b"}"// c'));
  const tokens = [0, 1, 2, 3].map(() => [tokenizer.position(), tokenizer.nextToken()[0]]);
  expect(tokens).toEqual([
    [0, "word"],
    [3, "brackets"],
    [8, "string"],
    [16, "comment"],
  ]);
  expect(tokenizer.endOfFile()).toBe(true);
});
