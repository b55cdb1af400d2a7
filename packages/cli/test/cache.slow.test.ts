import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import {
  BIN,
  createProject,
  type Files,
  findings,
  linted,
  preloading,
  read,
  report,
  repository,
  TELL_LOADED,
  writeFiles,
} from "@linted/testkit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const SLOW_TEST = 600_000;
const VERDICTS = "node_modules/.cache/linted/verdicts";
const FLOATING = "@typescript-eslint/no-floating-promises";

const returning = (type: string) => `export declare function run(): ${type};\n`;
const calling = (from: string) => `import { run } from "${from}";\nrun();\n`;
const built = (ours: string, module: string) =>
  pathToFileURL(path.join(repository, `packages/${ours}/dist/${module}.js`)).href;
const component = (code: string) => `<script lang="ts" module>\n${code}</script>\n`;
const options = (compilerOptions: object) =>
  JSON.stringify({ compilerOptions: { lib: ["es2020"], ...compilerOptions } });

/** Of the same length, so that only the content tells them apart. */
const [QUICK, SLOW] = ["ReadonlySet<1>", "Promise<12345>"];

/** Each file's two states, in which some verdict differs. Nothing means that the file is not there. */
type States = Record<string, [string | undefined, string | undefined]>;

const STATES: States = {
  "src/leaf.ts": ["export {};\n", "debugger;;\n"],
  // These globals come only through the imports of other files.
  "src/lonely.ts": ["export {};\n", "brought();\nreferenced();\nunlisted();\nexport {};\n"],
  "node_modules/shadowed/inner.ts": [undefined, returning(SLOW)],
  "src/deep.ts": [returning(QUICK), returning(SLOW)],
  "src/late.ts": [undefined, returning(SLOW)],
  "src/ambient.d.ts": [`declare function ambient(): ${QUICK};\n`, `declare function ambient(): ${SLOW};\n`],
  "src/augments.ts": ["export {};\n", `export {};\ndeclare global { function added(): ${SLOW}; }\n`],
  "src/Card.svelte": [component(returning(QUICK)), component(returning(SLOW))],
  "src/Late.svelte": [undefined, component(returning(SLOW))],
  "src/for-page.ts": [returning(QUICK), returning(SLOW)],
  "generated/made.d.ts": [returning(QUICK), returning(SLOW)],
  "node_modules/library/inner.d.ts": [returning(QUICK), returning(SLOW)],
  "node_modules/@types/extra/index.d.ts": [undefined, `declare function extra(): ${SLOW};\n`],
  "node_modules/base/tsconfig.json": [options({ strict: true }), options({ strict: false })],
  "node_modules/base/schema.json": ['{ "required": ["a"] }', '{ "required": ["b"] }'],
  "node_modules/base/rules.json": ["{}", '{ "no-console": "error" }'],
  "package.json": ['{ "type": "module" }', '{ "type": "module", "devDependencies": { "mocha": "*" } }'],
};

const STEADY: Files = {
  "eslint.config.js": `import fs from "node:fs";
    import linted from "linted";
    const rules = JSON.parse(fs.readFileSync("node_modules/base/rules.json", "utf8"));
    export default linted({ format: false, presets: ["strictest"], rules });`,
  ".gitignore": "generated/\n",
  "tsconfig.json": JSON.stringify({ extends: "./node_modules/base/tsconfig.json", include: ["src"] }),
  "node_modules/library/index.d.ts": 'export * from "./inner";\n',
  "node_modules/matchers/index.d.ts": '/// <reference path="./script.d.ts" />\nexport * from "./inner";\n',
  "node_modules/matchers/inner.d.ts": `export {};\ndeclare global { function brought(): ${SLOW}; }\n`,
  "node_modules/matchers/script.d.ts": `declare namespace N {\nexport const n: 1;\n}\ndeclare function referenced(): ${SLOW};\n`,
  "generated/unlisted.ts": `export {};\ndeclare global { function unlisted(): ${SLOW}; }\n`,
  "node_modules/shadowed/index.d.ts": 'export * from "./inner";\n',
  "node_modules/shadowed/inner.d.ts": returning(QUICK),
  "src/shadowed.ts": calling("shadowed"),
  "src/setup.ts": 'import "matchers";\nimport "../generated/unlisted";\n',
  "src/middle.ts": 'export * from "./deep";\nexport * from "./circle";\n',
  "src/circle.ts": 'export * from "./middle";\n',
  "src/far.ts": calling("./circle"),
  "src/card-user.ts": calling("./Card.svelte"),
  "src/Early.svelte": component(calling("./Late.svelte")),
  "src/Page.svelte": `${component('import { run } from "./for-page";\n')}<p onblur={() => { run(); }}></p>\n`,
  "src/early.ts": calling("./late"),
  "src/ignored.ts": calling("../generated/made"),
  "src/installed.ts": calling("library"),
  "src/globals.ts": "ambient();\nadded();\nextra();\nexport const f = (a: string) => a?.length;\n",
  "log.js": "console.log();\n",
  "a.test.js": 'it.only("works", () => { expect(1).toBe(1); });\n',
  "data.json": '{ "$schema": "./node_modules/base/schema.json", "a": 1 }\n',
};

