import { printable } from "@linted/core/command";
import { groupBy } from "@linted/core/internal";
import type { Omission } from "../migration/old-config.js";

const WIDTH = 110;

function wrappedList(names: readonly string[]): string[] {
  const lines: string[] = [];
  for (const name of names) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + name.length < WIDTH) lines[lines.length - 1] = `${last}, ${name}`;
    else lines.push(`    ${name}`);
  }
  return lines;
}

/** Each reason, with all that it holds for. */
export function omissionLines(omissions: readonly Omission[]): string[] {
  const groups = [...groupBy(omissions, ({ why }) => why)].flatMap(([why, own]) => {
    const names = [...new Set(own.map(({ what }) => printable(what)))];
    return names.length === 1
      ? [`  ${names.join("")}: ${printable(why)}`]
      : [`  Each of these: ${printable(why)}`, ...wrappedList(names)];
  });
  return groups.length === 0 ? [] : ["", "Not carried over", ...groups];
}
