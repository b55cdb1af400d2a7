/** What a module's top level says of other modules. */
export interface ModuleRecord {
  readonly exports: ReadonlySet<string>;
  /** The specifiers of its `export *` declarations. */
  readonly stars: readonly string[];
  /** Those of all declarations that are not marked as types. */
  readonly loads: readonly string[];
}
