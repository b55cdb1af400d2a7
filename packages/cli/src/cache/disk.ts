import fs from "node:fs";
import { digestOfBytes } from "@linted/core/command";
import { stampOf, statOf } from "@linted/core/disk";
import { memoize } from "@linted/core/internal";

const LARGEST_HASHED = 4_000_000;
const COARSEST_CLOCK_MS = 2000;

export function orElse<Value>(fallback: Value, attempt: () => Value): Value {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

export function predatesRun({ ctimeMs }: Pick<fs.Stats, "ctimeMs">): boolean {
  return ctimeMs + (ctimeMs % 1000 === 0 ? COARSEST_CLOCK_MS : 0) < performance.timeOrigin;
}

/** Whether the path is there, and has not changed since the process began. */
export function isSettled(target: string): boolean {
  const stats = statOf(target);
  return stats !== undefined && predatesRun(stats);
}

/** The files that one run's keys are made from. */
export interface Contents {
  readonly digestOf: (file: string) => string;
  readonly areSettled: () => boolean;
}

export function watchContents(): Contents {
  const found: string[] = [];
  return {
    digestOf: memoize((file) => {
      const stats = statOf(file);
      if (!stats?.isFile()) return "missing";
      found.push(file);
      return stats.size > LARGEST_HASHED
        ? stampOf(stats)
        : orElse("unreadable", () => digestOfBytes(fs.readFileSync(file)));
    }),
    areSettled: () => found.every(isSettled),
  };
}
