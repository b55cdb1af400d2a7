import type { Linter } from "eslint";
import type { Edition } from "../editions.js";
import type { FormatOptions } from "../options/format.js";
import type { OptionalScopes, Scope } from "../scope.js";

/** The options that the command itself gives to the factory. */
export interface FactoryOptions {
  readonly root: string;
  readonly edition?: Edition;
  readonly format?: "prettier" | FormatOptions;
  readonly ignores?: readonly string[];
  readonly typeAware?: boolean;
}

/** What the command is handed, since it knows no language itself. */
export interface Product {
  /** Makes the config of a project that has no config file. */
  readonly factory: (options: FactoryOptions) => Linter.Config[];
  /** The module that exports it by default. With this, a run with no config file can use workers too. */
  readonly factoryUrl?: string;
  readonly scopes: readonly Scope[];
  /** The scopes that are off unless the options name them. */
  readonly optionalScopes?: OptionalScopes;
  readonly version: string;
}
