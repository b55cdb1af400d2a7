import { readFileSync } from "node:fs";
import path from "node:path";
import { relativeTo } from "../project/folders.js";
import { codeOf, Failure, messageOf } from "./failure.js";

/** Whether the path is the folder or lies below it. */
export function isWithin(folder: string, target: string): boolean {
  const relative = path.relative(folder, target);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** A path as people read it: from the working directory, if it lies there. */
export function shown(target: string): string {
  return isWithin(process.cwd(), target) ? relativeTo(process.cwd(), target) || "." : target;
}

/** The text of a file, or `undefined` if there is none. */
export function readIfThere(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw new Failure(`Cannot read ${shown(file)}: ${messageOf(error)}.`, { cause: error });
  }
}
