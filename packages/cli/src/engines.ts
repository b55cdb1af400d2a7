import type { Product } from "@linted/core/internal";
import { type Cache, noCache, openCache } from "./cache/cache.js";
import type { LintCall } from "./call/lint-call.js";
import { eslintEngine } from "./engine/eslint-engine.js";
import { inRounds } from "./engine/rounds.js";
import type { Engine } from "./job/job.js";
import { type ResolvedFile, resolveFiles } from "./job/resolved-files.js";
import { withPrinterSettings } from "./printing/files.js";

const ENGINES: Record<LintCall["engine"], (cache: Cache) => Promise<Engine<ResolvedFile>>> = {
  eslint: (cache) => Promise.resolve(inRounds(cache.verdicts<ResolvedFile>("whole", eslintEngine, cache.typesOf))),
  async native(cache) {
    const { nativeEngine } = await import("./native/native-engine.js");
    const { withPrinter } = await import("./printing/engine.js");
    return withPrinter(nativeEngine(cache), cache);
  },
};

/** Piped-in code is one file that is not on the disk, which neither the cache nor the native tools would speed up. */
export function engineFor(product: Product, { engine: name, usesCache, stdin }: LintCall): Engine {
  if (stdin || (name === "eslint" && !usesCache)) return inRounds(eslintEngine);
  return async (batch) => {
    const job = { ...batch, sources: await withPrinterSettings(await resolveFiles(batch)) };
    const cache = usesCache ? openCache(job, name, product) : noCache();
    const engine = await ENGINES[name](cache);
    const linted = await engine(job);
    cache.save();
    return linted;
  };
}
