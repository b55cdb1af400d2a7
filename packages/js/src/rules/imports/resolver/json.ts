import { lazyModule, type Project } from "@linted/core";
import { isRecord } from "@linted/core/internal";
import type * as Jsonc from "jsonc-parser";
import { perView } from "../view.js";

const loadJsonc = lazyModule<typeof Jsonc>(import.meta.url, "jsonc-parser");

export type Fields = Readonly<Record<string, unknown>>;

export function fieldsOf(value: unknown): Fields {
  return isRecord(value) ? value : {};
}

/** The strings in a value, at any depth. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return loadJsonc().parse(text);
  }
}

/** As much of a settings file as can be read, comments or not. */
export const readJson: (project: Project, file: string) => Fields = perView((project, file) =>
  fieldsOf(parse(project.read(file) ?? "{}")),
);
