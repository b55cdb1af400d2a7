import { createRequire } from "node:module";
import { Failure } from "@linted/core/command";
import { compareVersions, installCommand } from "@linted/core/internal";

const OLDEST = "9.0";

/** A package manager that only warns of a peer leaves linted with the project's ESLint, however old that is. */
export function refuseOldEslint(): void {
  const { version } = createRequire(import.meta.url)("eslint/package.json") as { version: string };
  if (compareVersions(version, OLDEST) >= 0) return;
  const command = installCommand({ root: process.cwd() }, { eslint: "9.39" });
  // The old presets still ask for the old ESLint, and npm stops at that.
  const forced = command.startsWith("npm") ? `${command} --force` : command;
  throw new Failure(
    `linted needs ESLint 9.39 or 10, and this project has ${version}. Run "${forced}", and then "linted init", which names the packages that can go.`,
  );
}
