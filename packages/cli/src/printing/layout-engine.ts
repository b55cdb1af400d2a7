import { isPassedOver } from "@linted/core/command";
import { withoutBom } from "@linted/core/internal";
import { workingOn } from "../blame.js";
import type { Engine, FileResult } from "../job/job.js";
import { notify } from "../job/notices.js";
import type { ResolvedFile } from "../job/resolved-files.js";
import { postprocess } from "../native/postprocess.js";
import { printableOf } from "./files.js";

export async function checkLayout(file: ResolvedFile): Promise<FileResult> {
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
