// A worker. It loads the project's config itself, and lints the files that it takes.
import { parentPort } from "node:worker_threads";
import { collectPlans } from "@linted/core/command";
import { allAnswers, answersFor } from "@linted/core/disk";
import { takeShared } from "@linted/core/internal";
import { hearingDependencies } from "../cache/verdicts.js";
import { linterFor } from "../engine/eslint-engine.js";
import type { FileResult, Job, Work } from "../job/job.js";
import { resolverFor } from "../job/resolved-files.js";
import { checkLayout } from "../printing/layout-engine.js";
import type { Source } from "../selection/select.js";
import { createESLint } from "../selection/setup.js";
import { type Letter, type Order, type Outcome, take } from "./letters.js";
import { jobOf } from "./tasks.js";

const WORKS: Record<Work, (job: Job) => (source: Source) => Promise<FileResult>> = {
  rules(job) {
    const { prepare, lint } = linterFor(job);
    return async (source) => prepare(source).then(async () => lint(source));
  },
  layout({ setup }) {
    const resolve = resolverFor(createESLint(setup));
    return async ({ path, text = "" }) => checkLayout(await resolve({ path, text }));
  },
};

function send(letter: Letter): void {
  parentPort?.postMessage(letter);
}

let answersSent = 0;

function outcomeOf(linted: FileResult, { path }: Source): Outcome {
  const otherAnswers = allAnswers().size > answersSent ? [...allAnswers()].slice(answersSent) : [];
  answersSent += otherAnswers.length;
  return { linted, answers: [...answersFor(path)], otherAnswers, shared: takeShared() };
}

async function serve(order: Order): Promise<void> {
  const { id, task } = order;
  const job = await jobOf(task);
  const work = WORKS[task.work](job);
  // Whatever a config does to a worker happens before that holds a file.
  await createESLint(job.setup).isPathIgnored(task.sources[0]?.path ?? "");
  for (let index = take(order); index !== undefined; index = take(order)) {
    const source = task.sources[index] ?? { path: "" };
    send({ kind: "taken", id, index });
    try {
      send({ kind: "done", id, index, outcome: outcomeOf(await work(source), source) });
    } catch {
      send({ kind: "refused", id, index });
    }
  }
}

collectPlans();
process.removeAllListeners("warning").on("warning", ({ name, message }) => send({ kind: "notice", name, message }));

let queue = Promise.resolve();
parentPort?.on("message", (order: Order) => {
  queue = queue.then(async () => hearingDependencies(async () => serve(order)));
});
