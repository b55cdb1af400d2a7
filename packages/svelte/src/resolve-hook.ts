import type { ResolveHook } from "node:module";

const SVELTE_TOOL = /\/(?:svelte-eslint-parser|eslint-plugin-svelte)\//u;

/** Resolves the compiler for the parser and the plugin as if the module at the owner's URL had imported it. */
export function createResolveHook(owner: () => string): ResolveHook {
  return (specifier, context, next) => {
    const isRedirected = specifier === "svelte/compiler" && SVELTE_TOOL.test(context.parentURL ?? "");
    return next(specifier, isRedirected ? { ...context, parentURL: owner() } : context);
  };
}

// Before Node 22.15, hooks run on a thread of their own, which loads this module and uses these exports.
let registeredOwner = "";

export function initialize(owner: string): void {
  registeredOwner = owner;
}

export const resolve: ResolveHook = createResolveHook(() => registeredOwner);
