import path from "node:path";
import type { Project } from "@linted/core";
import { memoizeWeakly } from "@linted/core/internal";
import type { Rule } from "eslint";
import { PROJECT_KEY } from "../layers/imports.js";
import { onSpecifiers } from "../rules/specifiers.js";
import type { Check, Importer } from "./checks/check.js";
import { checkExtension } from "./checks/extension.js";
import { checkCase, checkFile } from "./checks/file.js";
import { checkNames } from "./checks/name.js";
import { checkPackage } from "./checks/package.js";
import { isOptional, requestAt } from "./requests.js";
import { resolve } from "./resolver/index.js";
import { viewFor } from "./view.js";

export type CheckName = "case" | "extension" | "file" | "name" | "package";

const CHECKS: Readonly<Record<CheckName, Check>> = {
  case: checkCase,
  extension: checkExtension,
  file: checkFile,
  name: checkNames,
  package: checkPackage,
};

/** The rules take their turns on one text, and share its view. */
const viewsOf = memoizeWeakly((_text: object) => new Map<Project, Project>());

function importerIn({ filename, physicalFilename, settings, sourceCode }: Rule.RuleContext): Importer | undefined {
  const project = (settings[PROJECT_KEY] as (() => Project) | undefined)?.();
  if (!project) return undefined;
  const views = viewsOf(sourceCode);
  const view = views.get(project) ?? viewFor(filename, project);
  views.set(project, view);
  return { file: path.resolve(project.root, physicalFilename), project: view, sourceCode };
}

export function listenersFor(name: CheckName, context: Rule.RuleContext): Rule.RuleListener {
  const importer = importerIn(context);
  if (!importer) return {};
  return onSpecifiers((literal, holder) => {
    const request = requestAt(literal, holder);
    if (!request) return;
    const faults = CHECKS[name](request, resolve(importer.project, request.specifier, importer.file), importer);
    if (faults.length === 0 || isOptional(request, importer.sourceCode)) return;
    for (const { node = literal, message } of faults) context.report({ node, messageId: "fault", data: { message } });
  });
}
