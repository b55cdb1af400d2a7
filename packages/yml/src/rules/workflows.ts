import path from "node:path";
import { lazyModule, type Project } from "@linted/core";
import { projectOf } from "@linted/core/references";
import type { Rule } from "eslint";
import { programOf } from "../parser/nodes.js";
import type * as Checks from "../workflow/index.js";

const WORKFLOW = /^(?<repository>.*)[/\\]\.github[/\\]workflows[/\\][^/\\]+\.ya?ml$/u;

const loadChecks = lazyModule<typeof Checks>(import.meta.url, "../workflow/index.js");

/** GitHub runs only the workflows at the top of a repository. Those further down are templates, or came with a copy. */
function repositoryOf(file: string, project: Project): string | undefined {
  const folder = WORKFLOW.exec(file)?.groups?.repository;
  if (folder === undefined) return undefined;
  const repository = path.resolve(folder + path.sep);
  return repository === project.root || project.kindOf(path.join(repository, ".git")) ? repository : undefined;
}

function workflowRule(check: Exclude<keyof typeof Checks, "treeOf">, description: string): Rule.RuleModule {
  return {
    meta: { type: "problem", docs: { description }, schema: [], messages: { fault: "{{fault}}" } },
    create: (context) => ({
      Program() {
        const { filename: file, sourceCode } = context;
        const project = projectOf(context);
        const repository = project && repositoryOf(file, project);
        const [document] = programOf(context).body;
        if (!project || repository === undefined || !document?.content) return;
        const root = loadChecks().treeOf(document.content);
        for (const { node, message, word = "" } of loadChecks()[check]({ root, file, repository, project })) {
          const [from, to] = node.range;
          const offset = word === "" ? -1 : sourceCode.text.slice(from, to).indexOf(word);
          const [start, end] = offset === -1 ? [from, to] : [from + offset, from + offset + word.length];
          const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
          context.report({ loc, messageId: "fault", data: { fault: message } });
        }
      },
    }),
  };
}

export const validWorkflow = workflowRule(
  "shapeFaults",
  "Require the keys, values and expressions of a GitHub workflow to be ones that GitHub takes",
);
export const noUndefinedNames = workflowRule(
  "nameFaults",
  "Disallow naming a job, a step, an input or a matrix value that a GitHub workflow lacks",
);
export const noMissingActions = workflowRule(
  "actionFaults",
  "Disallow a local `uses` in a GitHub workflow that leads to no action or workflow",
);
export const noMissingScripts = workflowRule(
  "scriptFaults",
  "Disallow running a script in a GitHub workflow that `package.json` lacks",
);
