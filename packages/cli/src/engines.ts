import type { Product } from "@linted/core/internal";
import { type Cache, noCache, openCache } from "./cache/cache.js";
import type { LintCall } from "./call/lint-call.js";
import { eslintEngine } from "./engine/eslint-engine.js";
import { inRounds } from "./engine/rounds.js";
import type { Engine, Share } from "./job/job.js";
import { needsTypes, type ResolvedFile, resolveFiles } from "./job/resolved-files.js";
import { withPrinterSettings } from "./printing/files.js";
import { openSharing } from "./workers/sharing.js";

const ENGINES: Record<LintCall["engine"], (cache: Cache, share: Share) => Promise<Engine<ResolvedFile>>> = {
  eslint: (cache, share) =>
    Promise.resolve(
      inRounds(cache.verdicts<ResolvedFile>("whole", share("rules", eslintEngine, needsTypes), cache.typesOf)),
    ),
  async native(cache, share) {
    const { nativeEngine } = await import("./native/native-engine.js");
    const { withPrinter } = await import("./printing/engine.js");
    return withPrinter(nativeEngine(cache, share), cache, share);
  },
};

/** Piped-in code is one file that is not on the disk, which neither the cache nor the native tools would speed up. */
export function engineFor(product: Product, call: LintCall): Engine {
  const { engine: name, usesCache, stdin } = call;
  if (stdin) return inRounds(eslintEngine);
  return async (batch) => {
    const job = { ...batch, sources: await withPrinterSettings(await resolveFiles(batch)) };
    const cache = usesCache ? openCache(job, name, product) : noCache();
    const { share, close } = openSharing(product, call);
    const engine = await ENGINES[name](cache, share);
    const linted = await engine(job).finally(close);
    cache.save();
    return linted;
  };
}
