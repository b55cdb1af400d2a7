import { createHash } from "node:crypto";

/** JSON alone would take two patterns, functions or sets for the same. */
function spellOut(_: string, value: unknown): unknown {
  if (typeof value === "function" || typeof value === "bigint" || value instanceof RegExp) return String(value);
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

export function digestOfBytes(bytes: Buffer | string): string {
  return createHash("sha1").update(bytes).digest("base64url");
}

/** It throws on data that goes round in a circle. */
export function digestOf(...parts: readonly unknown[]): string {
  return digestOfBytes(JSON.stringify(parts, spellOut));
}
