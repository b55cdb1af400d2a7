import { channel } from "node:diagnostics_channel";

/**
 * The diagnostics channel that gets `{ file, dependency }` for each other file that a verdict rests on, be it there or
 * missing.
 */
export const DEPENDENCY_CHANNEL = "linted:dependency";

export function publishDependency(file: string, dependency: string): void {
  channel(DEPENDENCY_CHANNEL).publish({ file, dependency });
}
