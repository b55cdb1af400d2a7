import { filledIn } from "@linted/core";
import { ruleIn } from "@linted/core/command";
import { groupBy, withoutBom } from "@linted/core/internal";
import type { Cache } from "../cache/cache.js";
import { IRRELEVANT } from "../cache/digest.js";
import { eslintEngine } from "../engine/eslint-engine.js";
import { isUnread, joined } from "../engine/joining.js";
import { inRounds, type IsLeft } from "../engine/rounds.js";
import { type Engine, type FileResult, mayFix, type Share } from "../job/job.js";
import { needsTypes, type ResolvedFile } from "../job/resolved-files.js";
import { isScript, type NativeFile, nativeFilesAmong, needsProgram } from "./native-files.js";
import { announceProgramRules, announceUntested } from "./notices.js";
import { TSGOLINT_RULES } from "./rules.js";
import { typedEngine } from "./typed.js";
import { untypedEngine } from "./untyped.js";

function isTyped({ typedRules, hasInlineConfig }: NativeFile): boolean {
  return typedRules.size > 0 || hasInlineConfig;
}

function afterFixes(nativeFile: NativeFile, { result: { output } }: FileResult): NativeFile {
  return output === undefined ? nativeFile : { ...nativeFile, text: output, body: withoutBom(output), isEdited: true };
}

/** ESLint has applied all other fixes. No default rule has one of these. */
const isTypedFix: IsLeft<ResolvedFile> = (message, { path, config }, fixing) => {
  const { applies, types } = fixing;
  const ruleId = message.ruleId ?? "";
  if (!applies || !TSGOLINT_RULES.has(ruleId) || !mayFix(fixing, path, message)) return false;
  if (!types) return true;
  const plugins = { "@typescript-eslint": filledIn(config.plugins?.["@typescript-eslint"] ?? {}) };
  return types.some((type) => type === ruleIn({ plugins }, ruleId)?.meta?.type);
};

/**
 * A typed file's verdict has two halves, which are found and cached apart: that of the rules that need no
 * types, and that of tsgolint. Any other file has one verdict.
 */
export function nativeEngine(cache: Cache, share: Share): Engine<ResolvedFile> {
  const whole = cache.verdicts<ResolvedFile>("whole", share("rules", eslintEngine, needsTypes), cache.typesOf);
  const untyped = cache.verdicts("untyped", untypedEngine(share("rules", eslintEngine, needsProgram)), (own) =>
    needsProgram(own) ? cache.typesOf(own) : IRRELEVANT,
  );
  const typed = cache.verdicts("typed", typedEngine(cache), cache.typesOf);

  return inRounds<ResolvedFile>(async (job) => {
    const nativeFiles = nativeFilesAmong(job.sources, job.runsWarnings);
    const byPath = new Map(nativeFiles.map((nativeFile) => [nativeFile.path, nativeFile]));
    announceProgramRules(nativeFiles);
    announceUntested(nativeFiles);

    // tsgolint waits for the fixed text, and for the translations that come of parsing components. Then both run at
    // once.
    const goesFirst = (nativeFile: NativeFile): boolean =>
      isTyped(nativeFile) && (job.fixing.applies || !isScript(nativeFile));
    const stages = groupBy(nativeFiles, goesFirst);
    const first = await untyped({ ...job, sources: stages.get(true) ?? [] });
    for (const linted of first) {
      const nativeFile = byPath.get(linted.result.filePath);
      if (nativeFile) byPath.set(nativeFile.path, afterFixes(nativeFile, linted));
    }
    const unread = new Set(first.filter(isUnread).map(({ result }) => result.filePath));
    const checked = [...byPath.values()].filter((nativeFile) => isTyped(nativeFile) && !unread.has(nativeFile.path));
    // The survey keeps this thread busy, so the workers get their files before it.
    const [second, others, typedHalves] = await Promise.all([
      untyped({ ...job, sources: stages.get(false) ?? [] }),
      whole({ ...job, sources: job.sources.filter(({ path }) => !byPath.has(path)) }),
      typed({ ...job, sources: checked, onLinted: () => undefined }),
    ]);

    const typedByPath = new Map(typedHalves.map((half) => [half.result.filePath, half]));
    return [
      ...others,
      ...[...first, ...second].map((half) => {
        const { filePath } = half.result;
        return joined(half, typedByPath.get(filePath), byPath.get(filePath)?.text ?? "");
      }),
    ];
  }, isTypedFix);
}