/** Two of a kind, since a fact that is worked out for the first file must count for the second too. */
const twice = (name: string, text: string) => ({ [name.replace("#", "1")]: text, [name.replace("#", "2")]: text });

const ASKED_BY_OUR_SCOPES: States = {
  "chart/Chart.yaml": ["name: tea\n", undefined],
  "site/mkdocs.yml": [undefined, "site_name: tea\n"],
  "old/writer.js": ["export {};\n", "count = 2;\n"],
  "shop/svelte.config.js": [undefined, 'export default { kit: { files: { routes: "pages" } } };\n'],
  "twin/Card.svelte.ts": [undefined, "export {};\n"],
  "ignored/schema.json": [undefined, '{ "required": ["b"] }'],
};

const OUR_SCOPES: Files = {
  "eslint.config.js": `import linted from "linted";
    export default [
      ...linted({ format: false, typeAware: false, markdown: true, ignores: ["**/writer.js", "**/*.svelte.ts", "**/*.config.js", "**/{Chart,mkdocs}.*"] }),
      { files: ["twin/*.svelte"], rules: { "svelte/no-conflicting-module-names": "error" } },
    ];`,
  ".gitignore": "ignored/\n",
  "shop/package.json": '{ "devDependencies": { "@sveltejs/kit": "^2.0.0" } }',
  "twin/Card.svelte": "<p>Tea</p>\n",
  ...twice("chart/templates/#.yaml", "size: 1\nsize: 2\n"),
  ...twice("site/#.md", "# Tea\n\nSee [the pot][pot].\n"),
  ...twice("old/#.js", "let count = 1;\nconsole.log(count);\n"),
  ...twice("shop/pages/#/+page.svelte", "<script>\nconst { title } = $props();\n</script>\n\n{title}\n"),
  ...twice("#.json", '{ "$schema": "./ignored/schema.json" }\n'),
};

/** A scope whose one rule says what the project answers. `keep` is how it keeps a fact for its next file. */
const askingScope = (keep: string, more: string) => `
  import { channel } from "node:diagnostics_channel";
  import fs from "node:fs";
  import path from "node:path";
  import { correctness, defineScope, DEPENDENCY_CHANNEL } from "${built("core", "index")}";
  import { lazy } from "${built("core", "internal")}";
  const keep = ${keep};
  function pluginFor(project) {
    const atLoad = project.read("ignored/at-load.txt");
    const kept = keep(() => project.read("ignored/kept.txt"));
    function answer(question, target, file) {
      if (question === "kept") return [atLoad, kept()];
      if (question === "published") {
        channel(DEPENDENCY_CHANNEL).publish({ file, dependency: path.resolve(target) });
        return fs.existsSync(target) && fs.readFileSync(target, "utf8");
      }
      ${more}
      return project[question](target);
    }
    const create = (context) => ({ Program(node) {
      const said = answer(...node.body[0].directive.split(" "), context.filename);
      context.report({ node, message: JSON.stringify([said]) });
    } });
    return { rules: { echo: { create } } };
  }
  let plugin;
  export default defineScope({
    name: "ask",
    extensions: ["ask"],
    plugins: { ask: (project) => (plugin ??= pluginFor(project)) },
    defaults: { "ask/echo": correctness() },
    layers({ project }) {
      const isExempt = project.read("ignored/exempt.txt") !== undefined;
      return [{ purpose: "own", exemptions: [{ rules: /echo/u, applies: (_, file) => isExempt && file.path.includes("exempt") }] }];
    },
    safeguards({ project }) {
      const isSkipped = project.read("ignored/skip.txt") !== undefined;
      return { skips: (file) => isSkipped && file.path.includes("skip") };
    },
  });`;

