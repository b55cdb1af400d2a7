import fs from "node:fs";
import path from "node:path";
import { createProject, findings, writeFiles } from "@linted/testkit";
import { expect, it } from "vitest";

const KETTLE = "export const heat = 100;\n";

it("changes a cached verdict with the files that it rests on", () => {
  const cwd = createProject({
    config: "linted({ edition: 2, format: false, typeAware: false })",
    files: {
      "jsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
      // Both, since the second gets what was worked out for the first.
      "a.js": 'export { heat } from "@/index.js";\n',
      "b.js": 'export { heat } from "@/index.js";\n',
      "lib/cup.js": "export const size = 1;\n",
    },
  });
  const at = (file: string) => path.join(cwd, file);
  const verdict = () => {
    const found = findings(cwd);
    expect(found["b.js"]).toEqual(found["a.js"]);
    return found["a.js"].join();
  };

  expect(verdict()).toBe("linted-js/import-file");
  writeFiles(cwd, {
    "lib/index.js": 'export * from "./cup.js";\nexport * from "./kettle.js";\n',
    "lib/kettle.js": KETTLE,
  });
  expect(verdict()).toBe("");
  writeFiles(cwd, { "lib/kettle.js": "export const warmth = 100;\n" });
  expect(verdict()).toBe("linted-js/import-name");
  writeFiles(cwd, { "lib/cup.js": KETTLE });
  expect(verdict()).toBe("");
  fs.renameSync(at("lib/index.js"), at("lib/Index.js"));
  expect(verdict()).toBe("linted-js/import-case");
  fs.renameSync(at("lib/Index.js"), at("lib/index.js"));
  expect(verdict()).toBe("");
  fs.rmSync(at("lib/index.js"));
  expect(verdict()).toBe("linted-js/import-file");
  writeFiles(cwd, { "jsconfig.json": "{}" });
  expect(verdict()).toBe("");
});

it("asks for an extension once a file that Node loads imports the importer", () => {
  const cwd = createProject({
    config: "linted({ edition: 2, format: false, typeAware: false })",
    files: {
      "package.json": '{ "type": "module", "scripts": { "start": "node server.js" } }',
      "server.js": KETTLE,
      "a.js": 'export { heat } from "./kettle";\n',
      "kettle.js": KETTLE,
    },
  });
  expect(findings(cwd)["a.js"]).toEqual([]);
  writeFiles(cwd, { "server.js": 'import "./a.js";\n' });
  expect(findings(cwd)["a.js"]).toEqual(["linted-js/import-extension"]);
});
