import { cached } from "../cache/cached.js";
import type { LintCall } from "../call/lint-call.js";
import type { Product } from "../product.js";
import type { Engine } from "./engine.js";
import { eslintEngine } from "./eslint-engine.js";
import { type Subject, subjectsOf } from "./subjects.js";

const nativeEngine: Engine<Subject> = async job => (await import("../native/native-engine.js")).nativeEngine(job);

/** Piped-in code is one file that is not on the disk, which neither the cache nor the native tools would speed up. */
export function engineFor(product: Product, { engine: name, usesCache, stdin }: LintCall): Engine {
  if (stdin || (name === "eslint" && !usesCache)) return eslintEngine;
  const plain = name === "native" ? nativeEngine : eslintEngine;
  const engine = usesCache ? cached(plain, name, product) : plain;
  return async job => engine({ ...job, sources: await subjectsOf(job) });
}
