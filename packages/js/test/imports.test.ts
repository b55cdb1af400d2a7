import fs from "node:fs";
import path from "node:path";
import { createProject, type Files, messagesIn, writeFiles } from "@linted/testkit";
import { ESLint } from "eslint";
import { describe, expect, it } from "vitest";

const KETTLE = "export const heat = 100;\n";
const PREFIX = "linted-js/import-";

const json = (value: object) => JSON.stringify(value);
const manifest = (fields: object = {}) => json({ private: true, type: "module", ...fields });
const using = (...names: string[]) => manifest({ dependencies: Object.fromEntries(names.map((name) => [name, "1"])) });
const tsconfig = (compilerOptions: object, rest = {}) => json({ compilerOptions, ...rest });
const importing = (...specifiers: string[]) => specifiers.map((each) => `import "${each}";\n`).join("");
const configWith = (keys = "") => `linted({ edition: 2, format: false, typeAware: false, ${keys} })`;
const ruleFilter = ({ ruleId }) => ruleId.startsWith(PREFIX);

/** Each finding as `file:line check`, and the messages. A file that does not parse counts as one. */
async function faultsIn(folder: string) {
  const found = Object.entries(await messagesIn(folder, { ruleFilter }))
    .filter(([file]) => file !== "eslint.config.js" && !file.endsWith(".json"))
    .flatMap(([file, messages]) => messages.map((message) => ({ file, ...message })));
  return {
    places: found.map(
      ({ file, line, ruleId, message }) => `${file}:${line} ${ruleId?.slice(PREFIX.length) ?? message}`,
    ),
    messages: found.map(({ message }) => message),
  };
}

const faults = (files: Files) => faultsIn(createProject({ files, config: configWith() }));
const places = async (files: Files) => (await faults(files)).places;
const messages = async (files: Files) => (await faults(files)).messages;
const atLines = (file: string, check: string, ...lines: number[]) => lines.map((line) => `${file}:${line} ${check}`);

