import { existsSync } from "node:fs";
import path from "node:path";
import { Failure, messageOf, readIfThere, shown } from "@linted/core/command";
import { isRecord, withoutBom } from "@linted/core/internal";
import type { LintCall } from "../call/lint-call.js";
import { writeSafely } from "../io/files.js";
import { isFolder } from "../selection/setup.js";

export const BASELINE_NAME = "eslint-suppressions.json";

/** For each file, by its path from the working directory, the number of errors that each rule may have. */
export type Baseline = ReadonlyMap<string, ReadonlyMap<string, number>>;

/** Where ESLint keeps the baseline. In a folder, its name comes from the working directory. */
export async function locateBaseline({ cwd, baseline: { location, suppresses } }: LintCall): Promise<string> {
  if (location === undefined) return path.join(cwd, BASELINE_NAME);
  let file = path.resolve(cwd, location);
  if (isFolder(file) || path.normalize(location).endsWith(path.sep)) {
    const { default: murmur } = await import("imurmurhash");
    file = path.join(file, `suppressions_${murmur(cwd).result().toString(36)}`);
  }
  if (!suppresses && !existsSync(file)) {
    throw new Failure(`There is no baseline at ${shown(file)}. Mend the path, or record one with --suppress-all.`);
  }
  return file;
}

function entriesOf(value: unknown, what: string): [string, unknown][] {
  if (!isRecord(value)) throw new TypeError(`${what} is not an object`);
  return Object.entries(value);
}

function parse(text: string): Baseline {
  const files = entriesOf(JSON.parse(withoutBom(text)), "its content");
  return new Map(
    files.map(([name, rules]) => [
      name,
      new Map(
        entriesOf(rules, `the entry of "${name}"`).map(([ruleId, entry]) => {
          const { count } = Object(entry) as { count?: unknown };
          if (typeof count !== "number" || !Number.isInteger(count) || count < 0) {
            throw new TypeError(`"${ruleId}" of "${name}" has no valid count`);
          }
          return [ruleId, count];
        }),
      ),
    ]),
  );
}

export function readBaseline(file: string): Baseline {
  const text = readIfThere(file) ?? "{}";
  try {
    return parse(text);
  } catch (error) {
    const cause = /^<{7} /mu.test(text) ? "it has a merge conflict" : messageOf(error);
    throw new Failure(
      `The baseline ${shown(file)} is damaged: ${cause}. Mend or restore it, or delete it and run --suppress-all.`,
      { cause: error },
    );
  }
}

/** Writes the very bytes that ESLint would. */
export async function writeBaseline(file: string, baseline: Baseline): Promise<void> {
  const { default: stringify } = await import("json-stable-stringify-without-jsonify");
  const files = [...baseline].map(
    ([name, rules]) => [name, Object.fromEntries([...rules].map(([ruleId, count]) => [ruleId, { count }]))] as const,
  );
  await writeSafely(file, stringify(Object.fromEntries(files), { space: 2 }));
}
