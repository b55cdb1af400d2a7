import { type Context, foldersUsing, type Layer, lazyModule, off, type Project } from "@linted/core";
import type globals from "globals";
import { offInTests } from "../decisions/tests.js";
import { TEST_CODE, testFiles } from "../files.js";

type Environment = keyof typeof globals;

const loadGlobals = lazyModule<typeof globals>(import.meta.url, "globals");

const PLATFORMS: Environment[] = ["worker", "serviceworker", "sharedWorker", "audioWorklet", "browser", "node"];
const RUNNERS: Environment[] = ["chai", "jasmine", "jest", "mocha", "vitest"];

/** The runners that add globals of their own, by the dependency that shows them. */
const RUNNER_GLOBALS: Readonly<Record<string, readonly string[]>> = {
  "@wdio/cli": ["$", "$$", "browser", "driver"],
  codeceptjs: ["Feature", "Scenario", "Before", "After", "inject", "locate", "within"],
  detox: ["by", "device", "element", "waitFor"],
  "jest-puppeteer": ["browser", "jestPuppeteer", "page"],
  nightwatch: ["browser", "by", "element"],
  protractor: ["$", "$$", "browser", "by", "element", "protractor"],
  testcafe: ["fixture"],
};

function globalsOf(environments: readonly Environment[], names: readonly string[]): Layer["languageOptions"] & object {
  let all: Record<string, boolean> | undefined;
  const entriesOf = (environment: Environment): [string, boolean][] => Object.entries(loadGlobals()[environment]);
  return {
    get globals() {
      all ??= Object.fromEntries([...names.map((name) => [name, false] as const), ...environments.flatMap(entriesOf)]);
      return all;
    },
  };
}

/** Nothing says where a file will run, and many run in several places, so each gets the globals of all. */
const everywhere: Layer = {
  purpose: "globals",
  languageOptions: globalsOf(PLATFORMS, ["Bun", "Deno", "chrome"]),
};

const modules: Layer = {
  purpose: "module-globals",
  files: ["**/*.mjs"],
  languageOptions: { globals: { __dirname: "off", __filename: "off", exports: "off", module: "off", require: "off" } },
};

function testCode(project: Project): Layer {
  const ofRunners = Object.entries(RUNNER_GLOBALS)
    .filter(([runner]) => foldersUsing(project, runner).length > 0)
    .flatMap(([, names]) => names);
  return {
    purpose: "test-code",
    files: [...new Set([...TEST_CODE, ...testFiles(project)])],
    languageOptions: globalsOf(RUNNERS, ["Cypress", "QUnit", "cy", ...ofRunners]),
    rules: { "no-unused-expressions": off("Chai asserts by reading a property") },
  };
}

function tests(project: Project): Layer {
  return { purpose: "tests", files: testFiles(project), rules: offInTests };
}

export function environmentLayers({ project, settings }: Context): Layer[] {
  return [everywhere, modules, testCode(project), ...(settings.presets.has("strictest") ? [] : [tests(project)])];
}