describe("files", () => {
  it("are missed in every form of import", async () => {
    const text = [
      'import a from "./a.css";',
      'export * from "./b";',
      'export { c } from "./c.json";',
      "await import(`./d.png?url`);",
      'require("../src/e");',
      'import type { F } from "./f.js";',
      'type G = import("./g").G;',
      'import h = require("./h");',
      "await import(`./${a}.js`);",
    ];
    expect(await places({ "src/main.ts": text.join("\n") })).toEqual(
      atLines("src/main.ts", "file", 1, 2, 3, 4, 5, 6, 7, 8),
    );
  });

  it("come with the nearest one, or with their spelling", async () => {
    const files = {
      "a.js": importing("./ketle.js", "./cup", "./Kettle", "./Shelf/cup.js", "./tins", "React"),
      "kettle.js": KETTLE,
      "shelf/cup.js": KETTLE,
      "tins/green.js": KETTLE,
      "package.json": using("react"),
    };
    const found = await faults(files);
    expect(found.places.map((place) => place.split(" ")[1])).toEqual(["file", "file", "case", "case", "file", "case"]);
    expect(found.messages).toEqual([
      '"./ketle.js" leads to no file. Did you mean "./kettle.js"?',
      '"./cup" leads to no file. Did you mean "./shelf/cup.js"?',
      expect.stringContaining('"./Kettle" is "./kettle.js" on the disk.'),
      expect.stringContaining('"./Shelf/cup.js" is "./shelf/cup.js" on the disk.'),
      '"./tins" leads to no file.',
      expect.stringContaining('"React" is "react" in package.json.'),
    ]);
  });

  it.each([
    ["./kettle.js", "kettle.ts"],
    ["./kettle.mjs", "kettle.d.mts"],
    ["./kettle.ts", "kettle.d.ts"],
    ["./kettle", "kettle.ios.tsx"],
    ["./kettle", "kettle/index.mjs"],
    ["./kettle", "kettle/package.json"],
    ["./kettle.css", "kettle.css.ts"],
    ["./cup.png", "cup@2x.png"],
    ["./cups.svg#tall", "cups.svg"],
    ["./$id", "$id.tsx"],
  ])("are found by %s as %s", async (specifier, file) => {
    expect(await places({ "a.js": importing(specifier, "./gone"), [file]: "{}" })).toEqual(["a.js:2 file"]);
  });

  it("may be ignored, generated, virtual or beyond reading", async () => {
    const text = importing(
      ...["./secrets", "./built/a.js", "./dist/a.js", "./routes.gen", "./$types", "./+types/home", "./query"],
      ...["../outside.js", "/site.js", "https://example.com/a.js", "npm:tea", "raw-loader!./a", "@/unread", "#app"],
    );
    const files = {
      "a.js": text,
      ".gitignore": "secrets.json\nbuilt/\n",
      "query.graphql": "",
      "webpack.config.js": 'export default { resolve: { extensions: [".js", ".graphql"] } };',
    };
    expect(await places(files)).toEqual([]);
  });

  it("may be the compiler's output, or lie in another app's static folder", async () => {
    const files = {
      "tsconfig.json": tsconfig({ outDir: "lib" }),
      "bin.js": importing("./lib/main.js", "./library/main.js"),
      "shop/static/shop/a.js": importing("../till/cup.js", "../till/gone.js"),
      "till/static/till/cup.js": KETTLE,
    };
    expect(await places(files)).toEqual(["bin.js:2 file", "shop/static/shop/a.js:2 file"]);
  });

  it("are missed where all compiled files are ignored", async () => {
    const files = { "a.ts": importing("./b", "./c.js"), ".gitignore": "*.js\n*.d.ts\n" };
    expect(await places(files)).toEqual(atLines("a.ts", "file", 1, 2));
  });

  it("may be missing where the code reckons with that", async () => {
    const text = [
      'try { require("./a"); } catch { require("./b"); }',
      'import("./c.js").catch(() => {});',
      'if (fs.existsSync("d.js")) require("./d");',
      'define(function (require) { require("./e"); });',
      'import(/* webpackIgnore: true */ "./f.js");',
      "",
      "// @ts-expect-error",
      'require("./g");',
      'if (isHot) require("./h");',
    ];
    expect(await places({ "a.cjs": text.join("\n") })).toEqual(atLines("a.cjs", "file", 1, 9));
  });

  it("may be replaced for browsers, and start from where a linked importer is", async () => {
    const files = {
      "package.json": manifest({ browser: { "./env.js": "./lib/kettle.js" } }),
      "lib/a.js": importing("../env", "./kettle.js"),
      "lib/kettle.js": KETTLE,
    };
    const folder = createProject({ files, config: configWith() });
    fs.symlinkSync(path.join(folder, "lib/a.js"), path.join(folder, "linked.js"));
    expect((await faultsIn(folder)).places).toEqual([]);
  });

  it("are left alone in fixtures and templates", async () => {
    const judged = ["src/components/templates/a.js", "test/a.test.js", "test/helpers/a.js"];
    const names = ["fixtures/a.js", "templates/app/a.js", "test/rename/input.js", ...judged];
    const files = Object.fromEntries(names.map((name) => [name, importing("./gone.js")]));
    expect(await places(files)).toEqual(judged.map((name) => `${name}:1 file`));
  });
});

