import { parseArgs } from "node:util";
import { didYouMean, Failure } from "@linted/core/command";
import type { Flag, Flags } from "./flags.js";
import { REFUSALS } from "./refusals.js";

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

export function splitList(value: string): string[] {
  return value
    .split(",")
    .map((item) => item.trim())
    .filter((item) => item !== "");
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

/** As in ESLint, a switch also has the forms `--no-name`, `--name=false` and `--name=true`. */
function toggleOf(name: string, value: string | undefined, flags: Flags): { name: string; isOn: boolean } | undefined {
  if (value !== undefined && value !== "true" && value !== "false") return undefined;
  const isSwitch = (each: string): boolean => Object.hasOwn(flags, each) && flags[each]?.value === undefined;
  const opposite = name.startsWith("no-") ? name.slice("no-".length) : `no-${name}`;
  const [wanted, unwanted] = value === "false" ? [opposite, name] : [name, opposite];
  if (isSwitch(wanted)) return { name: wanted, isOn: true };
  return isSwitch(unwanted) ? { name: unwanted, isOn: false } : undefined;
}

function unknownFlag(rawName: string, name: string, flags: Flags): Failure {
  const alternative = REFUSALS.get(name);
  if (alternative !== undefined) return new Failure(`linted has no ${rawName}. ${alternative}`);
  const known = [...Object.keys(flags), "help", "version"].map((each) => `--${each}`);
  const hint = name.length > 1 ? didYouMean(rawName, known) : "";
  return new Failure(`"${rawName}" is not a flag.${hint} --help lists them.`);
}

export function readArguments<Name extends string>(argv: readonly string[], flags: Flags<Name>): Arguments<Name> {
  const options = Object.fromEntries(
    Object.entries<Flag>(flags).map(([name, { short, value }]) => [
      name,
      { type: value === undefined ? ("boolean" as const) : ("string" as const), ...(short !== undefined && { short }) },
    ]),
  );
  const { tokens, positionals } = parseArgs({
    args: withBareValues(argv, flags),
    options,
    strict: false,
    tokens: true,
  });

  let given: { name: Name; value: string }[] = [];
  for (const { name, rawName, value, inlineValue = false } of tokens.filter((token) => token.kind === "option")) {
    const toggle = toggleOf(name, value, flags);
    if (toggle) {
      const others = given.filter((flag) => flag.name !== toggle.name);
      given = toggle.isOn ? [...others, { name: toggle.name as Name, value: "" }] : others;
    } else if (Object.hasOwn(flags, name)) {
      checkValue(rawName, flags[name as Name], value, inlineValue);
      given.push({ name: name as Name, value: value ?? "" });
    } else {
      throw unknownFlag(rawName, name, flags);
    }
  }

  const all = (name: Name): string[] => given.filter((flag) => flag.name === name).map((flag) => flag.value);
  return {
    positionals,
    given,
    all,
    has: (name) => all(name).length > 0,
    last: (name) => all(name).at(-1),
    list: (name) => all(name).flatMap(splitList),
  };
}
