// GitHub's own schema, from inside its parser. The parser itself imports that file in a way that Node refuses, and its
// messages tell neither a typo from a newer key nor what was expected.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

export interface Mapping {
  readonly properties?: Readonly<Record<string, string | { readonly type: string; readonly required?: boolean }>>;
  readonly "loose-value-type"?: string;
}

export interface Definition {
  /** The contexts and functions that expressions may use, here and further in: `github`, `hashFiles(1,255)`. */
  readonly context?: readonly string[];
  readonly "one-of"?: readonly string[];
  readonly "allowed-values"?: readonly string[];
  readonly mapping?: Mapping;
  readonly sequence?: { readonly "item-type": string };
  readonly string?: { readonly constant?: string };
  readonly boolean?: object;
  readonly number?: object;
  readonly null?: object;
}

const BUILT_IN: Readonly<Record<string, Definition>> = {
  any: { "one-of": ["null", "string", "sequence", "mapping"] },
  boolean: { boolean: {} },
  mapping: { mapping: { "loose-value-type": "any" } },
  null: { null: {} },
  number: { number: {} },
  sequence: { sequence: { "item-type": "any" } },
  string: { string: {} },
};

const file = fileURLToPath(new URL("workflow-v1.0.min.json", import.meta.resolve("@actions/workflow-parser")));
const schema = createRequire(import.meta.url)(file) as { definitions: Record<string, Definition> };

export const ROOT = "workflow-root-strict";

export const definitions: Readonly<Record<string, Definition>> = { ...BUILT_IN, ...schema.definitions };