describe("aliases", () => {
  const PATHS = { paths: { "@/*": ["./src/*"] } };
  const SHARED = { "config/package.json": json({ name: "@shop/config" }) };

  it.each<[string, string, Files]>([
    ["paths", "@/", { "tsconfig.json": `// Tea\n${tsconfig(PATHS)}` }],
    ["a jsconfig's baseUrl", "src/", { "jsconfig.json": tsconfig({ baseUrl: "." }) }],
    [
      "extends",
      "@/",
      {
        "tsconfig.json": json({ extends: ["./.generated/tsconfig.json", "./config/base"] }),
        "config/base.json": tsconfig({ baseUrl: "..", ...PATHS }, { extends: "../tsconfig.json" }),
      },
    ],
    [
      "a workspace's shared config",
      "@/",
      {
        ...SHARED,
        "tsconfig.json": json({ extends: "@shop/config/base.json" }),
        "config/base.json": tsconfig({ paths: { "@/*": ["${configDir}/src/*"] } }),
      },
    ],
    [
      "references",
      "@/",
      {
        "tsconfig.json": json({ references: [{ path: "./tsconfig.app.json" }] }),
        "tsconfig.app.json": tsconfig(PATHS),
      },
    ],
    ["imports", "#", { "package.json": manifest({ imports: { "#*": { node: "./src/*.js" } } }) }],
    ["SvelteKit", "$", { "svelte.config.js": "export default {};" }],
    ["Nuxt", "~/src/", { "nuxt.config.ts": "export default {};" }],
  ])("are followed through %s", async (_, start, files) => {
    const text = `import { heat, haet } from "${start}lib/kettle";\n${importing(`${start}lib/gone`, `${start}lib/Kettle`)}`;
    expect(await places({ ...files, "app/a.js": text, "src/lib/kettle.js": KETTLE })).toEqual([
      "app/a.js:1 name",
      "app/a.js:2 file",
      "app/a.js:3 case",
    ]);
  });

  it("yield to declared packages, to a bundler's narrower alias and to rootDirs", async () => {
    const files = {
      "package.json": using("@scope/tea", "redis"),
      "tsconfig.json": tsconfig({ baseUrl: "src", paths: { "@*": ["*"] }, rootDirs: ["src", "more"] }),
      "vite.config.js": 'export default { resolve: { alias: { "@env/now": "./production.js" } } };',
      "src/a.js": `import { client } from "redis";\n${importing("@scope/tea", "@env/now", "./cup.js")}`,
      "src/redis.js": KETTLE,
      "more/cup.js": KETTLE,
    };
    expect(await places(files)).toEqual([]);
  });

  it("lead into a workspace's packages, unless those are built or published copies", async () => {
    const text = ["ui/kettle", "ui/gone", "built", "published"].map(
      (each) => `export { haet as "${each}" } from "@shop/${each}";`,
    );
    const dependencies = { "@shop/ui": "workspace:*", "@shop/built": "*", "@shop/published": "^1.0.0" };
    const files = {
      "app/package.json": manifest({ dependencies }),
      "app/a.js": text.join("\n"),
      "ui/package.json": json({ name: "@shop/ui", exports: { "./*": "./src/*.js" } }),
      "ui/src/kettle.js": KETTLE,
      "built/package.json": json({ name: "@shop/built", main: "dist/index.js" }),
      "published/package.json": json({ name: "@shop/published" }),
      "published/index.js": KETTLE,
    };
    expect(await places(files)).toEqual(["app/a.js:1 name", "app/a.js:2 file"]);
  });
});

describe("names", () => {
  it("are followed through stars, which pass on no default", async () => {
    const files = {
      "a.ts": [
        'import { heat, type Tea, cups } from "./index.js";',
        'import heat2, { haet } from "./index.js";',
        'export { brew } from "./brew.js";',
        'import { pour } from "./plain.js";',
        'import steam from "./steam.js";',
      ].join("\n"),
      "index.ts": 'export * from "./inner.js";\nexport * as cups from "./brew.js";',
      "inner.ts": `export * from "./index.js";\nexport interface Tea {}\nexport default 1;\n${KETTLE}`,
      "brew.ts": "export default 1;",
      "plain.js": "function pour() {}",
      "steam.js": "export function steam() {}",
    };
    expect(await messages(files)).toEqual([
      '"./index.js" has no default export. Did you mean { heat }?',
      '"./index.js" has no export "haet". Did you mean "heat"?',
      '"./brew.js" has no export "brew". It has only a default export.',
      '"./plain.js" has no export "pour".',
      '"./steam.js" has no default export. Did you mean { steam }?',
    ]);
  });

  it.each<[string, Files]>([
    ["CommonJS", { "b.js": "module.exports = make();" }],
    ["an assignment", { "b.ts": "export = make();" }],
    ["a package's star", { "b.js": 'export * from "node:fs";' }],
    ["a star of CommonJS", { "b.js": 'export * from "./c.js";', "c.js": "exports.a = 1;" }],
    ["a declaration file beside it", { "b.js": KETTLE, "b.d.ts": "export interface Tea {}" }],
    ["another platform's file", { "b.js": KETTLE, "b.web.js": "export const Tea = 1;" }],
    ["an ignored file", { "b.js": KETTLE, ".gitignore": "b.js" }],
    ["a generated file", { "b.js": `// @generated\n${KETTLE}` }],
    ["data", { "b.json": "{}" }],
  ])("may be any with %s", async (_, files) => {
    expect(await places({ "a.js": 'import { Tea } from "./b";', ...files })).toEqual([]);
  });

  it("may be any where a bundler or a mock makes the module", async () => {
    const text = [
      'import a from "./b.js?worker";',
      'import b from "./b.js" with { type: "text" };',
      'import c from "./c.worker.js";',
      'import { calls } from "./d.js";',
      'vi.mock("./d.js");',
    ];
    expect(await places({ "a.js": text.join("\n"), "b.js": KETTLE, "c.worker.js": KETTLE, "d.js": KETTLE })).toEqual(
      [],
    );
  });
});

