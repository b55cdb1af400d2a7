import path from "node:path";
import { foldersUpFrom } from "@linted/core";
import { asOptions, type FilePlan, isIgnoredBy, isWithin, keyFor, shown } from "@linted/core/command";
import { relativeTo } from "@linted/core/internal";
import type { Labelled } from "./config-list.js";

const GITIGNORE = "linted/ignores/gitignore";
const BRING_BACK = "Bring it back with a negated glob in `ignores`.";

const SOURCES = new Map([
  [GITIGNORE, ["a .gitignore lists it", "Bring it back with a negated glob in `ignores`, or set `gitignore: false`."]],
  ["linted/ignores/generated", ["tools write such files", BRING_BACK]],
  ["linted/ignores/vendored", ["it is in a folder of vendored code", BRING_BACK]],
  ["linted/ignores/option", ["the `ignores` option lists it", ""]],
  ["linted/ignores/links", ["it is a link that leads nowhere, or to what is ignored", ""]],
]);

function isGlobalIgnore(config: Labelled): boolean {
  return (
    config.ignores !== undefined &&
    Object.keys(config).every((key) => ["label", "name", "basePath", "ignores"].includes(key))
  );
}

/** The glob from which on the file stays ignored. */
async function ignoringGlob(
  file: string,
  base: string,
  configs: readonly Labelled[],
): Promise<{ label: string; glob: string } | undefined> {
  const globs = configs
    .filter(isGlobalIgnore)
    .flatMap(({ label, basePath, ignores = [] }) => ignores.map((glob) => ({ label, basePath, glob })));
  const ignores = globs.map(({ basePath, glob }) => ({ basePath, ignores: [glob] }));
  let count = ignores.length;
  while (count > 0 && (await isIgnoredBy(file, base, ignores.slice(0, count)))) count -= 1;
  return globs[count];
}

/** The line of a `.gitignore` that takes in the file, or a folder on the way to it. */
function gitignorePattern(file: string, base: string, { plan }: FilePlan): string | undefined {
  const folders = foldersUpFrom(path.dirname(file)).filter((folder) => !isWithin(folder, base));
  const steps = [...folders.reverse().map((folder) => folder + path.sep), file];
  return steps.map(plan.project.gitignoreFor).find((pattern) => pattern !== undefined);
}

export function whyUnclaimed(file: string, filePlan: FilePlan | undefined): string {
  const owner = filePlan?.plan.scopes.find(({ extensions }) =>
    extensions.some((extension) => file.endsWith(`.${extension}`)),
  );
  const key = filePlan && keyFor(file, filePlan.plan);
  if (key !== undefined) return `the ${key} scope is off unless it is named: linted({ ${asOptions([key])} }).`;
  if (!filePlan || !owner) {
    return `no scope matches ${path.extname(file) === "" ? "it" : `${path.extname(file)} files`}.`;
  }
  const own = filePlan.plan.settings.scopes.get(owner.name);
  if (!own) return `the ${owner.name} scope is off.`;
  const globs = [
    ...(own.files ? [`files: ${JSON.stringify(own.files)}`] : []),
    ...(own.ignores.length > 0 ? [`ignores: ${JSON.stringify(own.ignores)}`] : []),
  ];
  return `the globs of the ${owner.name} scope leave it out${globs.length > 0 ? ` (${globs.join(", ")})` : ""}.`;
}

/** Completes "is not linted: …". */
export async function whyIgnored(
  file: string,
  base: string,
  configs: readonly Labelled[],
  filePlan: FilePlan | undefined,
): Promise<string> {
  if (!isWithin(base, file)) return `it is outside ${shown(base)}, the folder of the config.`;
  if (/(?:^|\/)node_modules\/|^\.git\//u.test(relativeTo(base, file))) return "ESLint skips node_modules and .git.";
  const ignoring = await ignoringGlob(file, base, configs);
  if (!ignoring) return whyUnclaimed(file, filePlan);
  const [cause = "a config ignores it", cure = ""] = SOURCES.get(ignoring.label) ?? [];
  const pattern = filePlan && ignoring.label === GITIGNORE ? gitignorePattern(file, base, filePlan) : undefined;
  return `${cause} ("${pattern ?? ignoring.glob}" in ${ignoring.label}). ${cure}`.trimEnd();
}
