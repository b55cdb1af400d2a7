import { parse } from "acorn";
import { analyze } from "eslint-scope";

export interface GlobalVariable {
  readonly name: string;
  /** Where it is declared and used, and where its declarations start. */
  readonly offsets: readonly number[];
}

/** What a classic script declares for the whole page, unless it does not parse. */
export function globalsOf(code: string): GlobalVariable[] | undefined {
  try {
    const program = parse(code, { ecmaVersion: "latest", ranges: true });
    const { globalScope } = analyze(program as Parameters<typeof analyze>[0], {
      ecmaVersion: 2022,
      sourceType: "script",
    });
    return globalScope?.variables.map(({ name, defs, references }) => ({
      name,
      offsets: [
        ...defs.flatMap(({ name: id, parent }) => [id, parent]),
        ...references.map(({ identifier }) => identifier),
      ].flatMap((node) => node?.range?.[0] ?? []),
    }));
  } catch {
    return undefined;
  }
}
