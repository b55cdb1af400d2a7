import fs from "node:fs";
import type { TypeInputs } from "@linted/core";
import { memoize } from "@linted/core/internal";
import { statOf } from "../io/paths.js";
import { digestOfBytes } from "./digest.js";
import { orElse, stampOf } from "./disk.js";

const KINDS = ["read", "probed", "listed"] as const;

export type Inputs = Readonly<Record<keyof TypeInputs, Iterable<string>>>;

/** Sums up the state of some paths, without reading a file. */
export type Stamper = (inputs: Inputs) => string;

/** It looks at each path once, so it tells how things stood when it was first asked. */
export function createStamper(): Stamper {
  const stamps = {
    read: memoize(stampOf),
    probed: memoize((target: string) => String(statOf(target)?.ino ?? "")),
    listed: memoize((folder: string) => orElse("", () => fs.readdirSync(folder).join("/"))),
  };
  return (inputs) => digestOfBytes(KINDS.flatMap((kind) => Array.from(inputs[kind], stamps[kind])).join("\0"));
}
