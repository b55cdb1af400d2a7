import type { Project, SourceFile } from "@linted/core";
import { memoizeWeakly, relativeTo } from "@linted/core/internal";

export type Runner = "jest" | "other" | "vitest";

/** The first pattern that matches names the runner. */
type Signs = readonly (readonly [Runner, RegExp])[];

function importOf(modules: string): RegExp {
  return new RegExp(String.raw`(?:\bfrom\s*|\b(?:import|require)\s*\(\s*)["'](?:${modules})["']`, "u");
}

const SURE_SIGNS: Signs = [
  ["vitest", importOf("vitest")],
  ["jest", importOf("@jest/globals")],
  ["other", importOf(String.raw`(?:bun|node):test|@?playwright/[\w-]+|(?:jsr:)?@std/.+?|ava|mocha|qunit|tape?|uvu`)],
  ["other", /(?<![\w$.])(?:Cypress|Deno|QUnit|cy)\.\w+\(/u],
  ["vitest", /(?<![\w$.])vi\.\w+[(<]/u],
  ["jest", /(?<![\w$.])jest\.\w+[(<]/u],
  ["other", importOf("chai")],
];

// Vitest comes first, since it accepts nearly all that Jest does.
const DEPENDENCY_SIGNS: Signs = [
  ["vitest", /^vitest$/mu],
  ["jest", /^(?:jest|jest-expo|react-scripts|ts-jest)$/mu],
  ["other", /^(?:@web\/test-runner|cypress|jasmine|jasmine-core|karma|mocha|qunit)$/mu],
];

const LIKELY_SIGNS: Signs = [
  ["other", /\)\s*\.(?:not\.)?to\.|\.should\.|(?<![\w$.])(?:(?:after|before|context)\(|jasmine\.)/u],
];

function runnerShownBy(signs: Signs, text: string): Runner | undefined {
  return signs.find(([, pattern]) => pattern.test(text))?.[0];
}

function declaredRunner(file: SourceFile, { manifests, root }: Project): Runner | undefined {
  const relative = relativeTo(root, file.path);
  return manifests
    .filter(({ folder }) => folder === "" || relative.startsWith(`${folder}/`))
    .map(({ dependencies }) => runnerShownBy(DEPENDENCY_SIGNS, Object.keys(dependencies).join("\n")))
    .findLast((runner) => runner !== undefined);
}

const runnersIn = memoizeWeakly((project: Project) =>
  memoizeWeakly((file: SourceFile): Runner => {
    const sure = runnerShownBy(SURE_SIGNS, file.text);
    return sure ?? declaredRunner(file, project) ?? runnerShownBy(LIKELY_SIGNS, file.text) ?? "jest";
  }),
);

/** What a file imports or calls says most, then the nearest `package.json` that names a runner. */
export function runnerOf(file: SourceFile, project: Project): Runner {
  return runnersIn(project)(file);
}
