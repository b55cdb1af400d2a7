import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createFromBuffer, type Formatter } from "@dprint/formatter";
import type { Format } from "@linted/core";

export interface Style {
  readonly indent: Format["indent"];
  readonly quotes: "preserve" | Format["quotes"];
}

const LINE_WIDTH = 120;

let formatter: Formatter | undefined;

/** The text as Malva lays it out, unless Malva cannot read it. */
export function runMalva(text: string, { indent, quotes }: Style): string | undefined {
  formatter ??= createFromBuffer(
    readFileSync(createRequire(import.meta.url).resolve("dprint-plugin-malva/plugin.wasm")),
  );
  formatter.setConfig(
    { lineWidth: LINE_WIDTH, newLineKind: "lf", ...(indent === "tab" ? { useTabs: true } : { indentWidth: indent }) },
    {
      quotes: quotes === "single" ? "preferSingle" : "preferDouble",
      attrValueQuotes: "ignore",
      blockSelectorLinebreak: "always",
    },
  );
  try {
    return formatter.formatText({ filePath: "sheet.css", fileText: text });
  } catch (error) {
    // A panic leaves the instance's memory in an unknown state.
    if (error instanceof Error && error.name === "RuntimeError") formatter = undefined;
    return undefined;
  }
}
