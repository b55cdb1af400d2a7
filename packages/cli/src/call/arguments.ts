import { parseArgs } from "node:util";
import { didYouMean, Failure } from "../failure.js";
import type { Flag, Flags } from "./flags.js";

export interface Arguments<Name extends string> {
  readonly positionals: readonly string[];
  /** Each flag as it was given, left to right. */
  readonly given: readonly { readonly name: Name; readonly value: string }[];
  readonly has: (name: Name) => boolean;
  readonly last: (name: Name) => string | undefined;
  readonly all: (name: Name) => string[];
  /** The values of a flag that also takes several at once, between commas. */
  readonly list: (name: Name) => string[];
}

const ESLINT_ONLY = new Set([
  "cache-location",
  "cache-strategy",
  "concurrency",
  "exit-on-fatal-error",
  "ext",
  "flag",
  "global",
  "inspect-config",
  "parser",
  "parser-options",
  "plugin",
  "print-config",
  "report-unused-disable-directives",
  "report-unused-inline-configs",
  "stats",
]);

export function splitList(value: string): string[] {
  return value.split(",").map(item => item.trim()).filter(item => item !== "");
}

/** Node's parser knows no optional values, so a flag that stands alone gets its own. */
function withBareValues(argv: readonly string[], flags: Flags): string[] {
  const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
  return argv.map((word, index) => {
    const bare = index < end && word.startsWith("--") ? flags[word.slice(2)]?.bare : undefined;
    return bare !== undefined && (argv[index + 1]?.startsWith("-") ?? true) ? `${word}=${bare}` : word;
  });
}

function checkValue(rawName: string, flag: Flag, value: string | undefined, isInline: boolean): void {
  if (flag.value === undefined) {
    if (value !== undefined) throw new Failure(`${rawName} takes no value. Give it alone, or leave it out.`);
  } else if (value === undefined || value.trim() === "" || (!isInline && /^-\D/u.test(value))) {
    throw new Failure(`${rawName} needs a value: ${rawName} ${flag.value}`);
  }
}

export function readArguments<Name extends string>(argv: readonly string[], flags: Flags<Name>): Arguments<Name> {
  const options = Object.fromEntries(Object.entries<Flag>(flags).map(([name, { short, value }]) => [
    name,
    { type: value === undefined ? "boolean" as const : "string" as const, ...short !== undefined && { short } },
  ]));
  const { tokens, positionals } = parseArgs({ args: withBareValues(argv, flags), options, strict: false, tokens: true });

  const given = tokens.filter(token => token.kind === "option").map(({ name, rawName, value, inlineValue = false }) => {
    if (!Object.hasOwn(flags, name)) {
      if (ESLINT_ONLY.has(name)) throw new Failure(`Only eslint has ${rawName}. Leave it out, or run eslint, which works with the same config.`);
      const hint = name.length > 1 ? didYouMean(rawName, [...Object.keys(flags), "help", "version"].map(known => `--${known}`)) : "";
      throw new Failure(`"${rawName}" is not a flag.${hint} --help lists them.`);
    }
    checkValue(rawName, flags[name as Name], value, inlineValue);
    return { name: name as Name, value: value ?? "" };
  });

  const all = (name: Name): string[] => given.filter(flag => flag.name === name).map(flag => flag.value);
  return { positionals, given, all, has: name => all(name).length > 0, last: name => all(name).at(-1), list: name => all(name).flatMap(splitList) };
}