const ASKED_BY_ANY_SCOPE: States = {
  "ignored/at-load.txt": ["old", "new"],
  "ignored/kept.txt": [undefined, "new"],
  "ignored/read.txt": ["old", undefined],
  "ignored/published.txt": ["old", "new"],
  "ignored/exempt.txt": [undefined, ""],
  "ignored/skip.txt": [undefined, ""],
};

const ANY_SCOPE: Files = {
  "eslint.config.js": `import { createFactory } from "linted"; import scope from "./scope.js";
    export default [{ ignores: ["*.js"] }, ...createFactory([scope])()];`,
  ".gitignore": "ignored/\n",
  ...twice("kept-#.ask", '"kept -";'),
  ...twice("read-#.ask", '"read ignored/read.txt";'),
  ...twice("published-#.ask", '"published ignored/published.txt";'),
  ...twice("exempt-#.ask", '"read none";'),
  ...twice("skip-#.ask", '"read none";'),
};

const USERS_SCOPE: Files = {
  ...ANY_SCOPE,
  "scope.js": askingScope(
    "(workOut) => { let known; return () => (known ??= [workOut()]); }",
    'if (question === "files") return project.files.filter((name) => name.endsWith(target));',
  ),
  ...twice("files-#.ask", '"files .svg";'),
};

const ASKED_BY_NEW_SCOPE: States = {
  ...ASKED_BY_ANY_SCOPE,
  "logo.svg": [undefined, ""],
  "notes/a.note": ["old", "new"],
  "notes/b.note": [undefined, ""],
  "ignored/Logo.png": ["", undefined],
  "ignored/made/inside.txt": [undefined, ""],
};

/** As one of the command's own scopes, which are trusted to use nothing but the project and `lazy`. */
const NEW_SCOPE: Files = {
  ...ANY_SCOPE,
  "scope.js": askingScope(
    "lazy",
    `if (question === "list") return project.list("ignored", new RegExp(target, "iu"));
    if (question === "find" || question === "readAll") return [...project[question](new RegExp(target, "u"))];`,
  ),
  "bin.js": `import { run } from "${built("cli", "index")}";
    import { createFactory } from "linted"; import scope from "./scope.js";
    process.exit(await run({ factory: createFactory([scope]), scopes: [scope], version: "1" }));`,
  ...twice("find-#.ask", '"find svg$";'),
  ...twice("all-#.ask", '"readAll note$";'),
  ...twice("list-#.ask", '"list ^logo.png$";'),
  ...twice("kind-#.ask", '"kindOf ignored/made";'),
};

const ASKED_FOR_TSCONFIG: States = {
  "ignored/base.json": [undefined, options({ jsxFactory: "base" })],
  "near/tsconfig.json": [undefined, options({ jsxFactory: "near" })],
  "ignored/lib.json": [undefined, '{ "include": ["../lib"], "compilerOptions": { "jsxFactory": "lib" } }'],
};

const TSCONFIG_SCOPE: Files = {
  ...ANY_SCOPE,
  "bin.js": NEW_SCOPE["bin.js"],
  "scope.js": `import { tsconfigOf } from "${built("ts", "programs/tsconfig")}";
    ${askingScope("lazy", 'if (question === "jsx") return tsconfigOf(target, project).parsed.options.jsxFactory;')}`,
  "tsconfig.json": '{ "extends": "./ignored/base.json", "references": [{ "path": "./ignored/lib.json" }] }',
  ...Object.fromEntries(
    ["far", "near", "lib"].flatMap((name) => [
      [`${name}/a.ts`, ""],
      ...Object.entries(twice(`${name}-#.ask`, `"jsx ${name}/a.ts";`)),
    ]),
  ),
};

/** Runs the project's own command in place of ours. */
const OWN_COMMAND = preloading(`
  import { pathToFileURL } from "node:url";
  await import(pathToFileURL("bin.js").href);
`);

/** Puts a file in a state, with the mtime that it always has. */
function put(cwd: string, name: string, text: string | undefined) {
  const file = path.join(cwd, name);
  if (text === undefined) {
    fs.rmSync(file, { force: true });
    return;
  }
  writeFiles(cwd, { [name]: text });
  fs.utimesSync(file, 1e9, 1e9);
}

function editableProject(files = STEADY, states = STATES) {
  const cwd = createProject({ config: false, files, uses: ["svelte", "@eslint/markdown"] });
  for (const [name, [text]] of Object.entries(states)) put(cwd, name, text);
  return cwd;
}

