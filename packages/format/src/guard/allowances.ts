import { type Allowances, type ClassPlace, lazyModule } from "@linted/core";
import { isRecord } from "@linted/core/internal";
import type * as TailwindMerge from "tailwind-merge";
import type { Settings } from "../settings/index.js";

const loadMerge = lazyModule<typeof TailwindMerge>(import.meta.url, "tailwind-merge");

const ATTRIBUTES = ["class", "className", "class:list"];
/** They are known to join class names, where any other function may take its string for a key. */
const FUNCTIONS = ["classNames", "classnames", "clsx", "cn", "cva", "cx", "tv", "twJoin", "twMerge"];
/** A tag of a server's template. It may hold the names around it in a branch. */
const TEMPLATE_TAG = /\{[{%#]|<[%?]/u;
const WHITE_SPACE = /[\t\n\f\r ]+/u;

function sorted(names: readonly string[]): string[] {
  return [...new Set(names)].sort();
}

function classesIn(text: string, { mayBeMerged, joinsBefore, joinsAfter }: ClassPlace, sorts: boolean): unknown {
  // An empty word stands for the white space at an edge.
  const words = text.split(WHITE_SPACE);
  const edges = [joinsBefore ? words.shift() : "", joinsAfter ? words.pop() : ""];
  const names = words.filter((word) => word !== "");
  if (!sorts || TEMPLATE_TAG.test(text)) return [edges, names];
  const winners = mayBeMerged && names.length > 1 ? loadMerge().twMerge(names).split(" ") : names;
  return [edges, sorted(names), sorted(winners)];
}

export function allowancesOf({ options: { sortTailwindcss }, printsSamples }: Settings): Allowances {
  const sorts = isRecord(sortTailwindcss);
  const named = sorts ? [sortTailwindcss.attributes, sortTailwindcss.functions, FUNCTIONS].flat() : [];
  const takers = new Set([...ATTRIBUTES, ...named]);
  return {
    takesClasses: (name) => takers.has(name),
    classesIn: (text, place = {}) => classesIn(text, place, sorts),
    printsSamples,
  };
}
