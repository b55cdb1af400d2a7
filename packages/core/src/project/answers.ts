// The record of what each verdict rests on. Linting a file is synchronous, so what is asked meanwhile is for that file.
import { channel, subscribe, unsubscribe } from "node:diagnostics_channel";
import { isWithin } from "./folders.js";

/**
 * The diagnostics channel that gets `{ file, dependency }` for each other file that a verdict rests on, be it there or
 * missing. A rule that reads a file by itself may publish the same.
 */
export const DEPENDENCY_CHANNEL = "linted:dependency";

/** A question to the disk with the digest of its answer, as the JSON of `[digest, question, path, pattern]`. */
export type Answer = string;

interface Dependency {
  readonly file: string;
  readonly dependency: string;
}

const byFile = new Map<string, Set<Answer>>();
const everyAnswer = new Set<Answer>();
const ofTools = new Set<Answer>();
const ownMessages = new WeakSet<Dependency>();

let underway: { readonly file: string; readonly published: Set<string> } | undefined;
let recording: Set<Answer> | undefined;

/** All that the verdicts on a file have rested on in this process. */
export function answersFor(file: string): Set<Answer> {
  const answers = byFile.get(file) ?? new Set();
  byFile.set(file, answers);
  return answers;
}

/** For a verdict of code that may keep an answer for other files, or that asks outside our processor. */
export function allAnswers(): ReadonlySet<Answer> {
  return everyAnswer;
}

/** Takes what the work asks away from the file that is underway, for a fact that serves many files. */
export function recordInto<Value>(answers: Set<Answer>, work: () => Value): Value {
  const outer = recording;
  recording = answers;
  try {
    return work();
  } finally {
    recording = outer;
  }
}

/** A plugin or a parser is loaded once for any number of scopes, so every verdict rests on what that asks. */
export function loadingTool<Tool>(load: () => Tool): Tool {
  return recordInto(ofTools, load);
}

function publish(answer: Answer, { file, published }: NonNullable<typeof underway>): void {
  const [, question, dependency] = JSON.parse(answer) as [string, string, string];
  if (question === "files" || question === "texts" || published.has(dependency)) return;
  const message = { file, dependency };
  published.add(dependency);
  ownMessages.add(message);
  channel(DEPENDENCY_CHANNEL).publish(message);
}

/** Makes the work that is underway rest on some answers. */
export function restOn(answers: Iterable<Answer>): void {
  for (const answer of answers) {
    everyAnswer.add(answer);
    if (recording) {
      recording.add(answer);
    } else if (underway) {
      answersFor(underway.file).add(answer);
      if (channel(DEPENDENCY_CHANNEL).hasSubscribers) publish(answer, underway);
    }
  }
}

/** What is asked from here to the end of the synchronous work is for this file. A block counts as its file. */
export function turnTo(file: string): void {
  if (!underway || !isWithin(underway.file, file)) {
    underway = { file, published: new Set() };
    queueMicrotask(() => {
      underway = undefined;
    });
  }
  restOn(ofTools);
}

/** Hears what others publish as dependencies, until the returned function is called. */
export function hearDependencies(hear: (message: Dependency) => void): () => void {
  function listener(message: unknown): void {
    if (!ownMessages.has(message as Dependency)) hear(message as Dependency);
  }
  subscribe(DEPENDENCY_CHANNEL, listener);
  return () => {
    unsubscribe(DEPENDENCY_CHANNEL, listener);
  };
}
