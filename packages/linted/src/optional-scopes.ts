import { lazyModule, type OptionalScope, type Scope } from "@linted/core";

/** The scope that `@linted/<name>` exports, with the signs of a project that wants it. */
export function optional<Loaded extends Scope>(name: Loaded["name"], signs: Omit<OptionalScope, "load">): OptionalScope<Loaded> {
  const loadPackage = lazyModule<Record<string, unknown>>(import.meta.url, `@linted/${name}`);
  return { ...signs, load: () => loadPackage()[`${name}Scope`] as Loaded };
}

/** These are off, and not even loaded, unless the options name them. */
export const optionalScopes = {
} as const;
