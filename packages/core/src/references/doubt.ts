import path from "node:path";
import { isRecord } from "../options/checks.js";
import { foldersUpFrom, isWithin } from "../project/folders.js";
import type { Project } from "../project/project.js";
import { TOOL_FOLDERS } from "../project/walk.js";
import { literally } from "./patterns.js";

/** Where builds and installers write, also in a project whose `.gitignore` does not say so. */
const OUTPUT_FOLDER =
  /^(?:_?site|_*build|coverage|dist(?:[-_].+)?|out(?:put)?|pkg|target|vendor|(?:.*[-_.@])?gen(?:erated)?_*)$/iu;
const OUTPUT_FILE = /(?:^|[-_.])(?:bundle|gen|generated)(?:\.|$)/iu;

/** How a file is marked that each user copies, or that a tool fills in. */
const PATTERN_MARK = "[-_.](?:default|dist|ejs|erb|example|hbs|in|j2|jinja2?|liquid|njk|sample|template|tmpl|tpl)";

function isIgnored({ gitignoreFor }: Project, target: string, folders: readonly string[]): boolean {
  const paths = [target, ...[target, ...folders].map((folder) => path.join(folder, path.sep))];
  return paths.some((each) => gitignoreFor(each) !== undefined);
}

/** A folder with no files of its own is a submodule that is not checked out, or waits for a tool. */
function awaitsFiles(project: Project, folder: string): boolean {
  const name = path.basename(folder);
  if (TOOL_FOLDERS.includes(name)) return true;
  if (project.kindOf(folder) === "folder") return project.list(folder, /^[^.]/u).length === 0;
  const submodule = path.relative(project.root, folder).replaceAll(path.sep, "/");
  const isSubmodule = new RegExp(String.raw`^\s*path\s*=\s*${literally(submodule)}\s*$`, "mu");
  return OUTPUT_FOLDER.test(name) || isSubmodule.test(project.read(".gitmodules") ?? "");
}

function hasPattern(project: Project, target: string): boolean {
  const { dir, name, ext } = path.parse(target);
  const [stem, ending] = [literally(name), literally(ext)];
  const patterns = new RegExp(`^${stem}(?:${ending}${PATTERN_MARK}|${PATTERN_MARK}(?:\\.\\w+)?)$`, "iu");
  return project.list(dir, patterns).length > 0;
}

/** A script that names a file which is not there most likely writes it. */
function isNamedByScript({ manifests }: Project, target: string): boolean {
  const name = path.basename(target);
  const mention = new RegExp(String.raw`(?<![\w.-])${literally(name)}(?![\w.-])`, "u");
  const commands = manifests.flatMap(({ fields: { scripts } }) => (isRecord(scripts) ? Object.values(scripts) : []));
  return name.includes(".") && commands.some((command) => mention.test(String(command)));
}

/** Whether a path that is not on the disk may be there by the time that it is used. */
export function isInDoubt(project: Project, missing: string): boolean {
  const target = path.resolve(missing);
  if (!isWithin(project.root, target)) return true;
  const folders = foldersUpFrom(path.dirname(target)).filter((folder) => !isWithin(folder, project.root));
  const isDeadLink = (each: string): boolean => project.links.some((link) => link.path === each && !link.target);
  return (
    isIgnored(project, target, folders) ||
    OUTPUT_FILE.test(path.basename(target)) ||
    [target, ...folders].some((each) => isDeadLink(each) || awaitsFiles(project, each)) ||
    hasPattern(project, target) ||
    isNamedByScript(project, target)
  );
}
