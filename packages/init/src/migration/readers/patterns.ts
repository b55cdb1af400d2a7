import { convertIgnorePatternToMinimatch } from "@eslint/config-helpers";
import { inFolder, matchesGlobs } from "@linted/core";
import { isWithin } from "@linted/core/command";
import { relativeTo } from "@linted/core/internal";

/** A glob that starts at a folder, from the root. Nothing, where it lies outside the project. */
function fromRoot(glob: string, folder: string, root: string): string | undefined {
  if (glob.startsWith("!")) return fromRoot(glob.slice(1), folder, root)?.replace(/^/u, "!");
  if (glob === "" || glob.split("/").includes("..")) return undefined;
  if (isWithin(root, folder)) return inFolder(relativeTo(root, folder), glob);
  if (glob.startsWith("**/")) return glob;

  // The config is that of a workspace around the project, and its globs name the way down.
  const way = relativeTo(folder, root).split("/");
  const steps = glob.split("/");
  const spread = steps.indexOf("**");
  const taken = spread === -1 ? way.length : Math.min(spread, way.length);
  const leadsHere = steps.slice(0, taken).every((step, index) => step === "*" || step === way[index]);
  return leadsHere && steps.length > taken ? steps.slice(taken).join("/") : undefined;
}

/** Lines in the syntax of `.gitignore`, as globs. */
export function ignoreGlobs(lines: readonly string[], folder: string, root: string): string[] {
  return lines.flatMap((line) => {
    const glob = convertIgnorePatternToMinimatch(line.replace(/^(?<negation>!?)\.\//u, "$<negation>/"));
    return fromRoot(glob, folder, root) ?? [];
  });
}

/** The `files` of an override, where a pattern without a slash matches in every folder. */
export function overrideGlobs(patterns: readonly string[], folder: string, root: string): string[] {
  return patterns.flatMap((pattern) => {
    const negation = /^!(?!\()/u.test(pattern) ? "!" : "";
    const plain = pattern.slice(negation.length);
    const glob = plain.includes("/") ? plain.replace(/^\.\//u, "") : `**/${plain}`;
    return fromRoot(negation + glob, folder, root) ?? [];
  });
}

/** Whether the globs match a file, or a folder that holds it. */
export function isIgnored(file: string, ignores: readonly string[], root: string): boolean {
  return matchesGlobs(
    file,
    ignores.flatMap((glob) => [glob, `${glob.replace(/\/$/u, "")}/**`]),
    root,
  );
}

/** Every file of a folder below the root. */
export function folderGlob(folder: string, root: string): string {
  return inFolder(relativeTo(root, folder), "**");
}