describe("packages", () => {
  it("must be declared at or above the file", async () => {
    const files = {
      "package.json": using("lodash", "@scope/tea-cup"),
      "shop/package.json": using("yaml"),
      "shop/a.js": importing("lodash/get", "yaml", "loadsh", "@scope/tea-pot/lid"),
      "till/package.json": manifest(),
      "till/a.js": importing("yaml"),
      "shared.js": importing("yaml"),
      "logos/yaml.svg": "",
    };
    expect(await messages(files)).toEqual([
      '"loadsh" is not declared in shop/package.json. Did you mean "lodash"?',
      '"@scope/tea-pot" is not declared in shop/package.json.',
      '"yaml" is not declared in till/package.json. shop/package.json declares it, for that package alone.',
    ]);
  });

  it.each<[string, Files]>([
    ["fs/promises", {}],
    ["estree", { "package.json": using("@types/estree") }],
    ["@babel/core", { "package.json": using("@types/babel__core") }],
    ["h3", { "package.json": using("nuxt") }],
    ["@theme/Layout", { "package.json": using("@docusaurus/core") }],
    ["tea", { "packages/tea/package.json": json({ name: "tea" }) }],
    ["tea/cup", { "types.d.ts": 'declare module "tea/*";' }],
    ["@components/cup", {}],
    ["parts/Cup", { "src/parts/Cup.jsx": KETTLE }],
    ["@tea/cup", { "vite.config.js": 'export default { resolve: { alias: { "@tea": here } } };' }],
    ["tea", { "webpack.config.js": "export default { externals: { tea: 'Tea' } };" }],
    ["tea", { "config/importmap.rb": 'pin "tea"' }],
    ["tea", { "page.ejs": '<script type="importmap">{ "imports": { "tea": "/tea.js" } }</script>' }],
    ["@tea/cup", { "tsconfig.base.json": tsconfig({ paths: { "@tea/*": ["libs/*"] } }) }],
  ])("need not be, as %s with %j", async (specifier, files) => {
    expect(await places({ "a.js": importing(specifier, "coffee"), ...files })).toEqual(["a.js:2 package"]);
  });

  it("are not judged without a manifest that can be read, or under Deno", async () => {
    const folder = createProject({ files: { "a.js": importing("tea") }, config: configWith() });
    fs.renameSync(path.join(folder, "eslint.config.js"), path.join(folder, "eslint.config.mjs"));
    fs.rmSync(path.join(folder, "package.json"));
    expect((await faultsIn(folder)).places).toEqual([]);
    const files = {
      "b/a.js": importing("tea"),
      "b/package.json": "{",
      "c/a.js": importing("tea"),
      "c/deno.json": "{}",
    };
    expect(await places(files)).toEqual([]);
  });
});

