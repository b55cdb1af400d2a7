import path from "node:path";
import { isRecord } from "../options/checks.js";
import { relativeTo } from "../project/folders.js";
import { parseFields } from "../project/manifest.js";
import type { Project } from "../project/project.js";
import { correctionOf, didYouMean, nearestName } from "./nearest.js";
import { literally } from "./patterns.js";
import type { ScriptCall } from "./script-calls.js";

/** Names that scripts often have, and programs do not. */
const USUAL_NAME = /^(?:build|check|clean|compile|coverage|dev|e2e|format|lint|preview|start|test|type-?check)$/u;
const SHORTEST_TELLING_TYPO = 5;

/** What a manager does by itself, with or without `run`. */
const OWN_COMMAND = /^(?:env|restart)$/u;
const OWN_BARE_COMMANDS: Readonly<Record<string, RegExp>> = {
  bun: /^(?:build|test)$/u,
  npm: /^(?!(?:start|test)$)/u,
  pnpm: /^clean$/u,
  yarn: /^check$/u,
};

function commandsOf({ scripts }: Readonly<Record<string, unknown>>): Record<string, unknown> {
  return isRecord(scripts) ? scripts : {};
}

function workspaceFolder({ manifests, root }: Project, folder: string, wanted: string): string | undefined {
  const found = manifests.filter(
    (manifest) => manifest.fields.name === wanted || path.join(root, manifest.folder) === path.join(folder, wanted),
  );
  return found.length === 1 && found[0] ? path.join(root, found[0].folder) : undefined;
}

function looksLikeScript(name: string, scripts: readonly string[]): boolean {
  const meant = name.length >= SHORTEST_TELLING_TYPO ? correctionOf(name, scripts) : undefined;
  const isTypo = meant !== undefined && USUAL_NAME.test(meant) && Math.abs(meant.length - name.length) <= 1;
  return isTypo || name.includes(":") || USUAL_NAME.test(name);
}

/** Whether the manager has something else to run, where the package has no such script. */
function hasFallback(project: Project, folder: string, call: ScriptCall, scripts: readonly string[]): boolean {
  const { manager, name, isBare } = call;
  if (OWN_COMMAND.test(name) || (isBare && OWN_BARE_COMMANDS[manager]?.test(name))) return true;
  if (name === "start" && project.kindOf(path.join(folder, "server.js"))) return true;
  if (manager === "npm" || (manager === "pnpm" && !isBare)) return false;
  // The others also run the program of a dependency. Bun runs a file, and Yarn a script of any workspace.
  return (
    !looksLikeScript(name, scripts) ||
    project.manifests
      .flatMap(({ dependencies }) => Object.keys(dependencies))
      .some((each) => path.posix.basename(each) === name) ||
    [folder, project.root].some((each) => project.kindOf(path.join(each, "node_modules/.bin", name))) ||
    (manager === "bun" && project.list(folder, new RegExp(String.raw`^${literally(name)}(?:\.|$)`, "u")).length > 0) ||
    (manager === "yarn" &&
      name.includes(":") &&
      project.manifests.some(({ fields }) => Object.hasOwn(commandsOf(fields), name)))
  );
}

/**
 * The message for a call that surely finds no script. `folder` is where it runs, and `read` gives the text of a
 * `package.json`, for a caller that holds a newer one than the disk.
 */
export function describeMissingScript(
  project: Project,
  folder: string,
  call: ScriptCall,
  read: Project["read"] = project.read,
): string | undefined {
  const home = call.workspace === undefined ? folder : workspaceFolder(project, folder, call.workspace);
  if (home === undefined) return undefined;
  const manifest = path.join(home, "package.json");
  const fields = parseFields(read(manifest) ?? "");
  const scripts = Object.keys(commandsOf(fields));
  const { name } = call;
  if (Object.keys(fields).length === 0 || scripts.includes(name) || hasFallback(project, home, call, scripts)) {
    return undefined;
  }
  // A script that makes this call is not the one that it means.
  const others = scripts.filter((script) => !String(commandsOf(fields)[script]).split(" ").includes(name));
  const nearest = nearestName(name, others) ?? others.find((script) => script.split(":")[0] === name.split(":")[0]);
  return `${relativeTo(project.root, manifest)} has no script "${name}".${didYouMean(nearest)}`;
}
