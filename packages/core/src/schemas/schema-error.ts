/** A schema that cannot be used. The message names the cause and the cure. */
export class SchemaError extends Error {
  override name = "SchemaError";
}

/** The first line of what was thrown, without its closing punctuation. */
export function causeOf(error: unknown): string {
  const [line = ""] = (error instanceof Error ? error.message : String(error)).split("\n", 1);
  return line.replace(/[.:]$/u, "");
}
