import { type Context, type Layer, schemaLayer } from "@linted/core";

/** A file does not say which version it is in, and all of 1.0 is valid 1.1. */
const version: Layer = { purpose: "version", languageOptions: { parserOptions: { tomlVersion: "1.1" } } };

export function layers(context: Context): Layer[] {
  return [version, schemaLayer(context)];
}
