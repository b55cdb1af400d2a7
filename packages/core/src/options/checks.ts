import { inspect } from "node:util";
import { closest } from "fastest-levenshtein";

/** A mistake in the user's options. Its message is complete without a stack trace. */
export class OptionError extends Error {
  public override readonly name = "LintedOptionError";

  public constructor(message: string) {
    super(`linted: ${message}`);
    // ESLint prints the stack, where our frames would bury the message.
    this.stack = this.message;
  }
}

export interface Check {
  /** Completes "must be …". */
  readonly expected: string;
  readonly fits: (value: unknown) => boolean;
  /** The valid names, of which the nearest is offered. */
  readonly names?: readonly string[];
  /** Checks what is inside a value that fits. */
  readonly inside?: (value: unknown, path: string) => void;
}

export function verify(value: unknown, check: Check, path: string): void {
  if (!check.fits(value)) {
    const hint =
      typeof value === "string" && check.names?.length ? ` Did you mean "${closest(value, check.names)}"?` : "";
    const subject = path === "" ? "the options" : `"${path}"`;
    throw new OptionError(
      `${subject} must be ${check.expected}, not ${inspect(value, { depth: 1, breakLength: Infinity })}.${hint}`,
    );
  }
  check.inside?.(value, path);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  // Arrays, promises, maps and regular expressions have tags of their own. A module's exports do too, and may serve.
  return ["[object Object]", "[object Module]"].includes(Object.prototype.toString.call(value));
}

export function pathTo(path: string, key: string): string {
  return path === "" ? key : `${path}.${key}`;
}

function alternatives(phrases: readonly string[]): string {
  return phrases.length > 1 ? `${phrases.slice(0, -1).join(", ")} or ${String(phrases.at(-1))}` : phrases.join("");
}

function givenEntries(value: unknown): [string, unknown][] {
  return Object.entries(value as object).filter(([, item]) => item !== undefined);
}

export const aBoolean: Check = { expected: "true or false", fits: (value) => typeof value === "boolean" };

export const aFunction: Check = { expected: "a function", fits: (value) => typeof value === "function" };

export function aText(expected: string): Check {
  return { expected, fits: (value) => typeof value === "string" && value.trim() !== "" };
}

export function oneOf(names: readonly string[]): Check {
  return {
    expected: alternatives(names.map((name) => `"${name}"`)),
    names,
    fits: (value) => names.includes(value as string),
  };
}

export function anyOf(...checks: readonly Check[]): Check {
  return {
    expected: alternatives(checks.flatMap((check) => check.expected.split(" or "))),
    names: checks.flatMap((check) => check.names ?? []),
    fits: (value) => checks.some((check) => check.fits(value)),
    inside: (value, path) => checks.find((check) => check.fits(value))?.inside?.(value, path),
  };
}

export function listOf(expected: string, item: Check): Check {
  return {
    expected,
    fits: Array.isArray,
    inside(list, path) {
      for (const [index, value] of (list as unknown[]).entries()) verify(value, item, `${path}[${index}]`);
    },
  };
}

export function recordOf(expected: string, item: Check, checkKey?: (key: string, path: string) => void): Check {
  return {
    expected,
    fits: isRecord,
    inside(record, path) {
      for (const [key, value] of givenEntries(record)) {
        checkKey?.(key, pathTo(path, key));
        verify(value, item, pathTo(path, key));
      }
    },
  };
}

export function shape(fields: Readonly<Record<string, Check>>): Check {
  const keys = Object.keys(fields);
  return {
    expected: keys.length > 4 ? "an object" : `{ ${keys.join(", ")} }`,
    fits: isRecord,
    inside(record, path) {
      for (const [key, value] of givenEntries(record)) {
        const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
        if (!field) {
          const nearest = pathTo(path, closest(key, keys));
          throw new OptionError(
            `"${pathTo(path, key)}" is not an option. Did you mean "${nearest}"? Expected one of: ${keys.join(", ")}.`,
          );
        }
        verify(value, field, pathTo(path, key));
      }
    },
  };
}
