import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { repository } from "../../tools/testkit/src/index.js";
import { Consumer, tarballs } from "./consumer.js";

const project = new Consumer();
const usage = fs.readFileSync(new URL("typed-config.ts.txt", import.meta.url), "utf8");

beforeAll(() => {
  project.install("pnpm", ["eslint", "linted", "@linted/ts", "typescript@6"]);
  project.write({ "usage.ts": usage });
});

afterAll(() => {
  project.remove();
});

it.each([
  ["nodenext", "true"],
  ["nodenext", "false"],
  ["preserve", "false"],
])("type-checks a config under module %s, skipLibCheck %s", (module, skipLibCheck) => {
  const flags = ["--noEmit", "--strict", "--module", module, "--skipLibCheck", skipLibCheck];
  expect(project.run(project.bin("tsc"), [...flags, "usage.ts"])).toMatchObject({ status: 0, output: "" });
});

/** What an editor offers at the `|`. */
function completionsIn(call: string) {
  const ts = createRequire(path.join(project.folder, "package.json"))("typescript");
  const file = path.join(project.folder, "editing.ts");
  const text = `import linted from "linted";\n${call}`;
  project.write({ "editing.ts": text.replace("|", "") });
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return service.getCompletionsAtPosition(file, text.indexOf("|")).entries.map(({ name }) => name.replaceAll('"', ""));
}

it("completes options, each scope's rules, and each rule's options", () => {
  expect(completionsIn("linted({ | })")).toEqual(expect.arrayContaining(["svelte", "format", "presets"]));
  const yamlRules = completionsIn("linted({ yml: { rules: { | } } })");
  expect(yamlRules).toContain("yml/indent");
  expect(yamlRules).not.toContain("no-debugger");
  expect(
    completionsIn('linted({ ts: { rules: { "@typescript-eslint/no-floating-promises": ["error", { | }] } } })'),
  ).toContain("ignoreVoid");
});

it.each(Object.entries(tarballs))("%s passes publint and Are the Types Wrong", (_, specifier) => {
  const tarball = specifier.slice("file:".length);
  const tool = (name) => path.join(repository, "node_modules", ".bin", name);
  expect(project.run(tool("publint"), [tarball, "--strict"])).toMatchObject({ status: 0 });
  expect(project.run(tool("attw"), [tarball, "--profile", "esm-only", "--no-definitely-typed"])).toMatchObject({
    status: 0,
  });
});