describe("extensions", () => {
  const SERVER = {
    "server.js": importing("./routes.js"),
    "routes.js": importing("./kettle", "./tins"),
    "client.js": importing("./kettle"),
    "kettle.js": KETTLE,
    "tins/index.js": KETTLE,
  };
  const starting = (start: string) => ({ scripts: { start } });

  it.each([
    starting("node server.js"),
    starting("npm run migrate && NODE_ENV=production node -r dotenv/config ./server.js --port 80"),
    starting("nodemon server"),
    { main: "server.js", ...starting("node .") },
    { bin: { tea: "server.js" } },
    { private: false, files: ["*.js"], exports: "./server.js" },
  ])("are needed in what Node reaches from %j", async (fields) => {
    expect(await messages({ ...SERVER, "package.json": manifest(fields) })).toEqual([
      '"./kettle" must be "./kettle.js": Node loads this file from server.js, and adds no extension.',
      '"./tins" must be "./tins/index.js": Node loads this file from server.js, and imports no folder.',
    ]);
  });

  it.each([
    { main: "server.js" },
    starting("tsx server.js"),
    starting("babel-node server.js"),
    starting("node --import tsx server.js"),
    starting("NODE_OPTIONS='--loader ts-node/esm' node server.js"),
    starting("nodemon --exec bun server.js"),
    starting("cd other && node server.js"),
    { bin: "server.js", devDependencies: { esbuild: "1" } },
  ])("are not with %j", async (fields) => {
    expect(await places({ ...SERVER, "package.json": manifest(fields) })).toEqual([]);
  });

  it("are needed in the suites of Node's runner", async () => {
    const files = {
      "a.test.js": importing("node:test", "./client.js"),
      "package.json": manifest(starting("node --test")),
    };
    expect(await places({ ...SERVER, ...files })).toEqual(["client.js:1 extension"]);
  });

  it.each([
    ["tsc", [expect.stringContaining('"./kettle" must be "./kettle.js"')]],
    ["tsc && tsc-alias", []],
    ["tsup", []],
  ])("are judged in TypeScript that %s builds", async (build, expected) => {
    const files = {
      "package.json": manifest({ scripts: { build, start: "node dist/main.js" } }),
      "tsconfig.json": tsconfig({ module: "esnext", outDir: "dist" }),
      "src/main.ts": 'import { heat } from "./kettle";\nimport { Tea } from "./tea";\nexport const tea: Tea = heat;',
      "src/kettle.ts": KETTLE,
      "src/tea.ts": "export type Tea = number;",
    };
    expect(await messages(files)).toEqual(expected);
  });
});

describe("the rules", () => {
  it("run in components and in a page's modules", async () => {
    const script = 'import { haet } from "./kettle.js"; import "./gone.js";';
    const files = {
      "a.astro": `---\n${script}\n---\n<script>${script}</script>\n`,
      "a.html": `<script type="module">${script}</script>\n`,
      "a.svelte": `<script>${script}</script>\n`,
      "a.vue": `<script setup>${script}</script>\n`,
      "kettle.js": KETTLE,
    };
    const uses = ["svelte", "vue", "eslint-plugin-vue", "vue-eslint-parser", "eslint-plugin-astro"];
    const found = await faultsIn(createProject({ files, uses, config: configWith("vue: true, astro: true") }));
    const lines = ["a.astro:2", "a.astro:4", "a.html:1", "a.svelte:1", "a.vue:1"];
    expect(found.places).toEqual(lines.flatMap((line) => [`${line} name`, `${line} file`]));
  });

  it.each([
    [1, []],
    [2, ["a.js:1 file"]],
  ])("are as edition %i has them in this package alone", async (edition, expected) => {
    const config = `import js from "@linted/js";\nexport default js({ edition: ${edition} });`;
    const files = { "a.js": importing("./gone.js"), "eslint.config.js": config };
    expect((await faultsIn(createProject({ files, uses: ["@linted/js"] }))).places).toEqual(expected);
  });

  it("see a change to the disk in a process that lives on", async () => {
    const cwd = createProject({ files: { "a.js": 'import { heat } from "./kettle.js";' }, config: configWith() });
    const eslint = new ESLint({ cwd, ruleFilter });
    const after = async (files: Files) => {
      writeFiles(cwd, files);
      return (await eslint.lintFiles("a.js"))[0].messages.map(({ ruleId }) => ruleId);
    };
    expect(await after({})).toEqual([`${PREFIX}file`]);
    expect(await after({ "kettle.js": "export const cold = 1;" })).toEqual([`${PREFIX}name`]);
    expect(await after({ "kettle.js": KETTLE })).toEqual([]);
    expect(await after({ "a.js": importing("tea") })).toEqual([`${PREFIX}package`]);
    expect(await after({ "package.json": using("tea") })).toEqual([]);
  });
});
