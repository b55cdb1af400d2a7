import { fix, lint } from "@linted/testkit";
import { expect, it } from "vitest";

const FOCUSED = 'it.only("adds", () => {\n  expect(1 + 1).toBe(2);\n});\n';
const WITH_DONE = 'it("waits", (done) => {\n  expect(done).toBeDefined();\n});\n';

const VITEST_ONLY = `
describe("cart", { timeout: 100 }, async () => {
  it("has a context", ({ task }) => {
    expect(task, "the task").toBeDefined();
    expect.soft(vi.fn()).to.have.length(0);
    expect(task.mode).to.be.ok;
    expect(() => task.fail()).toThrowError();
  });
  it.skipIf(process.env.CI)("polls", async () => {
    await expect.poll(() => 1).toBe(1);
  });
  it.for([1, 2])("counts to %i", (count) => {
    expect(count).toBeTruthy();
  });
  it("has a type", () => {
    expectTypeOf(1).toBeNumber();
  });
});
describe.runIf(process.env.A)("a", () => {
  it("works", () => assert.ok(1));
});
describe.runIf(process.env.B)("b", () => {
  it("works", () => assert.ok(1));
});
`;

function manifest(dependency: string) {
  return JSON.stringify({ devDependencies: { [dependency]: "*" } });
}

it("follows globals and imports of both runners side by side, with neither declared nor installed", async () => {
  const found = await lint({
    files: {
      "globals.test.js": FOCUSED,
      "globals.spec.ts": FOCUSED,
      "jest.test.js": `import { expect, it } from "@jest/globals";\n${FOCUSED}`,
      "vitest.test.ts": `import { expect, it } from "vitest";\n${FOCUSED}`,
      "__tests__/required.cjs": `const { expect, it } = require("@jest/globals");\n${FOCUSED}`,
      "deprecated.test.js": 'jest.genMockFromModule("a");\n',
      "message.test.js": 'it("adds", () => {\n  expect(jest.fn(), "sum").toBe(2);\n});\n',
      "typo.test.js": 'it("adds", () => {\n  expect(summ).toBe(2);\n});\n',
      "outside.test.js":
        'import { describe, expect } from "vitest";\ndescribe("a", () => {\n  expect(1).toBe(1);\n});\n',
      "idle.test.js": 'import { expect, it } from "vitest";\nit("a", () => {\n  expect(1);\n});\n',
    },
  });
  expect(found).toEqual({
    "globals.test.js": ["jest/no-focused-tests:1"],
    "globals.spec.ts": ["jest/no-focused-tests:1"],
    "jest.test.js": ["jest/no-focused-tests:2"],
    "vitest.test.ts": ["jest/no-focused-tests:2"],
    "__tests__/required.cjs": ["jest/no-focused-tests:2"],
    "deprecated.test.js": ["jest/no-deprecated-functions:1"],
    "message.test.js": ["jest/valid-expect:2"],
    "typo.test.js": ["no-undef:2"],
    "outside.test.js": ["jest/no-standalone-expect:3"],
    "idle.test.js": ["jest/valid-expect:3"],
  });
});

it("asks the nearest package.json about a suite that uses globals only", async () => {
  const found = await lint({
    config: 'linted({ format: false, presets: ["strictest"] })',
    uses: ["jest"],
    files: {
      "a.test.js": WITH_DONE,
      "plain/package.json": "{}",
      "plain/a.test.js": WITH_DONE,
      "web/package.json": manifest("vitest"),
      "web/a.test.js": WITH_DONE,
      "webapp/a.test.js": WITH_DONE,
      "old/package.json": manifest("mocha"),
      "old/a.test.js": WITH_DONE,
    },
  });
  const underJest = ["jest/no-done-callback:1"];
  expect(found).toMatchObject({
    "a.test.js": underJest,
    "plain/a.test.js": underJest,
    "webapp/a.test.js": underJest,
    "web/a.test.js": [],
    "old/a.test.js": [],
  });
});

it("accepts Vitest's own API, and the suites of other runners", async () => {
  const files = {
    "globals.test.js": VITEST_ONLY,
    "imports.test.js": `import { assert, describe, expect, expectTypeOf, it, vi } from "vitest";\n${VITEST_ONLY}`,
    "fixtures.test.js":
      'import { describe, expect } from "vitest";\nimport { test } from "./fixtures.js";\ndescribe("a", () => {\n  test("b", ({ db }) => {\n    expect(db).toBeDefined();\n  });\n});\n',
    "playwright.spec.js":
      'import { expect, test } from "@playwright/test";\ntest("loads", async ({ page }) => {\n  await expect(page, "home").toHaveTitle("Shop");\n});\n',
    "node.test.js": 'import test from "node:test";\ntest("adds", (t) => {\n  t.assert.ok(1);\n});\n',
    "chai.spec.js":
      'const { expect } = require("chai");\ndescribe("a", function () {\n  it("b", (done) => {\n    expect(1).to.be.ok;\n    done();\n  });\n});\n',
    "mocha.spec.js":
      'context("a", () => {\n  before(done => done());\n  it("b", () => {\n    expect(1).to.equal(1);\n  });\n});\n',
    "cypress.spec.js": 'it("loads", () => {\n  cy.visit(Cypress.env("url"));\n});\n',
    "bun.test.js":
      'import { expect, test } from "bun:test";\ntest.if(Bun.env.CI)("a", () => {\n  expect(1, "one").toBe(1);\n});\n',
    "ava.test.js": 'import test from "ava";\ntest("a", t => t.pass());\n',
    "deno.test.js": 'Deno.test("a", () => {});\n',
    "jasmine.spec.js":
      'it("a", () => {\n  spyOn(console, "log");\n  expect(1).withContext("one").toEqual(jasmine.any(Number));\n});\n',
  };
  expect(await lint({ files })).toEqual(Object.fromEntries(Object.keys(files).map((name) => [name, []])));
});

it("relaxes what is idiomatic in tests, there only", async () => {
  const idioms = "export const first: any = [1].at(0);\nexport const method = new Date().getTime;\n";
  const found = await lint({
    files: { "a.ts": idioms, "__tests__/helpers.ts": idioms, "floating.test.ts": "Promise.resolve();\n" },
  });
  expect(found).toEqual({
    "a.ts": ["@typescript-eslint/no-explicit-any:1", "@typescript-eslint/unbound-method:2"],
    "__tests__/helpers.ts": [],
    "floating.test.ts": ["@typescript-eslint/no-floating-promises:1"],
  });
});

it("renames Jest's aliases, and leaves titles, assertions and Vitest suites as they are", async () => {
  const body = 'it("it adds ", () => {\n  expect(Promise.resolve(jasmine.any(Number))).resolves.toBeCalled();\n});\n';
  const files = { "jest.test.js": `jest.mock("a");\n${body}`, "vitest.test.js": `vi.mock("a");\n${body}` };
  expect(await fix({ files })).toEqual({
    ...files,
    "jest.test.js": files["jest.test.js"].replace("toBeCalled", "toHaveBeenCalled"),
  });
});
