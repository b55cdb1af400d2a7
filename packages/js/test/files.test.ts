import { lint } from "@linted/testkit";
import { expect, it } from "vitest";

function each(files: Record<string, string>, findings: unknown[]) {
  return Object.fromEntries(Object.keys(files).map((name) => [name, findings]));
}

it("reads every kind of script, whatever the package's type", async () => {
  const files = {
    "common.js":
      'const path = require("node:path");\nif (require.main !== module) return;\nmodule.exports = path.join(__dirname, "x");\n',
    "common.cjs": 'const name = "shop";\nif (!name) return;\nexports.name = name;\n',
    "module.js": 'import fs from "node:fs/promises";\nexport const text = await fs.readFile(import.meta.filename);\n',
    "sloppy.js": "const package = { static: 1 };\nconst await = package.static;\nconsole.log(await);\n",
    "classic.js": "/* exported toggle */\nfunction toggle() {\n  document.body.hidden = !document.body.hidden;\n}\n",
    "bin.js": "#!/usr/bin/env node\nprocess.exitCode = 1;\n",
    "recent.mjs":
      'import data from "./a.json" with { type: "json" };\nawait using lock = data.lock();\nexport const set = /[\\p{L}--a]/v;\n',
    "shadows.js": 'let name = "a";\nname += "b";\nconst event = new Event(name);\ndispatchEvent(event);\n',
    "workers.js":
      'importScripts("a.js");\nself.onactivate = () => clients.claim();\nregisterProcessor("a", AudioWorkletProcessor);\n',
    "classic.jsx":
      'import React from "react";\nimport * as ui from "ui";\nimport Title from "./title.js";\nexport default <ui.Box><Title /></ui.Box>;\n',
    "fragment.js": 'import React from "react";\nexport default <>a</>;\n',
    "pragma.js": '/** @jsx jsx */\nimport { jsx } from "@emotion/react";\nexport default <p />;\n',
    "test/cart.js":
      'describe("cart", () => {\n  before(() => {});\n  it("is empty", () => {\n    expect([]).to.be.empty;\n  });\n});\n',
    "jest.setup.js": "jest.setTimeout(1000);\n",
  };
  const manifest = {
    "package.json": '{ "type": "commonjs" }\n',
    "eslint.config.mjs": 'import linted from "linted";\nexport default linted({ format: false });\n',
  };
  expect(await lint({ config: false, files: { ...files, ...manifest } })).toMatchObject(each(files, []));
});

it("still finds the faults that those allowances come close to", async () => {
  const found = await lint({
    files: {
      "require.mjs": 'export const fs = require("node:fs");\n',
      "react.js": 'import React from "react";\nexport const one = 1;\n',
      "missing.jsx": "export default <Missing />;\n",
      "event.js": "export const key = () => event.key;\n",
      "describe.js": 'describe("a");\n',
      "with.js": "with (Math) console.log(1);\n",
      "broken-module.js": 'import a from "a";\nconst = 1;\n',
      "broken-common.js": "if (module.parent) return;\nconst a = );\n",
    },
  });
  expect(found).toEqual({
    "require.mjs": ["no-undef:1"],
    "react.js": ["no-unused-vars:1"],
    "missing.jsx": ["no-undef:1"],
    "event.js": ["no-restricted-globals:1"],
    "describe.js": ["no-undef:1"],
    "with.js": ["no-with:1"],
    "broken-module.js": ["Parsing error: Unexpected token ="],
    "broken-common.js": ["Parsing error: Unexpected token )"],
  });
});

it("skips what a tool built, and not what merely has a long line", async () => {
  const built = {
    "vendor.js": `/*! lib */\ndebugger;${"var a=1;function b(c){return c+a}".repeat(40)}\n`,
    "webpack.js": "/******/ (() => { // webpackBootstrap\ndebugger;\n/******/ })();\n",
    "esbuild.js": '"use strict";\nvar __defProp = Object.defineProperty;\ndebugger;\n',
    "compiled.js": "debugger;\n//# sourceMappingURL=compiled.js.map\n",
  };
  const written = {
    "image.js": `debugger;\nexport const image = "data:image/png;base64,${"AAAA".repeat(2000)}";\n`,
    "table.js": `debugger;\nexport const rows = [${'{"a":1,"b":"c"},'.repeat(500)}];\n`,
    "emitter.js": 'debugger;\nexport const link = "//# sourceMappingURL=a.map";\n',
  };
  const found = await lint({
    files: { ...built, ...written, "a.min.mjs": "debugger;\n", "app.bundle.js": "debugger;\n" },
  });
  expect(found).toEqual({ ...each(built, []), ...each(written, ["no-debugger:1"]) });
});
