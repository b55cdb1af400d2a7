import fs from "node:fs";
import type { TypeInputs } from "@linted/core";
import { collectedPlans, digestOfBytes } from "@linted/core/command";
import { type Answer, stampOf, statOf, stillHolds } from "@linted/core/disk";
import { memoize } from "@linted/core/internal";
import { orElse, predatesRun } from "./disk.js";

const KINDS = ["read", "probed", "listed"] as const;

export type Inputs = Readonly<Record<keyof TypeInputs, Iterable<string>>>;

/** The disk, as it stood when each path was first asked about. */
export interface Snapshot {
  /** Sums up the state of some paths. */
  readonly stamp: (inputs: Partial<Inputs>) => string;
  /** Whether a file is missing, or is as it was when the run began. */
  readonly isUnchanged: (file: string) => boolean;
  /** Whether a project would give an answer again. */
  readonly holds: (answer: Answer) => boolean;
}

export function takeSnapshot(): Snapshot {
  const statsOf = memoize(statOf);
  const projects = collectedPlans().map(({ project }) => project);
  const stamps = {
    read: (file: string) => stampOf(statsOf(file)),
    probed: (target: string) => String(statsOf(target)?.ino ?? ""),
    listed: memoize((folder: string) => orElse("", () => fs.readdirSync(folder).join("/"))),
  };
  return {
    stamp: (inputs) => digestOfBytes(KINDS.flatMap((kind) => Array.from(inputs[kind] ?? [], stamps[kind])).join("\0")),
    holds: memoize((answer) => stillHolds(answer, projects)),
    isUnchanged(file) {
      const stats = statsOf(file);
      return !stats || predatesRun(stats);
    },
  };
}
