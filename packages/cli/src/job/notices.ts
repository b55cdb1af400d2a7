import { setImmediate } from "node:timers/promises";
import type { FileResult } from "./job.js";

/** The name of the warnings that scopes emit. */
const FROM_SCOPES = "LintedWarning";

/** Says something of the run. The same words are printed once. */
export function notify(message: string): void {
  process.emitWarning(message, "LintedNotice");
}

async function listeningTo(lint: () => FileResult | Promise<FileResult>): Promise<FileResult> {
  const notices: string[] = [];
  function keep({ name, message }: Error): void {
    if (name === FROM_SCOPES) notices.push(message);
  }
  // Warnings come a tick late. The pauses also let a native process be heard.
  await setImmediate();
  process.on("warning", keep);
  try {
    const linted = await lint();
    await setImmediate();
    return { ...linted, notices: [...(linted.notices ?? []), ...notices] };
  } finally {
    process.off("warning", keep);
  }
}

let queue: Promise<unknown> = Promise.resolve();

/** Notes what the scopes say while a file is linted, so that a cached run can say it again. Files take turns. */
export async function withNotices(lint: () => FileResult | Promise<FileResult>): Promise<FileResult> {
  const linted = queue.then(async () => listeningTo(lint));
  queue = linted.catch(() => undefined);
  return linted;
}
