import type { AST } from "jsonc-eslint-parser";
import { keyOf, propertiesOf, stringOf, type Value } from "../parser/nodes.js";
import { COMMON_CONDITION, type Fault, fieldOf, type Manifest, PLACEHOLDER } from "./manifest.js";

function isSubpath(property: AST.JSONProperty): boolean {
  return keyOf(property).startsWith(".");
}

/** Node goes on to the next condition where nothing matches inside one. */
function alwaysMatches(property: AST.JSONProperty): boolean {
  const { value } = property;
  return (
    keyOf(property) === "default" && (value.type !== "JSONObjectExpression" || value.properties.some(alwaysMatches))
  );
}

/** A condition with conditions of its own may bring its own types. */
function hidesTypes(property: AST.JSONProperty): boolean {
  return /^(?:import|node|require)$/u.test(keyOf(property)) && stringOf(property.value) !== undefined;
}

function describeCondition(property: AST.JSONProperty, earlier: readonly AST.JSONProperty[]): string | undefined {
  const name = keyOf(property);
  if (isSubpath(property)) return `The subpath "${name}" stands among conditions. Move it to the top of "exports".`;
  if (earlier.some(alwaysMatches)) return `"${name}" comes after "default", which always matches. Put "default" last.`;
  const rival = name === "types" ? earlier.find(hidesTypes) : undefined;
  return rival && `"types" comes after "${keyOf(rival)}", which TypeScript tries before it. Put "types" first.`;
}

function targetFaults(node: Value): Fault[] {
  const target = stringOf(node);
  if (node && target !== undefined && !target.startsWith("./") && !PLACEHOLDER.test(target)) {
    return [{ node, message: `Node refuses "${target}": a target of "exports" starts with "./".` }];
  }
  return propertiesOf(node).flatMap((property, index, all) => {
    if (keyOf(property).startsWith("//")) return [];
    const message = describeCondition(property, all.slice(0, index));
    if (message !== undefined) return [{ node: property.key, message }];
    const isCommon = COMMON_CONDITION.test(keyOf(property));
    return isCommon || stringOf(property.value) === undefined ? targetFaults(property.value) : [];
  });
}

export function exportsFaults(manifest: Manifest): Fault[] {
  const exports = fieldOf(manifest, "exports");
  const properties = propertiesOf(exports);
  if (!properties.some(isSubpath)) return targetFaults(exports);
  return properties.flatMap((property) => {
    const name = keyOf(property);
    const cure = COMMON_CONDITION.test(name) ? 'Move it under ".".' : `Did you mean "./${name.replace(/^\/+/u, "")}"?`;
    const message = `"${name}" is a condition among subpaths, so Node refuses all of "exports". ${cure}`;
    return isSubpath(property) ? targetFaults(property.value) : [{ node: property.key, message }];
  });
}
