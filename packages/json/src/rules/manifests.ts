import path from "node:path";
import { projectOf } from "@linted/core/references";
import type { Rule } from "eslint";
import { entryFaults } from "../manifest/entries.js";
import { exportsFaults } from "../manifest/exports.js";
import type { Fault, Manifest } from "../manifest/manifest.js";
import { rangeFaults } from "../manifest/ranges.js";
import { scriptFaults } from "../manifest/scripts.js";
import { programOf } from "../parser/nodes.js";

function manifestRule(check: (manifest: Manifest) => Fault[], description: string): Rule.RuleModule {
  return {
    meta: { type: "problem", docs: { description }, schema: [], messages: { fault: "{{fault}}" } },
    create: (context) => ({
      Program() {
        const { filename: file, physicalFilename, sourceCode } = context;
        const project = projectOf(context);
        if (!project || file !== physicalFilename || path.basename(file) !== "package.json") return;
        const [{ expression: root }] = programOf(context).body;
        for (const { node, message } of check({ root, file, text: sourceCode.text, project })) {
          context.report({ loc: node.loc, messageId: "fault", data: { fault: message } });
        }
      },
    }),
  };
}

export const noMissingEntries = manifestRule(
  entryFaults,
  "Disallow `exports`, `main`, `module`, `types` and `bin` that lead to no file in `package.json`",
);
export const noMissingScripts = manifestRule(scriptFaults, "Disallow running a script that `package.json` lacks");
export const validExports = manifestRule(
  exportsFaults,
  "Require `exports` in `package.json` to have a shape that Node takes, and conditions that can be reached",
);
export const validRanges = manifestRule(
  rangeFaults,
  "Require the versions in `package.json` to be ranges, tags or sources",
);
