import type { Context, Layer } from "@linted/core";
import { TEST_CODE } from "@linted/js";
import { testFiles, TYPE_TESTS } from "@linted/js/internal";
import { offForChai, offInSuites, offInTests, offInTypeTests } from "../decisions/tests.js";

const assertions: Layer = { purpose: "assertions", files: TEST_CODE, rules: offForChai };
const typeTests: Layer = { purpose: "type-tests", files: TYPE_TESTS, rules: offInTypeTests };

/** Turns rules off in tests wherever a runner finds them, which takes none of them out of its scope. */
export function testLayers({ project, settings }: Context): Layer[] {
  if (settings.presets.has("strictest")) return [assertions];
  const tests: Layer = { purpose: "tests", files: testFiles(project), rules: { ...offInSuites, ...offInTests } };
  return [assertions, tests, typeTests];
}
