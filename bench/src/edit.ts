import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const IMPORTING = [".ts", ".tsx", ".js", ".svelte", ".vue"];
const SKIPPED = ["**/node_modules", "**/.*"];

/** The TypeScript file of a project that most others import. */
export function mostImported(cwd: string): string {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const options = ts.getParsedCommandLineOfConfigFile(path.join(cwd, "tsconfig.json"), {}, host)?.options ?? {};
  const counts = new Map<string, number>();
  for (const file of ts.sys.readDirectory(cwd, IMPORTING, SKIPPED)) {
    for (const { fileName } of ts.preProcessFile(fs.readFileSync(file, "utf8")).importedFiles) {
      const target = ts.resolveModuleName(fileName, file, options, ts.sys).resolvedModule?.resolvedFileName ?? "";
      const isOwn =
        target.startsWith(cwd) && target.endsWith(".ts") && !/\/(?:node_modules\/|\.)/u.test(target.slice(cwd.length));
      if (isOwn) counts.set(target, (counts.get(target) ?? 0) + 1);
    }
  }
  const [most] = [...counts].sort(([, one], [, other]) => other - one);
  if (!most) throw new Error(`No file in ${cwd} imports a TypeScript file of the project.`);
  return most[0];
}

/** Changes what the file exports, so that every importer may see other types. */
export function addExport(file: string): void {
  fs.appendFileSync(file, `export type Edit${fs.statSync(file).size} = number;\n`);
}

export function addComment(file: string): void {
  fs.appendFileSync(file, `// Edit ${fs.statSync(file).size}\n`);
}
