import { lazyModule } from "@linted/core";
import type { Rule } from "eslint";
import type * as Imports from "./imports/index.js";

const loadImports = lazyModule<typeof Imports>(import.meta.url, "./imports/index.js");

function importRule(check: Imports.CheckName, description: string): Rule.RuleModule {
  return {
    meta: { type: "problem", docs: { description }, schema: [], messages: { fault: "{{message}}" } },
    create: (context) => loadImports().listenersFor(check, context),
  };
}

export const importRules: Readonly<Record<string, Rule.RuleModule>> = {
  "import-case": importRule("case", "Require an import to have the letter case of its file or package"),
  "import-extension": importRule("extension", "Require an import to name its file in full where Node itself loads it"),
  "import-file": importRule("file", "Require an import to lead to a file"),
  "import-name": importRule("name", "Require an imported name to be exported"),
  "import-package": importRule("package", "Require an imported package to be declared in a package.json"),
};
