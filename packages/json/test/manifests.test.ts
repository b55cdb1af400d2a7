import { createProject, lint, messagesIn } from "@linted/testkit";
import { expect, it } from "vitest";

const FILES = ["lib/main.js", "lib/main.d.ts", "src/tool.ts"];
const BUILDS = { scripts: { build: "tsc" } };

/** Each case is a package of its own, with the same files. */
async function expectMessages(cases: [fields: object, message: string][]) {
  const files = cases.flatMap(([fields], index) => [
    [`${index}/package.json`, JSON.stringify(fields)],
    ...FILES.map((file) => [`${index}/${file}`, ""]),
  ]);
  const config = "linted({ edition: 2, format: false, js: false, ts: false })";
  const found = await messagesIn(
    createProject({ files: { ...Object.fromEntries(files), ".gitignore": "es/\n" }, config }),
  );
  const messages = cases.map((_, index) => found[`${index}/package.json`].map(({ message }) => message).join("\n"));
  expect(messages).toEqual(cases.map(([, message]) => message));
}

async function expectSilence(manifests: object[]) {
  await expectMessages(manifests.map((fields) => [fields, ""]));
}

it("finds entries that lead nowhere", async () => {
  await expectMessages([
    [{ main: "lib/mian.js", ...BUILDS }, '"lib/mian.js" leads to no file. Did you mean "./lib/main.js"?'],
    [{ bin: { a: "bin/start.js" } }, '"bin/start.js" leads to no file.'],
    [{ exports: "./lib/main" }, '"./lib/main" leads to no file. Did you mean "./lib/main.js"?'],
    [{ exports: { "./a": { import: "./src/gone.ts" } }, ...BUILDS }, '"./src/gone.ts" leads to no file.'],
    [{ exports: { "./*": "./parts/*.js" } }, '"./parts/*.js" leads to no file.'],
    [
      { types: "lib/Main.d.ts" },
      '"lib/Main.d.ts" is "./lib/main.d.ts" on the disk. The letter case matters on Linux and on most servers.',
    ],
  ]);
});

it("says nothing of entries that are there, built, ignored or unread", async () => {
  await expectSilence([
    { main: "lib/main", types: "lib/main", exports: { "./*": "./lib/*.js", "./a": null } },
    { main: "dist/a.js", module: "es/a.js", bin: "src/tool.js" },
    { main: "cjs/a.js", module: "a.mjs", types: "lib/main.d.mts", ...BUILDS },
    { main: "index.js" },
    { main: "expo-router/entry", dependencies: { "expo-router": "*" } },
    { main: "a.js", publishConfig: { directory: "dist" } },
  ]);
});

it("checks the shape and the order of exports", async () => {
  const [main, types] = ["./lib/main.js", "./lib/main.d.ts"];
  await expectMessages([
    [{ exports: { default: main, types } }, '"types" comes after "default", which always matches. Put "default" last.'],
    [
      { exports: { ".": { import: main, types } } },
      '"types" comes after "import", which TypeScript tries before it. Put "types" first.',
    ],
    [
      { exports: { import: main, "./a": main } },
      '"import" is a condition among subpaths, so Node refuses all of "exports". Move it under ".".',
    ],
    [
      { exports: { ".": { "./a": main } } },
      'The subpath "./a" stands among conditions. Move it to the top of "exports".',
    ],
    [{ exports: "lib/main.js" }, 'Node refuses "lib/main.js": a target of "exports" starts with "./".'],
    [{ exports: { source: "./gone.ts", import: { types, default: main }, types, default: main } }, ""],
    [{ exports: { default: { import: main }, require: main } }, ""],
  ]);
});

it("takes every kind of range, tag and source", async () => {
  const ranges = `* x 1 1.x ~1.2 v1.2.3 =1.2.3 ^1||^2 1.0.0-rc.1+a latest next-11 workspace:^ workspace:* catalog:
    catalog:old npm:a npm:@a/b@^1 jsr:@a/b@1 file:../a link:a portal:a patch:a@1#b.patch ../a ~/a . a.tgz a/b a/b#semver:^1
    github:a/b gitlab:a/b git+ssh://git@example.com/a.git git@example.com:a.git https://example.com/a.tgz {{version}}`;
  const all = [...ranges.split(/\s+/u), "", ">= 1.2 < 2", "1 - 2"];
  await expectSilence([
    { dependencies: { ...Object.fromEntries(all.map((range, index) => [index, range])), "//": [] } },
  ]);
});

it("finds ranges that are none, and scripts that run no script", async () => {
  await expectMessages([
    [{ dependencies: { a: "^^1.2.3" } }, '"^^1.2.3" is no version range, tag or source. Did you mean "^1.2.3"?'],
    [{ dependencies: { a: "1.2.3.4" } }, '"1.2.3.4" is no version range, tag or source. Did you mean "^1.2.3"?'],
    [{ devDependencies: { a: "npm:b@^latest" } }, '"^latest" is no version range, tag or source.'],
    [{ dependencies: { a: "workspaces:*" } }, '"workspaces:" is no protocol. Did you mean "workspace:"?'],
    [{ peerDependencies: { a: 1 } }, 'A version range is a string, such as "^1.2.0".'],
    [
      { scripts: { lint: "a", test: "npm run lnit && yarn jest" } },
      '5/package.json has no script "lnit". Did you mean "lint"?',
    ],
  ]);
});

it("leaves fixtures, templates, other JSON and edition 1 alone", async () => {
  const wrong = JSON.stringify({ main: "gone.js", dependencies: { a: "^" } });
  const spared = ["test/a", "__fixtures__/a", "templates/a", "create/template-vue"].map(
    (each) => `${each}/package.json`,
  );
  const files = Object.fromEntries([...spared, "a.json", "a/package.json"].map((name) => [name, wrong]));
  const flagged = async (edition: number) => {
    const found = await lint({ files, config: `linted({ edition: ${edition}, format: false })` });
    return Object.entries(found).filter(([, findings]) => findings.length > 0);
  };
  expect(await flagged(2)).toEqual([
    ["a/package.json", ["linted-json/no-missing-entries:1", "linted-json/valid-ranges:1"]],
  ]);
  expect(await flagged(1)).toEqual([]);
});