/** The files that a call hands to ESLint to be linted. */
function relinted(cwd: string, words: string, lastFlags: string[] = []) {
  const nodeFlags = preloading(`
    import { createRequire } from "node:module";
    const { prototype } = createRequire(process.cwd() + "/")("eslint").ESLint;
    const { lintText } = prototype;
    prototype.lintText = function (text, options) {
      console.error("linting", options.filePath.slice(process.cwd().length + 1).replaceAll("\\\\", "/"));
      return lintText.call(this, text, options);
    };
  `);
  return linted(cwd, words, { nodeFlags: [...nodeFlags, ...lastFlags] }).stderr.match(/(?<=^linting ).*/gmu) ?? [];
}

describe("the cache", () => {
  it.each([
    { kind: "types and configs", files: STEADY, states: STATES },
    { kind: "what our scopes ask", files: OUR_SCOPES, states: ASKED_BY_OUR_SCOPES },
    {
      kind: "what a user's scope asks",
      files: USERS_SCOPE,
      states: { ...ASKED_BY_ANY_SCOPE, "logo.svg": [undefined, ""] },
    },
    { kind: "each question", files: NEW_SCOPE, states: ASKED_BY_NEW_SCOPE, nodeFlags: OWN_COMMAND },
    { kind: "the tsconfig of a file", files: TSCONFIG_SCOPE, states: ASKED_FOR_TSCONFIG, nodeFlags: OWN_COMMAND },
  ])(
    "gives what an uncached run gives, after each of a series of random edits to $kind",
    ({ files, states, nodeFlags }) => {
      const cwd = editableProject(files, states);
      const names = Object.keys(states);
      const [forth = [], back = []] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), {
        seed: 6,
        numRuns: 2,
      });
      const edits = [
        ...forth.map((name) => [name, states[name]?.[1]] as const),
        ...back.slice(0, 2).map((name) => [name, states[name]?.[0]] as const),
      ];
      let before = report(cwd, "", { nodeFlags }).results;
      for (const [name, text] of edits) {
        put(cwd, name, text);
        const { results } = report(cwd, "", { nodeFlags });
        expect(results, name).toEqual(report(cwd, "--no-cache", { nodeFlags }).results);
        expect(results, name).not.toEqual(before);
        before = results;
      }
    },
    SLOW_TEST,
  );

  it("loads no compiler while nothing changes, and says again what was said", () => {
    const cwd = createProject({
      files: { "tsconfig.json": '{ "extends": "./missing.json" }', "a.ts": "Promise.resolve();\n", "b.yml": "a: 1\n" },
    });
    const first = linted(cwd, "--format json");
    expect(first.stderr).toContain("cannot be read in full");
    expect(linted(cwd, "--format json", { nodeFlags: TELL_LOADED })).toEqual({
      ...first,
      stderr: `${first.stderr}loaded: \n`,
    });
  });

  it("lints again only what an edit can reach", () => {
    const cwd = editableProject();
    relinted(cwd, "--engine eslint");
    put(cwd, "src/deep.ts", returning(SLOW));
    expect(relinted(cwd, "--engine eslint")).toEqual(["src/circle.ts", "src/deep.ts", "src/far.ts", "src/middle.ts"]);
  });

  it("leaves importers alone after an edit that they cannot see, and no other", () => {
    const files = {
      "lib/slow.ts": returning(SLOW),
      "lib/run.ts": "export function run(): number { return 1; }\n",
      "user.ts": calling("./lib/run"),
    };
    const cwd = createProject({ files });
    function after(text: string) {
      put(cwd, "lib/run.ts", text);
      return relinted(cwd, "--engine eslint");
    }
    relinted(cwd, "--engine eslint");
    expect(after("// Two.\nexport function run(): number { return 2; }\n")).toEqual(["lib/run.ts"]);
    for (const text of [
      "/** @deprecated */\nexport function run(): number { return 2; }\n",
      "export function run() { return 2; }\n",
      "export function run() { return Promise.resolve(); }\n",
      'export * from "./slow";\n',
    ]) {
      expect(after(text), text).toEqual(["lib/run.ts", "user.ts"]);
    }
  });

  it("lints again only the files that asked about what has changed", () => {
    const cwd = editableProject(NEW_SCOPE, ASKED_BY_NEW_SCOPE);
    const after = (files: Files) => {
      writeFiles(cwd, files);
      return relinted(cwd, "", OWN_COMMAND);
    };
    expect(after({})).toHaveLength(Object.keys(NEW_SCOPE).filter((name) => name.endsWith(".ask")).length);
    expect(after({ "other.txt": "", "ignored/other.png": "" })).toEqual([]);
    expect(after({ "ignored/kept.txt": "new" })).toEqual(["kept-1.ask", "kept-2.ask"]);
    fs.renameSync(path.join(cwd, "ignored/Logo.png"), path.join(cwd, "ignored/logo.png"));
    expect(after({})).toEqual(["list-1.ask", "list-2.ask"]);
  });

  it("lints little for a new file that nothing asks about", () => {
    const cwd = editableProject(OUR_SCOPES, ASKED_BY_OUR_SCOPES);
    relinted(cwd, "--engine eslint");
    put(cwd, "chart/new.yaml", "size: 1\n");
    expect(relinted(cwd, "--engine eslint")).toEqual(["chart/new.yaml", "twin/Card.svelte"]);
  });

  it("runs only tsgolint on the importers of a changed type", () => {
    const files = {
      "run.ts": returning(QUICK),
      "user.ts": calling("./run"),
      "Card.svelte": component(calling("./run")),
    };
    const cwd = createProject({ files, config: "linted()", uses: ["svelte"] });
    expect(relinted(cwd, "")).toEqual(expect.arrayContaining(Object.keys(files)));
    put(cwd, "run.ts", returning("ReadonlySet<2>"));
    expect(relinted(cwd, "")).toEqual(["run.ts"]);
    put(cwd, "run.ts", returning(SLOW));
    expect(findings(cwd)).toMatchObject({ "user.ts": [FLOATING], "Card.svelte": expect.arrayContaining([FLOATING]) });
  });

  it("gives tsgolint an edited file and the globals, and not the whole program", () => {
    const cwd = editableProject();
    report(cwd);
    put(cwd, "src/lonely.ts", STATES["src/lonely.ts"]?.[1]);
    const nodeFlags = preloading(`
      import fs from "node:fs";
      const { writeFileSync } = fs;
      fs.writeFileSync = (file, text) => {
        const overlay = String(text).includes("source_overrides") ? JSON.parse(text).source_overrides : {};
        for (const name in overlay) if (name.endsWith("/linted-0.json")) console.error(JSON.parse(overlay[name]).files.join("\\n"));
        return writeFileSync(file, text);
      };
    `);
    const { results, stderr } = report(cwd, "", { nodeFlags });
    const lonely = results.find(({ filePath }) => filePath.endsWith("lonely.ts"));
    expect(lonely?.messages.map(({ ruleId }) => ruleId)).toEqual([FLOATING, FLOATING, FLOATING]);
    expect(stderr.match(/(?<=\/src\/)[\w.]+$/gmu)).toEqual(["ambient.d.ts", "lonely.ts"]);
  });

  it("notices a change in a linked plugin, and in a dependency of a plugin", () => {
    const cwd = createProject({
      config: false,
      files: {
        "eslint.config.js": `import linted from "linted"; import own from "plugin";
          export default [...linted({ format: false }), { files: ["a.js"], plugins: { own }, rules: { "own/echo": 2 } }];`,
        ".gitignore": "local/\n",
        "local/package.json": '{ "type": "commonjs", "dependencies": { "word": "*" } }',
        "local/index.js": `const message = [require("./word.js"), require("word")].join();
          exports.rules = { echo: { create: context => ({ Program(node) { context.report({ node, message }); } }) } };`,
        "local/word.js": 'module.exports = "old";',
        "node_modules/word/package.json": '{ "version": "1.0.0" }',
        "node_modules/word/index.js": 'module.exports = "old";',
        "a.js": "",
      },
    });
    fs.symlinkSync(path.join(cwd, "local"), path.join(cwd, "node_modules/plugin"), "junction");
    const echo = (files: Files) => {
      writeFiles(cwd, files);
      return report(cwd, "a.js").results[0]?.messages[0]?.message;
    };
    const installing = (folder: string, word: string) => ({
      [`${folder}/word/package.json`]: `{ "version": "2.0.0-${word}" }`,
      [`${folder}/word/index.js`]: `module.exports = "${word}";`,
    });
    expect(echo({})).toBe("old,old");
    expect(echo({ "local/word.js": 'module.exports = "new";' })).toBe("new,old");
    expect(echo(installing("node_modules", "new"))).toBe("new,new");
    expect(echo(installing("local/node_modules", "nearer"))).toBe("new,nearer");
  });

  it("notices a file above the root that a foreign rule reads", () => {
    const rule =
      '{ create: context => ({ Program(node) { context.report({ node, message: fs.readFileSync("../../.toolrc", "utf8") }); } }) }';
    const config = `import fs from "node:fs"; import linted from "linted";
      export default [...linted({ format: false }), { files: ["a.js"], plugins: { own: { rules: { echo: ${rule} } } }, rules: { "own/echo": 2 } }];`;
    const workspace = createProject({
      config: false,
      files: { "packages/a/eslint.config.js": config, "packages/a/a.js": "" },
    });
    for (const word of ["old", "new"]) {
      writeFiles(workspace, { ".toolrc": word });
      expect(report(path.join(workspace, "packages/a"), "a.js").results[0]?.messages[0]?.message).toBe(word);
    }
  });

  it("notices a new version of a plugin, a module of the config, and a file that a foreign rule reads", () => {
    const plugin = (word: string) => `module.exports = words => ({ rules: { echo: { create: context => ({
      Program(node) { context.report({ node, message: ["${word}", words(), require("fs").readFileSync("note.txt", "utf8")].join() }); },
    }) } } });`;
    const cwd = createProject({
      config: false,
      files: {
        "eslint.config.js": `import linted from "linted"; import plugin from "plugin"; import word from "./local/word.js";
          export default [...linted({ format: false }), { files: ["a.js"], plugins: { own: plugin(() => word) }, rules: { "own/echo": "error" } }];`,
        "node_modules/plugin/package.json": '{ "version": "1.0.0" }',
        "node_modules/plugin/index.js": plugin("old"),
        ".gitignore": "local/\n",
        "local/word.js": 'export default "old";',
        "note.txt": "old",
        "a.js": "",
      },
    });
    const echo = (files: Files) => {
      writeFiles(cwd, files);
      return report(cwd, "a.js").results[0]?.messages[0]?.message;
    };
    expect(echo({})).toBe("old,old,old");
    expect(
      echo({
        "node_modules/plugin/package.json": '{ "version": "2.0.0" }',
        "node_modules/plugin/index.js": plugin("new"),
      }),
    ).toBe("new,old,old");
    expect(echo({ "local/word.js": 'export default "new";' })).toBe("new,new,old");
    expect(echo({ "note.txt": "new" })).toBe("new,new,new");
  });

  it("tells flags apart, and never stands in the way of a fix", () => {
    const cwd = createProject({ files: { "a.js": "let a = 1;\ndebugger; // eslint-disable-line\nconsole.log(a);\n" } });
    expect(findings(cwd, "a.js")["a.js"]).toEqual(["prefer-const"]);
    expect(findings(cwd, "a.js --no-inline-config")["a.js"]).toEqual(["prefer-const", "no-debugger"]);
    expect(findings(cwd, "a.js -W prefer-const")["a.js"]).toEqual(["prefer-const?"]);
    expect(findings(cwd, "a.js --fix --fix-type layout")["a.js"]).toEqual(["prefer-const"]);
    linted(cwd, "a.js --fix");
    expect(read(cwd, "a.js")).toContain("const a");
  });

  it("shrugs off damage, runs at the same time, and a place where it cannot write", async () => {
    const cwd = createProject({ files: { "a.js": "debugger;\n" } });
    const expected = findings(cwd, "--no-cache");
    expect(fs.existsSync(path.join(cwd, VERDICTS))).toBe(false);

    await Promise.all(
      [1, 2, 3].map(async () => once(spawn(process.execPath, [BIN], { cwd, stdio: "ignore" }), "exit")),
    );
    expect(findings(cwd)).toEqual(expected);
    const names = fs.readdirSync(path.join(cwd, VERDICTS));
    expect(names.filter((name) => name.includes("."))).toEqual([]);
    const store = path.join(VERDICTS, names.find((name) => name.startsWith("whole-")) ?? "");

    for (const damaged of [read(cwd, store).replace("no-debugger", "no-whatever"), read(cwd, store).slice(0, 99)]) {
      writeFiles(cwd, { [store]: damaged });
      expect(findings(cwd)).toEqual(expected);
    }

    fs.rmSync(path.join(cwd, "node_modules/.cache"), { recursive: true });
    writeFiles(cwd, { "node_modules/.cache": "" });
    expect(findings(cwd)).toEqual(expected);
  });
});
