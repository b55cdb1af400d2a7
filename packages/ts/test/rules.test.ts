import { isOn } from "@linted/core";
import { tsScope } from "@linted/ts";
import { auditRules, fix, lint } from "@linted/testkit";
import plugin from "@typescript-eslint/eslint-plugin";
import { describe, expect, it } from "vitest";

const PREFIX = "@typescript-eslint";

const rules = Object.entries(plugin.rules)
  .filter(([, { meta }]) => !meta.deprecated)
  .map(([name, { meta }]) => ({ name, meta, decision: tsScope.defaults[`${PREFIX}/${name}`] }));

function namesWhere(holds: (rule: (typeof rules)[number]) => unknown) {
  return rules.filter(holds).map(({ name }) => name);
}

describe("the tables", () => {
  it("decide every rule", () => {
    expect(auditRules(PREFIX, plugin.rules, tsScope.defaults)).toEqual([]);
  });

  it("know which rules need types", () => {
    expect(namesWhere(({ decision }) => decision.typeAware)).toEqual(
      namesWhere(({ meta }) => meta.docs.requiresTypeChecking),
    );
  });

  it("turn on all of strictTypeChecked, but for the rules that flag sound code", () => {
    const preset = plugin.configs["strict-type-checked"].rules ?? {};
    expect(namesWhere(({ name, decision }) => `${PREFIX}/${name}` in preset && !isOn(decision))).toEqual([
      "no-invalid-void-type",
      "no-meaningless-void-operator",
      "require-await",
    ]);
  });

  it("name the core rule that each extension rule replaces", () => {
    expect(
      namesWhere(({ name, meta, decision }) => {
        const base = meta.docs.extendsBaseRule;
        return isOn(decision) && decision.replaces !== (base === true ? name : base);
      }),
    ).toEqual([]);
  });

  it("apply only the fixers that are known to keep behaviour and types", () => {
    expect(namesWhere(({ meta, decision }) => meta.fixable && isOn(decision) && !decision.fixRisk)).toEqual([
      "no-explicit-any",
      "no-unused-vars",
      "prefer-as-const",
      "prefer-namespace-keyword",
    ]);
  });
});

it("accepts what is idiomatic in each kind of file", async () => {
  const files = {
    "ambient.d.ts":
      '/// <reference path="./other.d.ts" />\ndeclare var VERSION: string;\ndeclare namespace App {\n  interface Locals {}\n}\n',
    "common.cts": 'import other = require("./merged.js");\nexport = other;\n',
    "merged.ts":
      "export const Size = { small: 1 };\nexport type Size = keyof typeof Size;\nexport const name = `${Size.small}`;\n",
    "overloads.ts":
      "export class A {\n  get(key: string): string;\n  get(key: number): number;\n  get(key: unknown) {\n    return key;\n  }\n}\n",
    "exhaustive.ts":
      'export const sizes = (["a"] as ("a" | "b")[]).map((size) => {\n  switch (size) {\n    case "a": return 1;\n    case "b": return 2;\n  }\n});\n',
    "loop.ts": "while (true) if (Math.random() > 0.5) break;\n",
    "classic.tsx": 'import React from "react";\nexport const view = <p />;\n',
    "node.test.ts":
      'import test, { describe, it } from "node:test";\ndescribe("a", () => {\n  it.skip("b", () => {});\n  it("c", () => {});\n});\ntest("d");\ntest.todo("e");\n',
    "common.test.cjs": 'let name = require("node:os").hostname();\nname += "a";\nconsole.log(name);\n',
  };
  expect(await lint({ uses: ["@types/node"], files })).toEqual(
    Object.fromEntries(Object.keys(files).map((name) => [name, []])),
  );
});

it.each([true, false])("gives one fault one finding, with typeAware: %s", async (typeAware) => {
  const code =
    'const unused = 1;\nif (true) console.log(1);\nexport const run = new Function("a");\nvoid Promise.reject("no");\nthrow "no";\n';
  const found = await lint({ config: `linted({ format: false, typeAware: ${typeAware} })`, files: { "a.ts": code } });
  expect(found["a.ts"].map((finding) => finding.split(":")[1])).toEqual(["1", "2", "3", "4", "5"]);
});

it("fixes what is safe, and leaves alone the checks that types call needless", async () => {
  const risky = [
    "export const isSet = (flag: boolean) => flag === true;",
    "export const text = (value: string) => `${value}`;",
    "export const has = (list: number[]) => list.indexOf(NaN) !== -1;",
    "export const boxed: String = Object(1) as String;",
    "export var shared = new Array();",
    "",
  ].join("\n");
  const fixed = await fix({
    files: { "risky.ts": risky, "safe.ts": "let size = <number>JSON.parse('1')\nexport default {size: size}\n" },
  });
  expect(fixed).toEqual({
    "risky.ts": risky,
    "safe.ts": 'const size = JSON.parse("1") as number;\nexport default { size };\n',
  });
});

it.each([true, false])(
  "reports a constant condition and an async executor once each, with strict %s",
  async (strict) => {
    const found = await lint({
      files: {
        "tsconfig.json": JSON.stringify({ compilerOptions: { strict } }),
        "a.ts":
          "if (true) console.log(1);\nexport const a = new Promise(async resolve => { resolve(await fetch('/')); });\n",
      },
    });
    expect(found["a.ts"]).toEqual(["no-constant-condition:1", `${PREFIX}/no-misused-promises:2`]);
  },
);

it("judges a thrown name that another file declares", async () => {
  const found = await lint({
    files: {
      "globals.d.ts": "declare const text: string;\ndeclare const failure: Error;\n",
      "a.ts": "if (Date.now()) throw text;\nif (Date.now()) throw failure;\nthrow Error(String(1));\n",
    },
  });
  expect(found["a.ts"]).toEqual([`${PREFIX}/only-throw-error:1`]);
});
