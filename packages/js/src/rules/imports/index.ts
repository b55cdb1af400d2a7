import path from "node:path";
import type { Project } from "@linted/core";
import { projectOf } from "@linted/core/references";
import type { Rule } from "eslint";
import { onSpecifiers } from "../specifiers.js";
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

/** A module's imports start from where it really is. */
function realPathOf(file: string, { links }: Project): string {
  const link = links.find((each) => each.path === file || (each.path.endsWith(path.sep) && file.startsWith(each.path)));
  return link?.target === undefined ? file : link.target + file.slice(link.path.length);
}

/** The rules take their turns on one text, and share its view. */
const importers = new WeakMap<object, Importer>();

function importerIn(context: Rule.RuleContext): Importer | undefined {
  const { filename, physicalFilename, sourceCode } = context;
  const project = projectOf(context);
  if (project && !importers.has(sourceCode)) {
    const file = realPathOf(path.resolve(project.root, physicalFilename), project);
    importers.set(sourceCode, { file, project: viewFor(filename, project), sourceCode });
  }
  return importers.get(sourceCode);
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
