import fs from "node:fs";
import path from "node:path";
import { ESLint, type Linter } from "eslint";
import { createProject, type ProjectSpec } from "./project.js";

/** The messages of each linted file, by its path in the project. */
export async function messagesIn(folder: string, options: ESLint.Options = {}) {
  const results = await new ESLint({ cwd: folder, ...options }).lintFiles(["."]);
  return Object.fromEntries(
    results.map(({ filePath, messages }) => [path.relative(folder, filePath).replaceAll(path.sep, "/"), messages]),
  );
}

/** A message as `rule:line`, or as its text where no rule is behind it. */
export function summarize({ ruleId, line, message }: Linter.LintMessage) {
  return ruleId === null ? message : `${ruleId}:${line}`;
}

/** Lints a new project, and gives the summarized findings of each of the spec's files that was linted. */
export async function lint(spec: ProjectSpec) {
  const found = Object.entries(await messagesIn(createProject(spec)));
  return Object.fromEntries(
    found.filter(([name]) => name in spec.files).map(([name, messages]) => [name, messages.map(summarize)]),
  );
}

/**
 * Runs `eslint --fix` on a new project, formatting included, and gives the text of each file. It throws if a second run
 * would change one.
 */
export async function fix(spec: ProjectSpec) {
  const folder = createProject({ config: "linted()", ...spec });
  const fixAll = () => new ESLint({ cwd: folder, fix: true }).lintFiles(["."]);
  await ESLint.outputFixes(await fixAll());
  const unsettled = (await fixAll()).find(({ output }) => output !== undefined);
  if (unsettled) throw new Error(`A second --fix changes ${unsettled.filePath} to:\n${unsettled.output}`);
  return Object.fromEntries(
    Object.keys(spec.files).map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]),
  );
}
