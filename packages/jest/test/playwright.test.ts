import { createProject, findings as findingsOfCommand, lint, messagesIn } from "@linted/testkit";
import { expect, it } from "vitest";

const PROJECT = { config: "linted({ edition: 2, format: false })", uses: ["@playwright/test"] };
const FOUND = ["linted-playwright/no-focused-tests:2", "linted-playwright/no-missing-await:4"];

const BODY = `test.only("shows the cart", async ({ page }) => {
  await expect(page).toHaveTitle("Shop");
  expect(page.getByText("Cart")).not.toBeVisible();
  expect(page.url()).toBe("/");
  const later = expect(page).toHaveURL("/cart");
  await Promise.all([later, expect.poll(() => 1).toBe(1)]);
});
`;

function suite(source: string) {
  return `import { expect, test } from "${source}";\n${BODY}`;
}

function aboutTests(findings: string[]) {
  return findings.filter((finding) => /playwright|jest\/|floating/u.test(finding));
}

it("follows `test` and `expect` to Playwright, in files of any name, with nothing installed", async () => {
  const suites = {
    "e2e/direct.spec.js": suite("@playwright/test"),
    "e2e/required.spec.cjs": `const { expect, test } = require("@playwright/test");\n${BODY}`,
    "e2e/local.spec.ts": suite("./support/index.js"),
    "e2e/aliased.e2e.ts": suite("@/support"),
    "checks/named-freely.js": suite("../e2e/support"),
    "e2e/derived.spec.js": `import { expect, test as base } from "@playwright/test"; const test = base.extend({});\n${BODY}`,
  };
  const files = {
    ...suites,
    "e2e/support/index.ts": 'export * from "./fixtures";\n',
    "e2e/support/fixtures.ts": 'export { expect, test } from "@playwright/test";\n',
  };
  const found = await lint({ ...PROJECT, files });
  expect(Object.keys(suites).map((name) => aboutTests(found[name]))).toEqual(Object.keys(suites).map(() => FOUND));
});

it("leaves other runners' matchers of the same name, and edition 1, alone", async () => {
  const files = {
    "a.test.js": suite("vitest"),
    "b.test.js": suite("./fixtures.js"),
    "c.test.js": BODY,
    "fixtures.js": 'import { chromium } from "@playwright/test";\nexport { expect, test } from "vitest";\n',
  };
  const found = await lint({ ...PROJECT, files });
  expect(Object.values(found).flat().join(",")).not.toContain("playwright/");
  const older = await lint({ uses: PROJECT.uses, files: { "a.spec.js": suite("@playwright/test") } });
  expect(older).toEqual({ "a.spec.js": [] });
});

it("gives one finding under both commands where the types show the lost promise too", async () => {
  const text = `import { expect, test } from "@playwright/test";
test.step("a", () => 1);
expect(1).toBeVisible();
Promise.resolve();
`;
  const files = {
    "node_modules/@playwright/test/index.d.ts": `export const expect: (value: unknown) => { toBeVisible(): Promise<void> };
export const test: { step(title: string, body: () => unknown): Promise<void> };\n`,
    "a.spec.ts": text,
    "b.spec.js": text,
    "page.ts": text,
    "other-page.js": text,
  };
  const manifest = '{ "type": "module", "devDependencies": { "@playwright/test": "*" } }';
  const folder = createProject({ config: PROJECT.config, files: { ...files, "package.json": manifest } });
  const [ofEslint, ofCommand] = [await messagesIn(folder), findingsOfCommand(folder)];
  const missing = "linted-playwright/no-missing-await";
  for (const name of ["a.spec.ts", "b.spec.js", "page.ts", "other-page.js"]) {
    expect(aboutTests(ofCommand[name])).toEqual([missing, missing, "@typescript-eslint/no-floating-promises"]);
    expect(ofEslint[name].map(({ ruleId }) => ruleId)).toEqual(ofCommand[name]);
  }
});

it("suggests both cures, and applies neither", async () => {
  const text = suite("@playwright/test");
  const { "a.spec.js": messages } = await messagesIn(createProject({ ...PROJECT, files: { "a.spec.js": text } }));
  const cured = messages.map(
    ({ suggestions: [{ fix }] }) => text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]),
  );
  expect(cured).toEqual([text.replace(".only", ""), text.replace("  expect(page.get", "  await expect(page.get")]);
  expect(messages.filter(({ fix }) => fix)).toEqual([]);
});
