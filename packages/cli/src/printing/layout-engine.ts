import { withoutBom } from "@linted/core/internal";
import { isPassedOver } from "../config/blocks.js";
import type { Engine, FileResult } from "../engine/engine.js";
import { notify } from "../engine/notices.js";
import type { ResolvedFile } from "../engine/resolved-files.js";
import { workingOn } from "../failure.js";
import { postprocess } from "../native/postprocess.js";
import { printableOf } from "./files.js";

async function checkLayout(file: ResolvedFile): Promise<FileResult> {
  const { path, text, config } = file;
  const printable = printableOf(file);
  if (!printable || isPassedOver(path, text, config)) return postprocess(file, []);
  const { differences, notices } = await printable.session.check({ path, text: withoutBom(text) }, printable.guard);
  notices.forEach(notify);
  return {
    ...postprocess(
      file,
      differences.map((own) => ({ ...own, ruleId: printable.ruleId })),
    ),
    notices,
  };
}

/** Runs the printer's rule alone, and fixes nothing. oxfmt has threads of its own, so it gets all the files at once. */
export const layoutEngine: Engine<ResolvedFile> = async ({ sources }) =>
  Promise.all(sources.map(async (file) => workingOn(file.path, async () => checkLayout(file))));
