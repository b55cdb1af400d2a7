import { type Layer, lazyModule, off } from "@linted/core";
import type globals from "globals";

type Environment = keyof typeof globals;

const loadGlobals = lazyModule<typeof globals>(import.meta.url, "globals");

/** Where test runners of every kind look for suites, mocks and set-up code. */
export const TEST_CODE: readonly string[] = [
  "**/{test,tests,spec,specs,e2e,cypress,__tests__,__mocks__}/**",
  "**/*{.,-,_}{test,spec,cy,bench}.*",
  "**/{test,setupTests,setup-tests,test-setup}.*",
  "**/{jest,vitest}{.,-}setup.*",
];

function globalsOf(environments: readonly Environment[], names: readonly string[]): Layer["languageOptions"] & object {
  return {
    get globals() {
      const known = environments.flatMap(environment => Object.entries(loadGlobals()[environment]));
      return Object.fromEntries([...names.map(name => [name, false] as const), ...known]);
    },
  };
}

/** Nothing says where a file will run, and many run in several places, so each gets the globals of all. */
export const environmentLayers: readonly Layer[] = [
  {
    purpose: "globals",
    languageOptions: globalsOf(["worker", "serviceworker", "sharedWorker", "audioWorklet", "browser", "node"], ["Bun", "Deno", "chrome"]),
  },
  {
    purpose: "module-globals",
    files: ["**/*.mjs"],
    languageOptions: { globals: { __dirname: "off", __filename: "off", exports: "off", module: "off", require: "off" } },
  },
  {
    purpose: "test-code",
    files: TEST_CODE,
    languageOptions: globalsOf(["chai", "jasmine", "jest", "mocha", "vitest"], ["Cypress", "QUnit", "cy"]),
    rules: { "no-unused-expressions": off("Chai asserts by reading a property") },
  },
];
