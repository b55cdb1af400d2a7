import type { OptionalScopes, Scope } from "@linted/core";
import type { Linter } from "eslint";

/** What the command is handed, since it knows no language itself. */
export interface Product {
  /** Makes the config of a project that has no config file. */
  readonly factory: (options: { root: string }) => Linter.Config[];
  readonly scopes: readonly Scope[];
  /** The scopes that are off unless the options name them. */
  readonly optionalScopes?: OptionalScopes;
  readonly version: string;
}
