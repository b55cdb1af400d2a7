// TypeScript 7 cannot turn off `esModuleInterop` or `allowSyntheticDefaultImports`.
// They change few imports, so few files need ESLint's program.
import type * as Oxc from "oxc-parser";
import type TypeScript from "typescript";
import { loadOxc } from "../parser/native/oxc.js";

/** The specifiers of a file whose types those options would change, if they led to CommonJS. */
export interface Interop {
  /** With `esModuleInterop`, `import * as name` can be neither called nor extended, and has a `default`. */
  readonly namespaces: readonly string[];
  /** With `allowSyntheticDefaultImports`, a default import and `import()` get the whole module for `default`. */
  readonly defaults: readonly string[];
}

/** The names that are used for more than a plain member. */
function usedAsWhole(names: readonly string[], parsed: Oxc.ParseResult): Set<string> {
  const harmless = new Set<object>();
  const used = new Set<string>();
  // The tree is made only when it is read.
  if (names.length === 0) return used;
  new (loadOxc().Visitor)({
    ImportNamespaceSpecifier: ({ local }) => harmless.add(local),
    TSQualifiedName: ({ left }) => harmless.add(left),
    MemberExpression({ object, property, computed }) {
      if (computed || !/^(?:apply|bind|call|default)$/u.test(property.name)) harmless.add(object);
      if (!computed) harmless.add(property);
    },
    Property({ key, shorthand, computed }) {
      if (!shorthand && !computed) harmless.add(key);
    },
    Identifier(node) {
      if (names.includes(node.name) && !harmless.has(node)) used.add(node.name);
    },
  }).visit(parsed.program);
  return used;
}

/** `dynamic` are the specifiers of the file's `import()`. */
export function interopOf(parsed: Oxc.ParseResult, dynamic: readonly string[]): Interop {
  const { staticImports, staticExports } = parsed.module;
  const imported = staticImports.flatMap(({ moduleRequest, entries }) =>
    entries.map(({ importName, localName }) => ({
      specifier: moduleRequest.value,
      kind: String(importName.kind),
      name: importName.name,
      local: localName.value,
    })),
  );
  const passedOn = staticExports
    .flatMap(({ entries }) => entries)
    .flatMap(({ moduleRequest, importName }) =>
      moduleRequest ? { specifier: moduleRequest.value, kind: String(importName.kind), name: importName.name } : [],
    );
  const namespaces = imported.filter(({ kind }) => kind === "NamespaceObject");
  const names = namespaces.map(({ local }) => local);
  const used = usedAsWhole(names, parsed);
  const whole = [
    ...namespaces.filter(({ local }) => used.has(local)),
    ...passedOn.filter(({ kind }) => kind === "All"),
  ];
  const defaults = [...imported, ...passedOn].filter(({ kind, name }) => kind === "Default" || name === "default");
  return {
    namespaces: whole.map(({ specifier }) => specifier),
    defaults: [...defaults.map(({ specifier }) => specifier), ...dynamic],
  };
}

export function changedByInterop(interop: Interop | undefined, options: TypeScript.CompilerOptions): string[] {
  const { esModuleInterop, allowSyntheticDefaultImports } = options as Record<string, unknown>;
  return [
    ...((esModuleInterop === false && interop?.namespaces) || []),
    ...((allowSyntheticDefaultImports === false && interop?.defaults) || []),
  ];
}

/** An import that leads to no file may be of a declared module, such as Node's. */
export function mayBeCommonJs(text: string | undefined): boolean {
  return text === undefined || /\bexport\s*=|\bmodule\.exports\b/u.test(text);
}
