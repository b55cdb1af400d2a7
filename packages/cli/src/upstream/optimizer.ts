import os from "node:os";
import v8 from "node:v8";

/** A machine with more cores than this has some to spare for them. */
const OPTIMIZER_THREADS = 4;

/** By V8's version, the flag that has it wait three times as long. Later versions have a cheaper tier for warm code. */
const PATIENCE: Readonly<Record<string, string>> = {
  "11.3": "--interrupt-budget=400000",
  "12.4": "--invocation-count-for-turbofan=10000",
};

/** Most of a run's code is warm for a moment only. Optimizing it takes the cores from the run and the native tools. */
export function optimizeLater(): void {
  const flag = PATIENCE[process.versions.v8.split(".", 2).join(".")];
  if (flag !== undefined && os.availableParallelism() <= OPTIMIZER_THREADS) v8.setFlagsFromString(flag);
}
