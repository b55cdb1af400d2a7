// Writes the files that are derived from the source. With --check, it fails if one is out of date.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { repository } from "../workspace.js";
import { allScopes, packageOf } from "./catalogue.js";
import { rootManifest } from "./root-manifest.js";
import { ruleOptions } from "./rule-options.js";
import { ruleReference } from "./rule-reference.js";

const scopesWithPlugins = allScopes.filter((scope) => Object.keys(scope.plugins).length > 0);
const outputs = new Map([
  ["package.json", rootManifest()],
  ...allScopes.map((scope) => [`docs/rules/${scope.name}.md`, ruleReference(scope)] as const),
  ...(await Promise.all(
    scopesWithPlugins.map(
      async (scope) => [`${packageOf(scope)}/src/rule-options.generated.ts`, await ruleOptions(scope)] as const,
    ),
  )),
]);

for (const [name, text] of outputs) {
  const file = path.join(repository, name);
  if (existsSync(file) && readFileSync(file, "utf8") === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`${name} is out of date. Run "npm run generate".`);
    process.exitCode = 1;
  } else {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
