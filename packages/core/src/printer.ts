import { createRequire } from "node:module";
import type { AST, Rule } from "eslint";
import type { Context } from "./context.js";
import { installCommand, peerSource } from "./loading/optional-peer.js";
import { OptionError } from "./options/checks.js";
import type { PrintGuard } from "./safeguards/print-guard.js";
import type { SourceFile } from "./safeguards/types.js";
import type { Layer, Scope } from "./scope.js";

const PACKAGE = "@linted/format";

/** Some lines that the printer lays out in another way. */
export interface Difference {
  readonly range: AST.Range;
  readonly message: string;
  /** It lays out the whole file, since a part alone may not parse. */
  readonly fix?: Rule.Fix;
}

/** It reads each of the project's settings files once. */
export interface PrinterSession {
  /** All that a file's layout depends on besides its text, as plain data. It throws on settings that cannot be used. */
  readonly settingsOf: (file: string) => Promise<unknown>;
  /** Only what the guard allows is printed. */
  readonly check: (
    file: SourceFile,
    guard?: PrintGuard,
  ) => Promise<{
    differences: Difference[];
    /** They name the settings that are not honoured. */
    notices: string[];
    /** What keeps its layout, and why. */
    omissions?: string[];
  }>;
}

/** What stands behind `format: "prettier"`. */
export interface Printer {
  /** The one rule that reports its differences. */
  readonly ruleId: string;
  /** It refuses the config where the printer cannot run. */
  readonly layersFor: (scope: Scope, context: Context, guard?: PrintGuard) => Layer[];
  /** For a tool that calls the printer without ESLint. */
  readonly open: (context: Context) => PrinterSession;
}

let importer = import.meta.url;

/** A package that depends on the printer's says so here, since a strict package manager hides that from core. */
export function lookForPrinterBeside(file: string): void {
  importer = file;
}

export function printerFor({ project, settings }: Context): Printer | undefined {
  if (settings.format !== "prettier") return undefined;
  const source = peerSource(importer, project, PACKAGE);
  if (source !== undefined) return (createRequire(source)(PACKAGE) as { printer: Printer }).printer;
  const command = `${installCommand(project, {})} ${PACKAGE}`;
  throw new OptionError(`format: "prettier" needs ${PACKAGE}, which is not installed. Run: ${command}`);
}
