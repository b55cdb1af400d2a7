import { inFolder, matchesGlobs, type Project, type SourceFile } from "@linted/core";

export const GENERATED_FILES: readonly string[] = [
  "**/*{.,-}min.{js,mjs,cjs}",
  "**/*.{bundle,chunk}.{js,mjs,cjs}",
  "**/.pnp.{cjs,loader.mjs}",
  // The names that generators give to scripts, which may have no comment that says so.
  "**/@(*.generated|*[._]pb|mockServiceWorker|next-env)?(.d).@(js|mjs|cjs|jsx|ts|mts|cts|tsx)",
];

const SET_UP_KEYS = ["globalSetup", "globalTeardown", "setupFiles", "setupFilesAfterEnv"];

/** Suites that only a compiler runs. */
export const TYPE_TESTS: readonly string[] = [
  "**/*.@(test-d|spec-d|tst|test-types|type-test|typetest).*",
  "**/@(test-d|dtslint|test?(s)[_-]types|type?(s|script)?([_-])test?(s)|__typetests__)/**",
  "**/test?(s)/type?(s)/**",
];

/** Where test runners of every kind look for suites, mocks and set-up code. */
const TESTS: readonly string[] = [
  "**/@(test|tests|spec|specs|e2e|e2e-tests|cypress|playwright|test-utils|testing|__test?(s)__|__mocks__|__fixtures__)/**",
  "**/@(*.@(e2e|cy|pw|bench)|*[._]@(test|tests|spec)|*.*-@(test|spec)|test|test-utils).*",
  "**/@(jest|vitest|mocha|test|tests)?([._-])[sS]etup*.*",
  "**/setup?([._-])@([jJ]est|[vV]itest|[tT]est|[tT]ests)?([.A-Z_-]*).*",
  ...TYPE_TESTS,
];

/** These may as well be `ab-test.js` or `api-spec.ts`, so they get no more than a runner's globals and assertions. */
export const TEST_CODE: readonly string[] = [...TESTS, "**/*[._-]@(test|spec|cy|bench).*"];

/** The set-up files that a `package.json` names for Jest. */
function setUpFiles({ manifests }: Project): string[] {
  return manifests.flatMap(({ folder, fields }) =>
    SET_UP_KEYS.flatMap((key) => (Object(fields.jest) as Record<string, unknown>)[key])
      .flatMap((file) => /^(?:<rootDir>|\.)\/(?<name>[\w./-]+\.\w+)$/u.exec(String(file))?.groups?.name ?? [])
      .map((name) => inFolder(folder, name)),
  );
}

/** The files that are surely tests, whichever scope they are in. */
export function testFiles(project: Project): string[] {
  return [...TESTS, ...setUpFiles(project)];
}

export function isTestFile({ path }: SourceFile, project: Project): boolean {
  return matchesGlobs(path, testFiles(project), project.root);
}
