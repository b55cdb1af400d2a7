import { type Context, lazyModule, type Safeguards } from "@linted/core";
import { scriptSafeguards } from "@linted/js";
import type * as Parser from "@typescript-eslint/parser";
import type { AST } from "eslint";

const loadParser = lazyModule<typeof Parser>(import.meta.url, "@typescript-eslint/parser");

export function tsSafeguards(_: Context): Safeguards {
  return scriptSafeguards(({ path, text }) => loadParser().parse(text, { filePath: path, lib: [], sourceType: "module" }) as unknown as AST.Program);
}
