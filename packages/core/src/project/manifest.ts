import { isRecord } from "../options/checks.js";
import { type Folder, readIn } from "./walk.js";

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

export interface Manifest {
  /** The package's folder, relative to the root with forward slashes. Empty for the root and what is above it. */
  readonly folder: string;
  readonly fields: Readonly<Record<string, unknown>>;
  /** Every declared dependency, with its range. */
  readonly dependencies: Readonly<Record<string, unknown>>;
}

/** A broken `package.json` gives no facts. It is reported when it is linted. */
export function parseFields(text: string): Record<string, unknown> {
  try {
    const fields: unknown = JSON.parse(text);
    return isRecord(fields) ? fields : {};
  } catch {
    return {};
  }
}

export function manifestIn(folder: Folder): Manifest | undefined {
  const text = readIn(folder, "package.json");
  if (text === undefined) return undefined;
  const fields = parseFields(text);
  const dependencies = DEPENDENCY_FIELDS.map((field) => fields[field])
    .filter(isRecord)
    .flatMap(Object.entries<unknown>);
  return { folder: folder.below.join("/"), fields, dependencies: Object.fromEntries(dependencies) };
}
